import { nearestName } from "../../core/nearest-name.js";
import type { SwarmGrammar } from "./schema.js";

export function typesOf({ agents, artifacts }: SwarmGrammar): string[] {
  return [...Object.keys(agents), ...Object.keys(artifacts)];
}

export function describeUnknownType(type: string, types: readonly string[]): string {
  const nearest = nearestName(type, types);
  const remedy = nearest ? `Did you mean "${nearest}"? The types are ${types.join(", ")}.` : "Declare it first.";
  // An old code page turns ψ into one or two other marks.
  const hint = /^([^\0-~]{1,2}|\?)$/.test(type) ? " If it should be ψ, save the file as UTF-8, or write self." : "";
  return `there is no type called ${JSON.stringify(type.slice(0, 64))}. ${remedy}${hint}`;
}
