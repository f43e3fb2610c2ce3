import type { TreeInfo } from "../forest/events.js";
import { writeCsv } from "../formats/csv.js";
import { type ExportedFiles, writeManifest } from "./manifest.js";
import type { Snapshot } from "./snapshot.js";

const COLUMNS = ["id", "species", "x", "y", "z", "height", "crownRadius"] as const;

export function treeCsvFiles({ trees }: Snapshot): ExportedFiles {
  const rows = trees.map(roundToMillimetres).map((tree) => COLUMNS.map((column) => tree[column]));
  return { "trees.csv": new TextEncoder().encode(writeCsv(COLUMNS, rows)) };
}

export function treeJsonFiles(snapshot: Snapshot): ExportedFiles {
  const indent = 0;
  return { "trees.json": writeManifest(snapshot, { trees: snapshot.trees.map(roundToMillimetres) }, indent) };
}

function roundToMillimetres({ id, species, x, y, z, height, crownRadius }: TreeInfo): TreeInfo {
  const round = (metres: number): number => Number(metres.toFixed(3));
  return { id, species, x: round(x), y: round(y), z: round(z), height: round(height), crownRadius: round(crownRadius) };
}
