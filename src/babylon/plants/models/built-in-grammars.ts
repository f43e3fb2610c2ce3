import birch from "../../../../assets/plants/birch.lsys?raw";
import grass from "../../../../assets/plants/grass.lsys?raw";
import heather from "../../../../assets/plants/heather.lsys?raw";
import juniper from "../../../../assets/plants/juniper.lsys?raw";
import oak from "../../../../assets/plants/oak.lsys?raw";
import pine from "../../../../assets/plants/pine.lsys?raw";
import spruce from "../../../../assets/plants/spruce.lsys?raw";
import wheat from "../../../../assets/plants/wheat.lsys?raw";

/** Grammar text by species name. */
export const BUILT_IN_GRAMMARS: Record<string, string> = { pine, spruce, birch, juniper, oak, grass, heather, wheat };
