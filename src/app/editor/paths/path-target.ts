import type { Frame, Scenario } from "skerry/elements";
import type { JobOptions } from "../job.js";
import type { GridScale, MapPoint, Route } from "./routes.js";

export type CellValue = number | string;

/** The rectangle of cells that the Paths tab draws, with north at the top. */
export interface CellGrid {
  readonly width: number;
  readonly height: number;
  /** Converts from a waypoint's units, metres or cells, to cell coordinates. */
  toCell(point: MapPoint): MapPoint;
  /** The centre of a cell, in a waypoint's units. */
  toPoint(cell: MapPoint): MapPoint;
}

/**
 * What the editor's Paths tab draws fire and water paths on. It is either the island, in metres and seconds, or a small
 * separate test grid, in cells and ticks of the cellular automaton.
 */
export interface PathTarget {
  /** The waypoint table's headings for x, y, radius and time. */
  readonly headings: readonly [string, string, string, string];
  /** Form controls for the target's own settings. */
  readonly controls: HTMLElement;
  /** Updates `controls`, and returns the grid to draw. */
  refresh(): CellGrid;
  /** The size of a cell and the length of a tick, in a waypoint's units. */
  scale(): GridScale;
  /** 0 for calm, or 1 to 4 for a wind toward the east, south, west or north. */
  wind(): number;
  /** Each route is the timed waypoints that one fire or flood should follow. */
  routes(): Route[];
  setRoutes(routes: readonly Route[]): void;
  /** The properties of a cell. Each has the list of values that it can take, or undefined if it is a number. */
  properties(): Map<string, readonly string[] | undefined>;
  /** One property of every cell, row by row. */
  valuesOf(property: string, grid: CellGrid): readonly CellValue[];
  paint(property: string, points: readonly MapPoint[], value: CellValue): void;
  /** Sets the cells' fuel, wetness and height so that fire and water follow the routes. Returns warnings. */
  solve(options: JobOptions): Promise<readonly string[]>;
  /** The simulated result, a frame for each tick, or undefined if there is none for the current routes and cells. */
  playback(): Frame[] | undefined;
}

export const MATERIALS = ["grass", "wood", "water"];

/** Converts routes from the target's units into the cells and ticks that the solver takes. */
export function toScenario(target: PathTarget, grid: CellGrid, routes: readonly Route[] = target.routes()): Scenario {
  const { cell, tick } = target.scale();
  const paths = routes.map(({ element, waypoints }) => ({
    element,
    waypoints: waypoints.map((waypoint) => {
      const { x, y } = grid.toCell(waypoint);
      return {
        x: Math.round(x),
        y: Math.round(y),
        radius: Math.floor(waypoint.radius / cell),
        tick: Math.round(waypoint.time / tick),
      };
    }),
  }));
  return { wind: target.wind(), paths };
}
