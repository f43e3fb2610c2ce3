import { decodeText } from "./page.js";

const LEVEL_TEXTS = import.meta.glob<string>(["../../levels/*.json", "!**/*.schema.json"], {
  query: "?raw",
  import: "default",
  eager: true,
});
const ASSET_URLS = import.meta.glob<string>(["../../levels/**", "!../../levels/*.json"], {
  query: "?url",
  import: "default",
  eager: true,
});

const ABSOLUTE_URL = /^(\w+:)?[\\/]{2}/;
export const JSON_FILE = /\.jsonc?$/i;

/** A level's JSON text, and a way to read the files that it refers to, such as a heightmap. */
export interface LevelSource {
  readonly text: string;
  /** Overrides the level's own seed. */
  readonly seed?: string;
  readFile(path: string): Promise<Uint8Array>;
}

/** The text of each level in levels/, by the name of its file. */
export const LEVELS = new Map(
  Object.entries(LEVEL_TEXTS).map(([path, text]) => [path.replace(/.*\/|\.json$/g, ""), text]),
);

/** Finds a level in levels/ by its name, or fetches one from this site if `name` is the URL of a JSON file. */
export async function loadLevelSource(name: string): Promise<LevelSource> {
  if (JSON_FILE.test(name)) return fetchLevel(new URL(name, location.href));
  const text = LEVELS.get(name);
  if (text === undefined)
    throw new Error(`There is no level called "${name}". Try ${[...LEVELS.keys()].join(" or ")}.`);
  return { text, readFile: fetchShippedAsset };
}

async function fetchLevel(url: URL): Promise<LevelSource> {
  const resolvePath = (path: string): URL =>
    new URL(ABSOLUTE_URL.test(path) ? path : path.split(/[\\/]/).map(encodeURIComponent).join("/"), url);
  return { text: decodeText(await fetchFromSite(url)), readFile: async (path) => fetchFromSite(resolvePath(path)) };
}

/** Anyone can send a link, so neither a link nor its level may fetch from another origin, even by a redirect. */
async function fetchFromSite(url: URL): Promise<Uint8Array> {
  if (url.origin !== location.origin || url.protocol !== location.protocol)
    throw new Error(`${url} is not on this site. Download it, and drop it on the page.`);
  // A sandboxed frame has an opaque origin, so even its own site needs CORS. There, no redirect at all is followed.
  const policy: RequestInit = window.origin === "null" ? { mode: "cors", redirect: "error" } : { mode: "same-origin" };
  const response = await fetch(url, { ...policy, cache: "no-cache" });
  if (!response.ok) throw new Error(`${url.pathname} could not be fetched: ${response.status} ${response.statusText}.`);
  return new Uint8Array(await response.arrayBuffer());
}

async function fetchShippedAsset(path: string): Promise<Uint8Array> {
  const url = ASSET_URLS[`../../levels/${path.replace(/^\.\//, "")}`];
  if (url === undefined) throw new Error("there is no such file in levels/.");
  return new Uint8Array(await (await fetch(url)).arrayBuffer());
}
