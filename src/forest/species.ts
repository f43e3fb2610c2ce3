import birch from "../../assets/species/birch.json";
import juniper from "../../assets/species/juniper.json";
import oak from "../../assets/species/oak.json";
import pine from "../../assets/species/pine.json";
import spruce from "../../assets/species/spruce.json";

export interface TreeSpecies {
  readonly name: string;
  /** Metres, when full grown in good soil. */
  readonly height: number;
  /** The radii of the crown and of the trunk's foot, as shares of the height. */
  readonly crown: number;
  readonly trunk: number;
  readonly yearsToGrow: number;
  /** The age of the first seeds, in years. */
  readonly seedsFrom: number;
  /** The mean, in years. */
  readonly lifespan: number;
  /** Seeds that could become trees. At most 1. */
  readonly seedsPerYear: number;
  /** How fast a seed sinks in still air, in metres a second. */
  readonly fallSpeed: number;
  /** No seed sprouts this close to a standing tree, in metres. */
  readonly deadZone: number;
  /** From 0 for a seedling that needs open ground to 1 for one that grows as well in shade. */
  readonly shadeTolerance: number;
  /** The driest and the wettest ground that it thrives on. */
  readonly moisture: readonly number[];
  readonly poorestSoil: number;
  /** Rise over run. */
  readonly steepestSlope: number;
}

export const TREE_SPECIES: readonly TreeSpecies[] = [pine, spruce, birch, juniper, oak];
