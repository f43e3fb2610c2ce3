/** What the studio's URL asks for. */
export interface StudioAddress {
  readonly grammar: string;
  readonly seed: string;
}

export const DEFAULT_GRAMMAR = "world";

export function readStudioAddress(search: string): StudioAddress {
  const parameters = new URLSearchParams(search);
  return { grammar: parameters.get("grammar") || DEFAULT_GRAMMAR, seed: parameters.get("seed") || "skerry" };
}
