import { lerp } from "../../core/maths.js";
import { cellsInDisc, type Size } from "../automaton/grid.js";
import type { Element } from "../element.js";
import { lastTickOf, type Path, type Waypoint } from "./scenario.js";

/** Later than any tick. */
export const NEVER = 1_000_000;

/** A waypoint as a set of cells: those in `disc` should be burning, or flooded, at `tick`. */
export interface Checkpoint {
  readonly element: Element;
  readonly tick: number;
  readonly disc: readonly number[];
}

/** The first and last tick at which each cell burns, or is flooded: `NEVER` and −1 if it never does. */
export interface TickSpans {
  readonly first: Int32Array;
  readonly last: Int32Array;
}

/** Scripted fire and water paths, rasterised onto a map: when each cell should burn, and when it should be flooded. */
export interface Design extends Size, Record<Element, TickSpans> {
  readonly paths: readonly Path[];
  /** The last tick that is played. */
  readonly ticks: number;
  readonly checkpoints: readonly Checkpoint[];
  /** The first checkpoint of each path, where its fire is lit or its water poured. The rest are only targets. */
  readonly sources: readonly Checkpoint[];
}

export function designOf(paths: readonly Path[], { width, height }: Size, ticks = lastTickOf(paths)): Design {
  const size = { width, height };
  const spans = { fire: createSpans(width * height), water: createSpans(width * height) };
  for (const path of paths) {
    for (const position of interpolatePath(path)) {
      for (const cell of cellsInDisc(size, position)) {
        extendSpan(spans[path.element], cell, position.tick);
        // Fire moves on, and water stays.
        if (path.element === "water") extendSpan(spans.water, cell, ticks);
      }
    }
  }
  const checkpoints = paths.flatMap(({ element, waypoints }) => waypoints.map((at) => checkpointOf(element, at, size)));
  return { ...size, ...spans, paths, ticks, checkpoints, sources: sourcesOf(paths, size) };
}

export function sourcesOf(paths: readonly Path[], size: Size): Checkpoint[] {
  return paths.map(({ element, waypoints }) => checkpointOf(element, waypoints[0], size));
}

function checkpointOf(element: Element, waypoint: Waypoint, size: Size): Checkpoint {
  return { element, tick: waypoint.tick, disc: cellsInDisc(size, waypoint) };
}

/** A path's centre and radius at each of its ticks, interpolated linearly between its waypoints. */
export function interpolatePath({ waypoints }: Path): Waypoint[] {
  return waypoints.flatMap((to, index) => {
    const from = waypoints[index - 1] ?? to;
    const between = Array.from({ length: to.tick - from.tick - 1 }, (_, step) => {
      const share = (step + 1) / (to.tick - from.tick);
      const [x, y, radius] = [
        lerp(from.x, to.x, share),
        lerp(from.y, to.y, share),
        lerp(from.radius, to.radius, share),
      ];
      return { x, y, radius, tick: from.tick + step + 1 };
    });
    return [...between, to];
  });
}

export function createSpans(count: number): TickSpans {
  return { first: new Int32Array(count).fill(NEVER), last: new Int32Array(count).fill(-1) };
}

export function extendSpan({ first, last }: TickSpans, cell: number, tick: number): void {
  first[cell] = Math.min(first[cell], tick);
  last[cell] = Math.max(last[cell], tick);
}

export function hasElement({ paths }: Design, element: Element): boolean {
  return paths.some((path) => path.element === element);
}
