import { SkerryError } from "./errors.js";

/**
 * The built-in species and then a level's own, which replace built-in ones of the same name. `setting` is the list's
 * path in the level, for the error message.
 */
export function withOwnSpecies<Species extends { readonly name: string }>(
  builtIn: readonly Species[],
  own: readonly Species[],
  setting: string,
): Species[] {
  const duplicate = own.find(({ name }, index) => own.findIndex((other) => other.name === name) < index);
  if (duplicate) throw new SkerryError("invalid-level", `${setting}: two are called "${duplicate.name}". Rename one.`);
  return [...new Map([...builtIn, ...own].map((species) => [species.name, species])).values()];
}
