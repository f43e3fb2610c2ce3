import { SkerryError, type SkerryErrorCode } from "../../core/errors.js";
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
/** Space, a spreadsheet's quotes, and comments, which run from #, | or // to the end of the line, or are C's. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: Ctrl-Z ends a DOS file
const GAP = /(?:[\s"\u200b\u2060\x1a]|(?:[#|]|\/\/).*|\/\*[\s\S]*?\*\/)*/y;
const SEPARATORS = /[,;][\s,;]*/y;
/** A line before a scenario that has nothing of one. */
const TITLE = /(?![VW]\s*\d)[^(\r\n]+[\r\n]/iy;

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
  // Text with no waypoint at all is not a title, but the fault itself.
  if (reader.holds("(")) while (reader.take(TITLE));
  const version = Number(reader.take(/V\s*\d+/iy)?.slice(1) ?? SCENARIO_VERSION);
  if (version !== SCENARIO_VERSION)
    reader.refuse(
      `This scenario is version ${version}, and this Skerry reads version ${SCENARIO_VERSION}. Update Skerry to open it.`,
    );
  const wind = reader.expect(/W\s*[0-4](?![\d.])/iy, `the wind, from W0 for calm to W4, as in "${EXAMPLE}"`);
  while (reader.take(SEPARATORS));
  const paths: Path[] = [];
  let room: number = LIMITS.waypoints;
  do {
    const path = readPath(reader, room);
    paths.push(path);
    room -= path.waypoints.length;
  } while (!reader.isAtEnd() && !reader.sees(/[VW]\s*\d/iy));
  return checkScenario({ wind: Number(wind.slice(1)), paths });
}

/** `room` is how many more waypoints the scenario may have. */
function readPath(reader: Reader, room: number): Path {
  const letter = reader.expect(
    /[BF]/iy,
    'a path, which starts with B for fire or F for water, or a "-" to go on with one',
  );
  const waypoints: Waypoint[] = [];
  do {
    if (waypoints.length === room)
      reader.refuse(`A scenario may have ${LIMITS.waypoints} waypoints. Use fewer.`, "limit-exceeded");
    waypoints.push(readWaypoint(reader, waypoints.at(-1)?.tick ?? 0));
  } while (reader.take(DASH));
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
    // So that -0 is 0.
    return Math.abs(value);
  });
  if (tick < earliest) reader.refuse(`Time runs backward, from tick ${earliest} to ${tick}. Put the ticks in order.`);
  reader.expect(/(?:[,;]\s*)?\)/y, '")". A waypoint is (x,y,radius,tick)');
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
    const most = LIMITS.scenarioCharacters;
    // No character takes more than four bytes, so a longer file is refused without being decoded.
    this.text = source.length > 4 * most ? "" : decodeText(source);
    if (source.length > 4 * most || this.text.length > most)
      this.refuse(`Scenario text may have ${most} characters. Split it.`, "limit-exceeded");
  }

  holds(mark: string): boolean {
    return this.text.includes(mark, this.offset);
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

  refuse(problem: string, code: SkerryErrorCode = "invalid-scenario"): never {
    throw new SkerryError(code, `The scenario (${describePosition(this.text, this.mark)}): ${problem}`);
  }

  private match(pattern: RegExp): string | undefined {
    return new RegExp(pattern).exec(this.text.slice(this.offset))?.[0];
  }
}
