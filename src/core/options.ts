import { distance } from "fastest-levenshtein";
import { SkerryError } from "./errors.js";

/**
 * Returns a method's options, or `{}`, and refuses a key that looks like a typo for a known one. Other unknown keys
 * are let through, so that a caller can pass a larger object where a position is wanted.
 */
export function checkOptionNames<Options extends object>(
  method: string,
  options: Options | undefined,
  known: readonly (keyof Options & string)[],
): Options {
  for (const key of Object.keys(options ?? {})) {
    if (key.length < 4 || known.includes(key as keyof Options & string)) continue;
    const meant = known.find((name) => name.length > 3 && distance(key.toLowerCase(), name.toLowerCase()) <= 2);
    if (meant)
      throw new SkerryError("invalid-argument", `${method}: there is no option "${key}". Did you mean "${meant}"?`);
  }
  return options ?? ({} as Options);
}
