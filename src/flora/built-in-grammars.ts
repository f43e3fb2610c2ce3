import birch from "../../assets/plants/birch.lsys?raw";
import grass from "../../assets/plants/grass.lsys?raw";
import heather from "../../assets/plants/heather.lsys?raw";
import juniper from "../../assets/plants/juniper.lsys?raw";
import oak from "../../assets/plants/oak.lsys?raw";
import pine from "../../assets/plants/pine.lsys?raw";
import spruce from "../../assets/plants/spruce.lsys?raw";
import wheat from "../../assets/plants/wheat.lsys?raw";
import type { PlantSpec } from "./plant-variants.js";

/** The text of each built-in species' L-system, by name. */
export const BUILT_IN_GRAMMARS: Record<string, string> = { pine, spruce, birch, juniper, oak, grass, heather, wheat };

/** A plant that is needed, before its grammar has been looked up. */
export interface PlantRequest extends Omit<PlantSpec, "grammar"> {
  /** The plant whose grammar it takes if it has none of its own. */
  readonly like?: string;
}

/** Looks up each plant's grammar: first in the level's own, by name, and then among the built-in ones. */
export function resolveGrammars(
  plants: readonly PlantRequest[],
  levelGrammars: ReadonlyMap<string, PlantSpec["grammar"]>,
): PlantSpec[] {
  return plants.map(({ name, plantType, given, like = name }) => {
    return {
      name,
      plantType,
      given,
      grammar: levelGrammars.get(name) ?? levelGrammars.get(like) ?? BUILT_IN_GRAMMARS[like],
    };
  });
}
