import birch from "../../assets/plants/birch.lsys?raw";
import grass from "../../assets/plants/grass.lsys?raw";
import heather from "../../assets/plants/heather.lsys?raw";
import juniper from "../../assets/plants/juniper.lsys?raw";
import oak from "../../assets/plants/oak.lsys?raw";
import pine from "../../assets/plants/pine.lsys?raw";
import spruce from "../../assets/plants/spruce.lsys?raw";
import wheat from "../../assets/plants/wheat.lsys?raw";
import type { PlantOrder } from "./specimens.js";

/** Grammar text by species name. */
export const BUILT_IN_GRAMMARS: Record<string, string> = { pine, spruce, birch, juniper, oak, grass, heather, wheat };

export interface WantedPlant extends Omit<PlantOrder, "grammar"> {
  /** The plant whose grammar it takes if it has none of its own. */
  readonly like?: string;
}

/** Gives each plant its grammar. `own` holds the level's, by the name of the plant. */
export function orderPlants(
  plants: readonly WantedPlant[],
  own: ReadonlyMap<string, PlantOrder["grammar"]>,
): PlantOrder[] {
  return plants.map(({ name, habit, like = name }) => {
    return { name, habit, grammar: own.get(name) ?? own.get(like) ?? BUILT_IN_GRAMMARS[like] };
  });
}
