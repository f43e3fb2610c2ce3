/** An element of index.html. */
export function element<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

export function describeError(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
