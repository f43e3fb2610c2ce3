import { textOf } from "./page.js";

const TEXTS = import.meta.glob<string>(["../../levels/*.json", "!**/*.schema.json"], {
  query: "?raw",
  import: "default",
  eager: true,
});
const OTHER_FILES = import.meta.glob<string>(["../../levels/**", "!../../levels/*.json"], {
  query: "?url",
  import: "default",
  eager: true,
});

const IS_URL = /^(\w+:)?[\\/]{2}/;
export const JSON_FILE = /\.jsonc?$/i;

/** The text of a level, and the way to the files that it names. */
export interface Playable {
  readonly text: string;
  /** In place of the level's own. */
  readonly seed?: string;
  readFile(path: string): Promise<Uint8Array>;
}

/** The text of each level in levels/, by the name of its file. */
export const LEVELS = new Map(Object.entries(TEXTS).map(([path, text]) => [path.replace(/.*\/|\.json$/g, ""), text]));

/** A shipped level, or one at a URL of this site. */
export async function levelNamed(name: string): Promise<Playable> {
  if (JSON_FILE.test(name)) return levelAt(new URL(name, location.href));
  const text = LEVELS.get(name);
  if (text === undefined)
    throw new Error(`There is no level called "${name}". Try ${[...LEVELS.keys()].join(" or ")}.`);
  return { text, readFile: fetchFromLevels };
}

async function levelAt(url: URL): Promise<Playable> {
  const besideIt = (path: string): URL =>
    new URL(IS_URL.test(path) ? path : path.split(/[\\/]/).map(encodeURIComponent).join("/"), url);
  return { text: textOf(await fetchFromSite(url)), readFile: async (path) => fetchFromSite(besideIt(path)) };
}

/** Anyone can send a link, so neither it nor its level may lead the page to another origin, even by a redirect. */
async function fetchFromSite(url: URL): Promise<Uint8Array> {
  if (url.origin !== location.origin || url.protocol !== location.protocol)
    throw new Error(`${url} is not on this site. Download it, and drop it on the page.`);
  const response = await fetch(url, { mode: "same-origin", cache: "no-cache" });
  if (!response.ok) throw new Error(`${url.pathname} could not be fetched: ${response.status} ${response.statusText}.`);
  return new Uint8Array(await response.arrayBuffer());
}

async function fetchFromLevels(path: string): Promise<Uint8Array> {
  const url = OTHER_FILES[`../../levels/${path.replace(/^\.\//, "")}`];
  if (url === undefined) throw new Error("there is no such file in levels/.");
  return new Uint8Array(await (await fetch(url)).arrayBuffer());
}
