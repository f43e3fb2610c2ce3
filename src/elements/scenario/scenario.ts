import * as z from "zod/mini";
import { SkerryError } from "../../core/errors.js";
import { listOf, wholeBetween, withDefault } from "../../core/schemas.js";
import { checkSettings } from "../../formats/check-settings.js";
import type { Size, Wind } from "../automaton/grid.js";
import { ELEMENTS } from "../element.js";
import { LIMITS } from "../limits.js";

export const SCENARIO_VERSION = 1;

/** A scenario is solved and scored for at least this many ticks. */
const MIN_TICKS = 50;
/** Metres a second. */
const WIND_SPEED = 10;
/** Where the wind blows to, indexed by a scenario's `wind`: calm, east, south, west, north. */
const WIND_DIRECTIONS = [
  [0, 0],
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
] as const;

export const WAYPOINT_MAXIMA = { x: LIMITS.mapCells, y: LIMITS.mapCells, radius: LIMITS.radius, tick: LIMITS.ticks };

const upTo = (max: number): z.ZodMiniNumber<number> => wholeBetween(0, max);
const waypoint = z.strictObject({
  x: upTo(WAYPOINT_MAXIMA.x),
  y: upTo(WAYPOINT_MAXIMA.y),
  radius: upTo(WAYPOINT_MAXIMA.radius),
  tick: upTo(WAYPOINT_MAXIMA.tick),
});
const path = z.strictObject({
  element: z.enum(ELEMENTS),
  waypoints: listOf(waypoint, { min: 1, max: LIMITS.waypoints }),
});
const schema = z.strictObject({
  version: withDefault(z.literal(SCENARIO_VERSION), SCENARIO_VERSION),
  wind: upTo(WIND_DIRECTIONS.length - 1),
  paths: listOf(path, { min: 1, max: LIMITS.waypoints }),
});

/** A disc, in cells, where the fire or water should be at a tick. */
export type Waypoint = z.output<typeof waypoint>;
export type Path = z.output<typeof path>;
/** Where and when fire and water should go. `wind` is 0 for calm, and 1 to 4 for east, south, west and north. */
export type Scenario = z.input<typeof schema>;

/** Refuses a scenario that is malformed, has ticks out of order or, if `size` is given, goes off the map. */
export function checkScenario(given: unknown, size?: Size): Scenario {
  if (typeof given === "string") refuse("invalid-argument", "The scenario is text. Read it with parseScenario first.");
  const format = { noun: "scenario", schema, version: SCENARIO_VERSION, code: "invalid-scenario" } as const;
  const scenario = checkSettings(format, given);
  const count = scenario.paths.reduce((sum, { waypoints }) => sum + waypoints.length, 0);
  if (count > LIMITS.waypoints)
    refuse("limit-exceeded", `The scenario has ${count} waypoints, and the limit is ${LIMITS.waypoints}.`);
  for (const [pathIndex, { waypoints }] of scenario.paths.entries()) {
    for (const [index, { x, y, tick }] of waypoints.entries()) {
      const place = `Path ${pathIndex + 1}, waypoint ${index + 1}`;
      const before = waypoints[index - 1]?.tick ?? 0;
      if (tick < before)
        refuse(
          "invalid-scenario",
          `${place}: time runs backward, from tick ${before} to ${tick}. Put the ticks in order.`,
        );
      if (!size || (x < size.width && y < size.height)) continue;
      const remedy = `Keep x from 0 to ${size.width - 1} and y from 0 to ${size.height - 1}, or use a larger map.`;
      refuse("invalid-scenario", `${place}: (${x}, ${y}) is off the map of ${size.width} × ${size.height}. ${remedy}`);
    }
  }
  return scenario;
}

function refuse(code: SkerryError["code"], message: string): never {
  throw new SkerryError(code, message);
}

export function windOf({ wind }: Scenario): Wind {
  return { x: WIND_SPEED * WIND_DIRECTIONS[wind][0], y: WIND_SPEED * WIND_DIRECTIONS[wind][1] };
}

/** The last tick for which a scenario is solved and scored. */
export function lastTickOf(paths: readonly Path[]): number {
  return Math.max(MIN_TICKS, ...paths.map(({ waypoints }) => waypoints[waypoints.length - 1].tick));
}
