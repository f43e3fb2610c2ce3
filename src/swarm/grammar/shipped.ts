const TEXTS = import.meta.glob<string>("../../../assets/swarms/*.json", { query: "?raw", import: "default" });

/** Fetches the text of a grammar that Skerry ships, by its name. */
export const SHIPPED_SWARMS: ReadonlyMap<string, () => Promise<string>> = new Map(
  Object.entries(TEXTS).map(([path, load]) => [path.replace(/.*\/|\.json$/g, ""), load]),
);
