import { SkerryError } from "../core/errors.js";
import type { SwarmGrammar } from "../swarm/grammar/schema.js";
import { describeUnknownType, typeNamesOf } from "../swarm/grammar/type-names.js";
import type { TerrainPlan } from "../terrain/plan.js";
import { loadSwarmGrammar } from "./files/grammars.js";
import type { ReadFile } from "./files/read-file.js";
import type { Level } from "./level.js";

/**
 * A level's swarm: a simulation of flocking agents, which leave artifacts behind as they move, and so shape the ground
 * or place ponds and trees. It is plain data that can go to a worker.
 */
export interface SwarmPlan {
  readonly grammar: SwarmGrammar;
  readonly iterations: number;
  /** Metres for each of the swarm's units of length. */
  readonly scale: number;
  /** The type of agent or artifact that marks where ponds form. */
  readonly ponds?: string;
}

export async function planSwarm(
  level: Level,
  { bounds }: TerrainPlan,
  readFile?: ReadFile,
): Promise<SwarmPlan | undefined> {
  const { swarm, terrain } = level;
  const placed = level.forest.placements.flatMap((placement, index) =>
    placement.method === "swarm" ? { setting: `forest.placements[${index}].type`, type: placement.type } : [],
  );
  const usedBy = terrain.source === "swarm" ? "terrain.source" : placed[0]?.setting;
  if (!swarm)
    return usedBy ? refuse(usedBy, 'it needs a swarm. Add one, such as "swarm": { "grammar": "world" }.') : undefined;
  if (terrain.endless)
    refuse("swarm", "a swarm's ground has an edge, and this world is endless. Take out one of the two.");
  if (!usedBy && swarm.ponds === undefined)
    refuse("swarm", 'nothing uses it. Set terrain.source to "swarm", name its ponds, or add a "swarm" placement.');

  const grammar = await loadSwarmGrammar(swarm.grammar, "swarm.grammar", readFile);
  const shapesGround = Object.values({ ...grammar.agents, ...grammar.artifacts }).some(
    ({ terrainInfluence }) => terrainInfluence > 0,
  );
  if (terrain.source === "swarm" && !shapesGround)
    refuse("terrain.source", `no type in ${swarm.grammar} has a terrainInfluence, so it would give only sea.`);
  const types = typeNamesOf(grammar);
  for (const { setting, type } of [...placed, { setting: "swarm.ponds", type: swarm.ponds }])
    if (type !== undefined && !types.includes(type)) refuse(setting, describeUnknownType(type, types));
  const side = Math.max(bounds.maxX - bounds.minX, bounds.maxZ - bounds.minZ);
  const { iterations = grammar.iterations, scale = side / grammar.terrain.size, ponds } = swarm;
  return { grammar, iterations, scale, ponds };
}

function refuse(setting: string, problem: string): never {
  throw new SkerryError("invalid-level", `${setting}: ${problem}`);
}
