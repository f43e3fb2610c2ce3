import birch from "../../../../assets/plants/birch.lsys?raw";
import juniper from "../../../../assets/plants/juniper.lsys?raw";
import pine from "../../../../assets/plants/pine.lsys?raw";
import spruce from "../../../../assets/plants/spruce.lsys?raw";

/** Grammar text by species name. */
export const BUILT_IN_GRAMMARS: Record<string, string> = { pine, spruce, birch, juniper };
