import type { TreeInfo } from "../forest/events.js";
import { writeCsv } from "../formats/csv.js";
import { type Files, writeManifest } from "./manifest.js";
import type { Snapshot } from "./snapshot.js";

const COLUMNS = ["id", "species", "x", "y", "z", "height", "crownRadius"] as const;

export function treeCsvFiles({ trees }: Snapshot): Files {
  const rows = trees.map(toMillimetres).map((tree) => COLUMNS.map((column) => tree[column]));
  return { "trees.csv": new TextEncoder().encode(writeCsv(COLUMNS, rows)) };
}

export function treeJsonFiles(snapshot: Snapshot): Files {
  return { "trees.json": writeManifest(snapshot, { trees: snapshot.trees.map(toMillimetres) }, 0) };
}

function toMillimetres({ id, species, x, y, z, height, crownRadius }: TreeInfo): TreeInfo {
  const round = (metres: number): number => Number(metres.toFixed(3));
  return { id, species, x: round(x), y: round(y), z: round(z), height: round(height), crownRadius: round(crownRadius) };
}
