import { SkerryError } from "../core/errors.js";
import { LIMITS } from "./limits.js";

const ACTORS = LIMITS.agents + LIMITS.artifacts;
/** Room for the largest grammar. */
const SPARE = 2_000_000;
/** An actor is three lists, and at most 46 values. */
const MOST = { nests: 3 * ACTORS + SPARE, commas: 46 * ACTORS + SPARE, keys: SPARE };

/** `JSON.parse` takes some twenty times the size of a text that is all brackets, so they are counted first. */
export function checkSaveSize(text: string): void {
  let [nests, commas, keys] = [0, 0, 0];
  let isQuoted = false;
  for (let at = 0; at < text.length; at++) {
    const mark = text[at];
    if (mark === '"') isQuoted = !isQuoted;
    else if (mark === "\\") at++;
    else if (isQuoted) continue;
    else if (mark === ",") commas++;
    else if (mark === ":") keys++;
    else if (mark === "[" || mark === "{") nests++;
    if (nests > MOST.nests || commas > MOST.commas || keys > MOST.keys)
      throw new SkerryError("limit-exceeded", "The swarm save holds more than any swarm can. Is it the right file?");
  }
}
