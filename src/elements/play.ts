import { SkerryError } from "../core/errors.js";
import type { Locate } from "../formats/json-path.js";
import { readJson } from "../formats/parse-settings.js";
import { createGridCells, type Size } from "./automaton/grid.js";
import { checkSize, checkTicks, LIMITS } from "./limits.js";
import { checkMap, type ElementMap, gridFromMap } from "./map.js";
import { playRuleMap } from "./rules/play.js";
import { checkRuleMap, isRuleMap, type RuleMap } from "./rules/rule-map.js";
import { designOf, sourcesOf, type TickSpans } from "./scenario/design.js";
import { checkFrames, type Frame, frameOf, playCells } from "./scenario/playback.js";
import { checkScenario, lastTickOf, type Scenario, windOf } from "./scenario/scenario.js";
import { outcomeOfFrames, type Score, scoreOf } from "./scenario/score.js";

// A scenario scripts fire and water as paths of timed waypoints. To play one is to run the cellular automaton on a map,
// and record a frame for each tick.

/** Reads a map from JSON: one for the built-in automaton, or one that carries a designer's own rules. */
export function parseMap(source: string | Uint8Array): ElementMap | RuleMap {
  if (typeof source !== "string" && !ArrayBuffer.isView(source))
    throw new SkerryError("invalid-argument", "parseMap: give the text or the bytes of the file.");
  const { value, locate } = readJson({ noun: "map", code: "invalid-file" }, source);
  return checkEitherMap(value, locate);
}

function checkEitherMap(map: unknown, locate?: Locate): ElementMap | RuleMap {
  return isRuleMap(map) ? checkRuleMap(map, locate) : checkMap(map, locate);
}

/**
 * Plays a map, and returns frames 0 to `ticks`, which by default is 50 or the last waypoint's tick if that is later.
 * Only the scenario's wind and each path's first waypoint are used. The map is not changed.
 */
export function playScenario(given: ElementMap | RuleMap, scenario: Scenario, ticks?: number): Frame[] {
  const map = checkEitherMap(given);
  const { paths } = checkScenario(scenario, map);
  const last = ticks ?? lastTickOf(paths);
  checkTicks("playScenario", map, last);
  if (isRuleMap(map)) return playRuleMap(map, last, sourcesOf(paths, map));
  const cells = createGridCells(gridFromMap(map, windOf(scenario)));
  const frames: Frame[] = [];
  playCells(cells, sourcesOf(paths, map), last, () => frames.push(frameOf(cells)));
  return frames;
}

/** Frames 0 to `ticks` of a rule-defined map, with no sources. */
export function playRules(given: RuleMap, ticks: number): Frame[] {
  const map = checkRuleMap(given);
  checkTicks("playRules", map, ticks);
  return playRuleMap(map, ticks);
}

/** The ideal frames of a scenario: a cell burns while a fire path is over it, and floods once a water path comes. */
export function designScenario(scenario: Scenario, map: Size, ticks?: number): Frame[] {
  const size = checkSize("designScenario", map ?? {}, LIMITS.mapCells);
  const { paths } = checkScenario(scenario, size);
  const last = ticks ?? lastTickOf(paths);
  checkTicks("designScenario", size, last);
  const { fire, water } = designOf(paths, size, last);
  const activeCells = ({ first, last }: TickSpans, tick: number): Uint8Array =>
    Uint8Array.from(first, (start, cell) => Number(start <= tick && tick <= last[cell]));
  return Array.from({ length: last + 1 }, (_, tick) => ({
    burning: activeCells(fire, tick),
    flooded: activeCells(water, tick),
  }));
}

/** How well the frames of a playback follow a scenario. */
export function scoreScenario(scenario: Scenario, frames: readonly Frame[], map: Size): Score {
  const size = checkSize("scoreScenario", map ?? {}, LIMITS.mapCells);
  const design = designOf(checkScenario(scenario, size).paths, size);
  return scoreOf(design, outcomeOfFrames(design, checkFrames("scoreScenario", frames, size)));
}
