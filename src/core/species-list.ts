import { SkerryError } from "./errors.js";

/** The built-in species and then a level's own, each of which replaces its built-in namesake. */
export function withOwnSpecies<Species extends { readonly name: string }>(
  builtIn: readonly Species[],
  own: readonly Species[],
  setting: string,
): Species[] {
  const twin = own.find(({ name }, index) => own.findIndex((other) => other.name === name) < index);
  if (twin) throw new SkerryError("invalid-level", `${setting}: two are called "${twin.name}". Rename one.`);
  return [...new Map([...builtIn, ...own].map((kind) => [kind.name, kind])).values()];
}
