import { SkerryError } from "../../core/errors.js";
import { decodeText, describePosition } from "../../core/text.js";
import { LIMITS } from "../limits.js";
import {
  checkScenario,
  type Path,
  SCENARIO_VERSION,
  type Scenario,
  WAYPOINT_RANGES,
  type Waypoint,
} from "./scenario.js";

const EXAMPLE = "W0 B(1,1,1,1)-(3,3,1,10) F(7,5,1,17)";
/** Word processors turn a hyphen into a dash. */
const DASH = /[-‐-―−]/y;
/** Space, a spreadsheet's quotes, and comments, which run from # or | to the end of the line. */
const GAP = /(?:[\s"]|[#|].*)*/y;
const SEPARATORS = /[,;][\s,;]*/y;
/** A line before the first scenario that has nothing of one. */
const TITLE = /(?![VW]\s*\d)[^(\r\n]+[\r\n](?=[^(]*\()/iy;

/** Reads one scenario, such as `W0 B(1,1,1,1)-(3,3,1,10)`. */
export function parseScenario(source: string | Uint8Array): Scenario {
  const reader = new Reader(source);
  const scenario = readScenario(reader);
  if (!reader.isAtEnd()) reader.refuse("This begins a second scenario. Give one at a time.");
  return scenario;
}

/** Reads a file of one or more. */
export function parseScenarios(source: string | Uint8Array): Scenario[] {
  const reader = new Reader(source);
  const scenarios = [readScenario(reader)];
  while (!reader.isAtEnd()) scenarios.push(readScenario(reader));
  return scenarios;
}

export function formatScenario({ wind, paths }: Scenario): string {
  const format = ({ x, y, radius, tick }: Waypoint): string => `(${x},${y},${radius},${tick})`;
  const words = paths.map(
    ({ element, waypoints }) => (element === "fire" ? "B" : "F") + waypoints.map(format).join("-"),
  );
  return [`W${wind}`, ...words].join(" ");
}

function readScenario(reader: Reader): Scenario {
  while (reader.take(TITLE));
  const version = Number(reader.take(/V\s*\d+/iy)?.slice(1) ?? SCENARIO_VERSION);
  if (version !== SCENARIO_VERSION)
    reader.refuse(`This scenario is version ${version}, and this Skerry reads version ${SCENARIO_VERSION}.`);
  const wind = reader.expect(/W\s*[0-4](?![\d.])/iy, `the wind, from W0 for calm to W4, as in "${EXAMPLE}"`);
  const paths = [readPath(reader)];
  while (!reader.isAtEnd() && !reader.sees(/[VW]\s*\d/iy)) paths.push(readPath(reader));
  return checkScenario({ wind: Number(wind.slice(1)), paths });
}

function readPath(reader: Reader): Path {
  const letter = reader.expect(
    /[BF]/iy,
    'a path, which starts with B for fire or F for water, or a "-" to go on with one',
  );
  const waypoints = [readWaypoint(reader, 0)];
  while (reader.take(DASH)) waypoints.push(readWaypoint(reader, waypoints[waypoints.length - 1].tick));
  while (reader.take(SEPARATORS));
  return { element: letter.toUpperCase() === "B" ? "fire" : "water", waypoints };
}

function readWaypoint(reader: Reader, earliest: number): Waypoint {
  reader.expect(/\(/y, "a waypoint, as (x,y,radius,tick)");
  const [x, y, radius, tick] = Object.entries(WAYPOINT_RANGES).map(([name, most], index) => {
    if (index > 0) reader.expect(/[,;]|(?=\d)/y, `a comma and the ${name}. A waypoint is (x,y,radius,tick)`);
    const value = Number(reader.expect(/-?\d+(\.\d*)?/y, `the ${name}, as a whole number`));
    if (value < 0 && index < 2) reader.refuse(`${name} is ${value}, which is off the map. Cells are counted from 0.`);
    if (!Number.isInteger(value) || value < 0 || value > most)
      reader.refuse(`The ${name} must be a whole number from 0 to ${most}, but it is ${value}.`);
    return value;
  });
  if (tick < earliest) reader.refuse(`Time runs backward, from tick ${earliest} to ${tick}. Put the ticks in order.`);
  reader.expect(/\)/y, '")". A waypoint is (x,y,radius,tick)');
  return { x, y, radius, tick };
}

class Reader {
  private readonly text: string;
  private offset = 0;
  /** Where the last thing that was looked for begins. */
  private mark = 0;

  constructor(source: string | Uint8Array) {
    if (typeof source !== "string" && !ArrayBuffer.isView(source))
      throw new SkerryError("invalid-argument", `parseScenario: give the scenario as text, such as "${EXAMPLE}".`);
    if (source.length > LIMITS.scenarioCharacters)
      throw new SkerryError("limit-exceeded", `Scenario text may have ${LIMITS.scenarioCharacters} characters.`);
    this.text = decodeText(source);
  }

  isAtEnd(): boolean {
    return this.sees(/$/y) !== undefined;
  }

  sees(pattern: RegExp): string | undefined {
    this.offset += this.match(GAP)?.length ?? 0;
    this.mark = this.offset;
    return this.match(pattern);
  }

  take(pattern: RegExp): string | undefined {
    const found = this.sees(pattern);
    this.offset += found?.length ?? 0;
    return found;
  }

  expect(pattern: RegExp, what: string): string {
    const found = this.take(pattern);
    if (found !== undefined) return found;
    const instead = this.match(/\S{1,12}/y);
    return this.refuse(`Found ${instead ? JSON.stringify(instead) : "the end"}, but expected ${what}.`);
  }

  refuse(problem: string): never {
    throw new SkerryError("invalid-scenario", `The scenario (${describePosition(this.text, this.mark)}): ${problem}`);
  }

  private match(pattern: RegExp): string | undefined {
    return new RegExp(pattern).exec(this.text.slice(this.offset))?.[0];
  }
}
