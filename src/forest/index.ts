export { SkerryError } from "../core/errors.js";
export type { Point } from "../core/geometry.js";
export { type Density, type DensityZones, densityZones } from "./density-zones.js";
export type { StandComparison } from "./fitting/compare.js";
export { drawComparison } from "./fitting/draw-comparison.js";
export type { StandMeasures } from "./fitting/measure.js";
export { compareStand, fitForest, growStand, measureStand, parseStand, type StandOptions } from "./fitting/stands.js";
export type { ForestInput } from "./settings.js";
