import type { Frame, Scenario } from "skerry/elements";
import type { JobOptions } from "../job.js";
import type { Route, Scale, Spot } from "./routes.js";

export type Value = number | string;

/** The rectangle of cells that a board shows, with north at the top. */
export interface Sheet {
  readonly width: number;
  readonly height: number;
  /** From the board's units to cells, and back to the centre of one. */
  cellOf(spot: Spot): Spot;
  spotOf(cell: Spot): Spot;
}

/** Ground that fire and water can be directed on: the island, or a study map. */
export interface Board {
  /** What the table calls a stop's x, y, radius and time. */
  readonly headings: readonly [string, string, string, string];
  /** Its own settings. */
  readonly controls: HTMLElement;
  /** Brings those up to date, and returns what it now shows. */
  refresh(): Sheet;
  scale(): Scale;
  wind(): number;
  routes(): Route[];
  setRoutes(routes: readonly Route[]): void;
  /** The properties of its cells, each with the names that it can have, if it is not a number. */
  properties(): Map<string, readonly string[] | undefined>;
  valuesOf(property: string, sheet: Sheet): readonly Value[];
  paint(property: string, spots: readonly Spot[], value: Value): void;
  /** Returns warnings. */
  solve(options: JobOptions): Promise<readonly string[]>;
  /** What really happens, if that is known for things as they now are. */
  playback(): Frame[] | undefined;
}

export const MATERIALS = ["grass", "wood", "water"];

export function scenarioOf(board: Board, sheet: Sheet, routes: readonly Route[] = board.routes()): Scenario {
  const { cell, tick } = board.scale();
  const paths = routes.map(({ element, stops }) => ({
    element,
    waypoints: stops.map((stop) => {
      const { x, y } = sheet.cellOf(stop);
      return {
        x: Math.round(x),
        y: Math.round(y),
        radius: Math.floor(stop.radius / cell),
        tick: Math.round(stop.time / tick),
      };
    }),
  }));
  return { wind: board.wind(), paths };
}
