/** A tree, as the public API gives it. */
export interface TreeInfo {
  readonly id: number;
  readonly species: string;
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly height: number;
  readonly crownRadius: number;
}

/** Each event carries the tree as it was just then, and the cause. Only an endless world streams trees in and out. */
export interface ForestEvents {
  /** `carried` means that an animal brought the seed. */
  treeAdded: TreeInfo & { readonly cause: "sprouted" | "carried" | "planted" | "loaded" };
  /** The dead tree stays standing for a while. */
  treeDied: TreeInfo & { readonly cause: "age" | "crowding" | "eaten" | "fire" };
  treeRemoved: TreeInfo & { readonly cause: "decayed" | "felled" | "unloaded" };
}

export const FOREST_EVENTS = ["treeAdded", "treeDied", "treeRemoved"] as const satisfies (keyof ForestEvents)[];
