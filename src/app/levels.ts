import { type Level, parseLevel } from "skerry";

const FILES = import.meta.glob<string>(["../../levels/*.json", "!**/*.schema.json"], {
  query: "?raw",
  import: "default",
  eager: true,
});

/** The shipped levels, by the name of their file. */
export const LEVELS = new Map(Object.entries(FILES).map(([path, text]) => [path.replace(/.*\/|\.json$/g, ""), text]));

export function levelNamed(name: string): Level {
  const text = LEVELS.get(name);
  if (text === undefined)
    throw new Error(`There is no level called "${name}". Try ${[...LEVELS.keys()].join(" or ")}.`);
  return parseLevel(text);
}
