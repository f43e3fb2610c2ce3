import { type Island, loadIsland, type Point } from "skerry";
import { designScenario, type Frame } from "skerry/elements";
import { breathe } from "../../warm-up.js";
import { note } from "../dom.js";
import { islandFor, type JobOptions } from "../job.js";
import type { Desk } from "../panel.js";
import { type Board, MATERIALS, type Sheet, scenarioOf, type Value } from "./board.js";

/** Cells round the paths, and the fewest and the most along a side. */
const [MARGIN, SMALLEST, LARGEST] = [4, 20, 256];
/** Ticks after the last waypoint, in which it all dies down. */
const AFTERMATH = 20;
/** Metres of water that count as a flood. */
const FLOODED = 0.002;
const PAINTABLE = ["material", "mass", "damage", "wetness"];

type Cell = ReturnType<Island["cellAt"]>;

/** The level's own paths, on the cells of the island round them. A stop's y is the island's z. */
export function createIslandBoard({ bench, preview, orbit }: Desk): Board {
  let played: { readonly level: string; readonly files: unknown; readonly frames: Frame[] } | undefined;
  let surveyed: { readonly key: string; readonly island: Island; readonly cells: Cell[] } | undefined;

  function sheetOf(): Sheet {
    const { cellSize, paths } = bench.level.elements;
    const stops = paths.flatMap(({ waypoints }) => waypoints);
    const discs = stops.length > 0 ? stops : [{ ...orbit.target, radius: 0 }];
    const [[west, east], [south, north]] = (["x", "z"] as const).map((axis) => [
      Math.min(...discs.map((disc) => disc[axis] - disc.radius)) / cellSize,
      Math.max(...discs.map((disc) => disc[axis] + disc.radius)) / cellSize,
    ]);
    const side = Math.min(LARGEST, Math.max(SMALLEST, Math.ceil(Math.max(east - west, north - south)) + 2 * MARGIN));
    const [left, top] = [Math.round((west + east - side) / 2), Math.round((south + north + side) / 2)];
    return {
      width: side,
      height: side,
      cellOf: ({ x, y }) => ({ x: x / cellSize - left, y: top - y / cellSize }),
      spotOf: ({ x, y }) => ({ x: (left + x) * cellSize, y: (top - y) * cellSize }),
    };
  }

  async function solve(options: JobOptions): Promise<string[]> {
    const island = await islandFor(preview, options);
    const [sheet, { level, files }] = [sheetOf(), bench.project];
    const ticks = designScenario(scenarioOf(board, sheet), sheet).length + AFTERMATH;
    const warnings = island.warnings.filter((warning) => warning.startsWith("elements."));
    const copy = await loadIsland(island.save());
    played = {
      level,
      files,
      frames: await record(copy, pointsOf(sheet), ticks, options).finally(() => copy.dispose()),
    };
    return warnings;
  }

  const board: Board = {
    headings: ["x (m)", "z (m)", "radius (m)", "time (s)"],
    controls: note("Click the island or the design to add a waypoint, and drag one to move it."),
    refresh: sheetOf,
    scale: () => ({ cell: bench.level.elements.cellSize, tick: bench.level.elements.tickSeconds }),
    wind: () => 0,
    routes: () =>
      bench.level.elements.paths.map(({ element, waypoints }) => ({
        element,
        stops: waypoints.map(({ x, z, radius, seconds }) => ({ x, y: z, radius, time: seconds })),
      })),
    setRoutes(routes): void {
      const paths = routes.map(({ element, stops }) => ({
        element,
        waypoints: stops.map(({ x, y, radius, time }) => ({ x, z: y, radius, seconds: time })),
      }));
      bench.set([["elements", "paths"], paths]);
    },
    properties: () =>
      new Map(
        ["height", ...PAINTABLE, "temperature", "water"].map((name) => [
          name,
          name === "material" ? MATERIALS : undefined,
        ]),
      ),
    valuesOf(property, sheet): Value[] {
      const island = preview.shown?.island;
      if (!island) return [];
      const key = JSON.stringify([sheet.width, sheet.spotOf({ x: 0, y: 0 }), preview.isCurrent]);
      if (surveyed?.key !== key || surveyed.island !== island)
        surveyed = { key, island, cells: pointsOf(sheet).map(({ x, z }) => island.cellAt(x, z)) };
      return surveyed.cells.map((cell) => cell[property as keyof Cell]);
    },
    paint(property, spots, value): void {
      if (!PAINTABLE.includes(property))
        throw new Error("On the island, height is painted with Raise and Lower, and heat and water come from paths.");
      const { cellSize } = bench.level.elements;
      const path = spots.map(({ x, y }) => [x, y]);
      const area =
        path.length > 1 ? { width: cellSize / 2, path } : { x: spots[0].x, z: spots[0].y, radius: cellSize / 2 };
      bench.append(["elements", "cells"], { [property]: value, area });
    },
    solve,
    playback: () =>
      played?.level === bench.project.level && played.files === bench.project.files ? played.frames : undefined,
  };
  return board;
}

function pointsOf({ width, height, spotOf }: Sheet): Point[] {
  return Array.from({ length: width * height }, (_, at) => {
    const { x, y } = spotOf({ x: at % width, y: Math.floor(at / width) });
    return { x, z: y };
  });
}

/** Lets the living island run, in its own wind, and notes what each place shows at each tick. */
async function record(
  island: Island,
  points: readonly Point[],
  ticks: number,
  { signal, onProgress }: JobOptions,
): Promise<Frame[]> {
  const isLand = points.map(({ x, z }) => !["sea", "lake", "stream"].includes(island.biomeAt(x, z)));
  const frames: Frame[] = [];
  while (frames.length < ticks) {
    frames.push({
      burning: Uint8Array.from(points, ({ x, z }) => Number(island.fireAt(x, z) > 0)),
      flooded: Uint8Array.from(points, ({ x, z }, at) => Number(isLand[at] && island.waterAt(x, z) >= FLOODED)),
    });
    island.advance(island.level.elements.tickSeconds);
    onProgress({ stage: "playback", fraction: frames.length / ticks });
    if (frames.length % 4 === 0) await breathe();
    signal.throwIfAborted();
  }
  return frames;
}
