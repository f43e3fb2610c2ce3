/** The options in the swarm studio's query string: the name of a shipped grammar, and a seed. */
export interface StudioUrlOptions {
  readonly grammar: string;
  readonly seed: string;
}

export const DEFAULT_GRAMMAR = "world";

export function readStudioAddress(search: string): StudioUrlOptions {
  const parameters = new URLSearchParams(search);
  return { grammar: parameters.get("grammar") || DEFAULT_GRAMMAR, seed: parameters.get("seed") || "skerry" };
}
