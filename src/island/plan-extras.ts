// The parts of planning that a plain level does not need, as one download. `hasExtras` in plan.ts decides who gets it.

export { checkPlan } from "../terrain/check-plan.js";
export { loadGrammars } from "./files/grammars.js";
export { loadElevationModel, loadLattice } from "./files/heights.js";
export { keepingCopies } from "./files/read-file.js";
export { loadAnimals, loadForestFiles } from "./files/species.js";
export { planSwarm } from "./plan-swarm.js";
