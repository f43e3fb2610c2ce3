/**
 * The query string of the page that previews swarm grammars, which are rules for boids that build plants or terrain:
 * the name of a built-in grammar, and a seed.
 */
export interface StudioUrlOptions {
  readonly grammar: string;
  readonly seed: string;
}

export const DEFAULT_GRAMMAR = "world";

export function parseStudioUrlOptions(search: string): StudioUrlOptions {
  const parameters = new URLSearchParams(search);
  return { grammar: parameters.get("grammar") || DEFAULT_GRAMMAR, seed: parameters.get("seed") || "skerry" };
}
