import { nearestName } from "../../core/nearest-name.js";
import type { SwarmGrammar } from "./schema.js";

/** The names of a swarm grammar's symbols: the agents, which move, and then the artifacts, which do not. */
export function typeNamesOf({ agents, artifacts }: SwarmGrammar): string[] {
  return [...Object.keys(agents), ...Object.keys(artifacts)];
}

/** The error message for a name that is not among `types`. */
export function describeUnknownType(type: string, types: readonly string[]): string {
  const nearest = nearestName(type, types);
  const remedy = nearest ? `Did you mean "${nearest}"? The types are ${types.join(", ")}.` : "Declare it first.";
  // A file that is not saved as Unicode turns ψ, the symbol that keeps an agent, into other characters.
  const hint = /^([^\0-~]{1,2}|\?)$/.test(type) ? " If it should be ψ, save the file as UTF-8, or write self." : "";
  return `there is no type called ${JSON.stringify(type.slice(0, 64))}. ${remedy}${hint}`;
}
