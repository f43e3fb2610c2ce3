import { distance } from "fastest-levenshtein";
import { SkerryError } from "./errors.js";

/**
 * A method's options, or none. Keys that it does not know are let through, since a vector or a site
 * makes a fine place, but one that looks like a slip for a known key is refused.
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
