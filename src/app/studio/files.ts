import { createSwarm, loadSwarm, parseSwarm, type Swarm } from "skerry/swarm";

const GRAMMAR_TEXTS = import.meta.glob<string>("../../../assets/swarms/*.json", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** The text of each built-in swarm grammar (rules for boids that build plants or terrain), by name. */
export const GRAMMARS = new Map(
  Object.entries(GRAMMAR_TEXTS).map(([path, text]) => [path.replace(/.*\/|\.json$/g, ""), text]),
);

export function createShippedSwarm(name: string, seed: string): Swarm {
  return createSwarm(parseSwarm(GRAMMARS.get(name) as string), { seed });
}

/** Opens either a saved swarm or a grammar. Only a save has a "grammar" key near its start. */
export async function swarmFromFile(file: File, seed: string): Promise<Swarm> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const isSave = /"grammar"\s*:/.test((await file.slice(0, 200).text()).replaceAll("\0", ""));
  return isSave ? loadSwarm(bytes) : createSwarm(parseSwarm(bytes), { seed });
}
