export { SkerryError } from "../core/errors.js";
export type { Mesh as SwarmMesh } from "../formats/figure/mesh-figure.js";
export { type BreedOptions, breedSwarm } from "./breed.js";
export { parseSwarm } from "./grammar/parse.js";
export type { SwarmGrammar, SwarmGrammarInput } from "./grammar/schema.js";
export { type ActorInfo, createSwarm, loadSwarm, type RunOptions, type Swarm, type SwarmOptions } from "./swarm.js";
