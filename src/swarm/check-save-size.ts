import { SkerryError } from "../core/errors.js";
import { LIMITS } from "./limits.js";

const MAX_ACTORS = LIMITS.agents + LIMITS.artifacts;
/** As many brackets, commas or keys as the largest grammar can have. */
const GRAMMAR_ALLOWANCE = 2_000_000;
/** A saved actor, or member of the swarm, is three lists and at most 46 values: 14 of its own, and 32 parameters. */
const MAX_COUNTS = {
  brackets: 3 * MAX_ACTORS + GRAMMAR_ALLOWANCE,
  commas: 46 * MAX_ACTORS + GRAMMAR_ALLOWANCE,
  keys: GRAMMAR_ALLOWANCE,
};

/**
 * Refuses JSON with more structure than a swarm's save can have, before it is parsed. For a text that is all
 * brackets, `JSON.parse` takes some twenty times its size in memory.
 */
export function checkSaveSize(text: string): void {
  let [brackets, commas, keys] = [0, 0, 0];
  let isInString = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') isInString = !isInString;
    else if (character === "\\") at++;
    else if (isInString) continue;
    else if (character === ",") commas++;
    else if (character === ":") keys++;
    else if (character === "[" || character === "{") brackets++;
    if (brackets > MAX_COUNTS.brackets || commas > MAX_COUNTS.commas || keys > MAX_COUNTS.keys)
      throw new SkerryError("limit-exceeded", "The swarm save holds more than any swarm can. Is it the right file?");
  }
}
