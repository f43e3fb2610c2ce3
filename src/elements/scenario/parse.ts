import { SkerryError, type SkerryErrorCode } from "../../core/errors.js";
import { decodeText, describePosition } from "../../core/text.js";
import { LIMITS } from "../limits.js";
import {
  checkScenario,
  type Path,
  SCENARIO_VERSION,
  type Scenario,
  WAYPOINT_MAXIMA,
  type Waypoint,
} from "./scenario.js";

const EXAMPLE = "W0 B(1,1,1,1)-(3,3,1,10) F(7,5,1,17)";
/** Word processors turn a hyphen into a dash. */
const DASH = /[-‐-―−]/y;
/** White space, a spreadsheet's quotes, and comments: C block comments, or from #, | or // to the end of the line. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: Ctrl-Z ends a DOS file
const SKIPPED = /(?:[\s"\u200b\u2060\x1a]|(?:[#|]|\/\/).*|\/\*[\s\S]*?\*\/)*/y;
const SEPARATORS = /[,;][\s,;]*/y;
/** A title line before a scenario: one with no version, wind or waypoint. */
const TITLE = /(?![VW]\s*\d)[^(\r\n]+[\r\n]/iy;

/**
 * Reads one scenario, such as `W0 B(1,1,1,1)-(3,3,1,10)`. `W` gives the wind, `B` begins a fire path and `F` a water
 * path, and each waypoint is (x,y,radius,tick).
 */
export function parseScenario(source: string | Uint8Array): Scenario {
  const scanner = new Scanner(source);
  const scenario = readScenario(scanner);
  if (!scanner.isAtEnd()) scanner.throwError("This begins a second scenario. Give one at a time.");
  return scenario;
}

/** Reads a file of one or more scenarios. */
export function parseScenarios(source: string | Uint8Array): Scenario[] {
  const scanner = new Scanner(source);
  const scenarios = [readScenario(scanner)];
  while (!scanner.isAtEnd()) scenarios.push(readScenario(scanner));
  return scenarios;
}

/** Writes a scenario as the text that `parseScenario` reads. */
export function formatScenario({ wind, paths }: Scenario): string {
  const format = ({ x, y, radius, tick }: Waypoint): string => `(${x},${y},${radius},${tick})`;
  const words = paths.map(
    ({ element, waypoints }) => (element === "fire" ? "B" : "F") + waypoints.map(format).join("-"),
  );
  return [`W${wind}`, ...words].join(" ");
}

function readScenario(scanner: Scanner): Scenario {
  // Text with no waypoint at all is not skipped as a title, so that the error points at it.
  if (scanner.hasAhead("(")) while (scanner.take(TITLE));
  const version = Number(scanner.take(/V\s*\d+/iy)?.slice(1) ?? SCENARIO_VERSION);
  if (version !== SCENARIO_VERSION)
    scanner.throwError(
      `This scenario is version ${version}, and this Skerry reads version ${SCENARIO_VERSION}. Update Skerry to open it.`,
    );
  const wind = scanner.expect(/W\s*[0-4](?![\d.])/iy, `the wind, from W0 for calm to W4, as in "${EXAMPLE}"`);
  while (scanner.take(SEPARATORS));
  const paths: Path[] = [];
  let waypointsLeft: number = LIMITS.waypoints;
  do {
    const path = readPath(scanner, waypointsLeft);
    paths.push(path);
    waypointsLeft -= path.waypoints.length;
  } while (!scanner.isAtEnd() && !scanner.peek(/[VW]\s*\d/iy));
  return checkScenario({ wind: Number(wind.slice(1)), paths });
}

function readPath(scanner: Scanner, waypointsLeft: number): Path {
  const letter = scanner.expect(
    /[BF]/iy,
    'a path, which starts with B for fire or F for water, or a "-" to go on with one',
  );
  const waypoints: Waypoint[] = [];
  do {
    if (waypoints.length === waypointsLeft)
      scanner.throwError(`A scenario may have ${LIMITS.waypoints} waypoints. Use fewer.`, "limit-exceeded");
    waypoints.push(readWaypoint(scanner, waypoints.at(-1)?.tick ?? 0));
  } while (scanner.take(DASH));
  while (scanner.take(SEPARATORS));
  return { element: letter.toUpperCase() === "B" ? "fire" : "water", waypoints };
}

function readWaypoint(scanner: Scanner, earliest: number): Waypoint {
  scanner.expect(/\(/y, "a waypoint, as (x,y,radius,tick)");
  const [x, y, radius, tick] = Object.entries(WAYPOINT_MAXIMA).map(([name, max], index) => {
    if (index > 0) scanner.expect(/[,;]|(?=\d)/y, `a comma and the ${name}. A waypoint is (x,y,radius,tick)`);
    const value = Number(scanner.expect(/-?\d+(\.\d*)?/y, `the ${name}, as a whole number`));
    if (value < 0 && index < 2)
      scanner.throwError(`${name} is ${value}, which is off the map. Cells are counted from 0.`);
    if (!Number.isInteger(value) || value < 0 || value > max)
      scanner.throwError(`The ${name} must be a whole number from 0 to ${max}, but it is ${value}.`);
    // So that -0 is 0.
    return Math.abs(value);
  });
  if (tick < earliest)
    scanner.throwError(`Time runs backward, from tick ${earliest} to ${tick}. Put the ticks in order.`);
  scanner.expect(/(?:[,;]\s*)?\)/y, '")". A waypoint is (x,y,radius,tick)');
  return { x, y, radius, tick };
}

/** Reads tokens by sticky regular expressions, and gives errors a line and column. */
class Scanner {
  private readonly text: string;
  private offset = 0;
  /** The offset of the last token that was looked for, where an error is reported. */
  private tokenStart = 0;

  constructor(source: string | Uint8Array) {
    if (typeof source !== "string" && !ArrayBuffer.isView(source))
      throw new SkerryError("invalid-argument", `parseScenario: give the scenario as text, such as "${EXAMPLE}".`);
    const max = LIMITS.scenarioCharacters;
    // No character takes more than four bytes, so a longer file is refused without being decoded.
    this.text = source.length > 4 * max ? "" : decodeText(source);
    if (source.length > 4 * max || this.text.length > max)
      this.throwError(`Scenario text may have ${max} characters. Split it.`, "limit-exceeded");
  }

  hasAhead(text: string): boolean {
    return this.text.includes(text, this.offset);
  }

  isAtEnd(): boolean {
    return this.peek(/$/y) !== undefined;
  }

  peek(pattern: RegExp): string | undefined {
    this.offset += this.match(SKIPPED)?.length ?? 0;
    this.tokenStart = this.offset;
    return this.match(pattern);
  }

  take(pattern: RegExp): string | undefined {
    const found = this.peek(pattern);
    this.offset += found?.length ?? 0;
    return found;
  }

  expect(pattern: RegExp, what: string): string {
    const found = this.take(pattern);
    if (found !== undefined) return found;
    const instead = this.match(/\S{1,12}/y);
    return this.throwError(`Found ${instead ? JSON.stringify(instead) : "the end"}, but expected ${what}.`);
  }

  throwError(problem: string, code: SkerryErrorCode = "invalid-scenario"): never {
    throw new SkerryError(code, `The scenario (${describePosition(this.text, this.tokenStart)}): ${problem}`);
  }

  private match(pattern: RegExp): string | undefined {
    return new RegExp(pattern).exec(this.text.slice(this.offset))?.[0];
  }
}
