// The loaders and checks that only some levels need: those that name files, edit the terrain or run a swarm simulation.
// They are gathered here so that one dynamic import fetches them all.

export { checkPlan } from "../terrain/check-plan.js";
export { loadGrammars } from "./files/grammars.js";
export { loadElevationModel, loadLattice } from "./files/heights.js";
export { keepingCopies } from "./files/read-file.js";
export { loadAnimals, loadForestFiles } from "./files/species.js";
export { planSwarm } from "./plan-swarm.js";
