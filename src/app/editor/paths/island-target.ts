import { type Island, loadIsland, type Point } from "skerry";
import { designScenario, type Frame } from "skerry/elements";
import { yieldToBrowser } from "../../page.js";
import { note } from "../dom.js";
import { currentIsland, type JobOptions } from "../job.js";
import type { EditorContext } from "../panel.js";
import { type CellGrid, type CellValue, MATERIALS, type PathTarget, toScenario } from "./path-target.js";

/** The grid has this many cells of margin round the paths. */
const MARGIN_CELLS = 4;
const [MIN_SIDE, MAX_SIDE] = [20, 256]; // cells
/** Playback goes on for this many ticks after the last waypoint, while fire and water die down. */
const EXTRA_TICKS = 20;
/** Metres of water that count as a flood. */
const MIN_FLOOD_DEPTH = 0.002;
/** The properties of a cell that can be painted. `mass` is its fuel, and `damage` is how much of that has burnt. */
const PAINTABLE = ["material", "mass", "damage", "wetness"];

type Cell = ReturnType<Island["cellAt"]>;

/**
 * Lets the editor's Paths tab edit the timed paths that the level's scripted fire and water follow. It shows the cells
 * of the island's fire and water simulation round those paths. A waypoint's y is the island's z.
 */
export function createIslandTarget({ store, preview, camera }: EditorContext): PathTarget {
  let recording: { readonly level: string; readonly files: unknown; readonly frames: Frame[] } | undefined;
  let cellCache: { readonly key: string; readonly island: Island; readonly cells: Cell[] } | undefined;

  function gridAroundPaths(): CellGrid {
    const { cellSize, paths } = store.level.elements;
    const allWaypoints = paths.flatMap(({ waypoints }) => waypoints);
    const discs = allWaypoints.length > 0 ? allWaypoints : [{ ...camera.target, radius: 0 }];
    const [[west, east], [south, north]] = (["x", "z"] as const).map((axis) => [
      Math.min(...discs.map((disc) => disc[axis] - disc.radius)) / cellSize,
      Math.max(...discs.map((disc) => disc[axis] + disc.radius)) / cellSize,
    ]);
    const side = Math.min(
      MAX_SIDE,
      Math.max(MIN_SIDE, Math.ceil(Math.max(east - west, north - south)) + 2 * MARGIN_CELLS),
    );
    const [left, top] = [Math.round((west + east - side) / 2), Math.round((south + north + side) / 2)];
    return {
      width: side,
      height: side,
      toCell: ({ x, y }) => ({ x: x / cellSize - left, y: top - y / cellSize }),
      toPoint: ({ x, y }) => ({ x: (left + x) * cellSize, y: (top - y) * cellSize }),
    };
  }

  /** Generating the island has already solved its paths, so this only records the result. Returns warnings. */
  async function solve(options: JobOptions): Promise<string[]> {
    const island = await currentIsland(preview, options);
    const [grid, { level, files }] = [gridAroundPaths(), store.project];
    // `designScenario` gives the intended fire and water, as one frame for each tick.
    const ticks = designScenario(toScenario(target, grid), grid).length + EXTRA_TICKS;
    const warnings = island.warnings.filter((warning) => warning.startsWith("elements."));
    const copy = await loadIsland(await island.saveAsync());
    recording = {
      level,
      files,
      frames: await recordPlayback(copy, cellCentres(grid), ticks, options).finally(() => copy.dispose()),
    };
    return warnings;
  }

  const target: PathTarget = {
    headings: ["x (m)", "z (m)", "radius (m)", "time (s)"],
    controls: note("Click the island or the design to add a waypoint, and drag one to move it."),
    refresh: gridAroundPaths,
    scale: () => ({ cell: store.level.elements.cellSize, tick: store.level.elements.tickSeconds }),
    // No extra wind, since the island has its own.
    wind: () => 0,
    routes: () =>
      store.level.elements.paths.map(({ element, waypoints }) => ({
        element,
        waypoints: waypoints.map(({ x, z, radius, seconds }) => ({ x, y: z, radius, time: seconds })),
      })),
    setRoutes(routes): void {
      const paths = routes.map(({ element, waypoints }) => ({
        element,
        waypoints: waypoints.map(({ x, y, radius, time }) => ({ x, z: y, radius, seconds: time })),
      }));
      store.set([["elements", "paths"], paths]);
    },
    properties: () =>
      new Map(
        ["height", ...PAINTABLE, "temperature", "water"].map((name) => [
          name,
          name === "material" ? MATERIALS : undefined,
        ]),
      ),
    valuesOf(property, grid): CellValue[] {
      const island = preview.shown?.island;
      if (!island) return [];
      const key = JSON.stringify([grid.width, grid.toPoint({ x: 0, y: 0 }), preview.isCurrent]);
      if (cellCache?.key !== key || cellCache.island !== island)
        cellCache = { key, island, cells: cellCentres(grid).map(({ x, z }) => island.cellAt(x, z)) };
      return cellCache.cells.map((cell) => cell[property as keyof Cell]);
    },
    paint(property, points, value): void {
      if (!PAINTABLE.includes(property))
        throw new Error("On the island, height is painted with Raise and Lower, and heat and water come from paths.");
      const { cellSize } = store.level.elements;
      const path = points.map(({ x, y }) => [x, y]);
      const area =
        path.length > 1 ? { width: cellSize / 2, path } : { x: points[0].x, z: points[0].y, radius: cellSize / 2 };
      store.append(["elements", "cells"], { [property]: value, area });
    },
    solve,
    playback: () =>
      recording?.level === store.project.level && recording.files === store.project.files
        ? recording.frames
        : undefined,
  };
  return target;
}

function cellCentres({ width, height, toPoint }: CellGrid): Point[] {
  return Array.from({ length: width * height }, (_, index) => {
    const { x, y } = toPoint({ x: index % width, y: Math.floor(index / width) });
    return { x, z: y };
  });
}

/** Runs the island's simulation, with its real wind, and records which points burn or flood at each tick. */
async function recordPlayback(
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
      flooded: Uint8Array.from(points, ({ x, z }, index) =>
        Number(isLand[index] && island.waterAt(x, z) >= MIN_FLOOD_DEPTH),
      ),
    });
    island.advance(island.level.elements.tickSeconds);
    onProgress({ stage: "playback", fraction: frames.length / ticks });
    if (frames.length % 4 === 0) await yieldToBrowser();
    signal.throwIfAborted();
  }
  return frames;
}
