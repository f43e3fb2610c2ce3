// One download for all that reads a level's files and grammars. `needsReaders` in ../plan.ts decides who gets it.

export { planSwarm } from "../plan-swarm.js";
export { loadGrammars } from "./grammars.js";
export { loadElevationModel, loadLattice } from "./heights.js";
export { loadAnimals, loadForestFiles } from "./species.js";
