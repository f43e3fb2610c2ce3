import { createSwarm, loadSwarm, parseSwarm, type Swarm } from "skerry/swarm";

const TEXTS = import.meta.glob<string>("../../../assets/swarms/*.json", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** The text of each shipped grammar, by name. */
export const GRAMMARS = new Map(Object.entries(TEXTS).map(([path, text]) => [path.replace(/.*\/|\.json$/g, ""), text]));

export function swarmNamed(name: string, seed: string): Swarm {
  return createSwarm(parseSwarm(GRAMMARS.get(name) as string), { seed });
}

/** A save is told from a grammar by the key that only it has. */
export async function swarmFromFile(file: File, seed: string): Promise<Swarm> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const isSave = /"grammar"\s*:/.test((await file.slice(0, 200).text()).replaceAll("\0", ""));
  return isSave ? loadSwarm(bytes) : createSwarm(parseSwarm(bytes), { seed });
}
