import type { RayHit } from "../raycast.js";

export const PICK_KINDS = ["ground", "water", "tree", "boulder", "animal"] as const;

export type PickKind = (typeof PICK_KINDS)[number];

/** What a ray met first, and where. */
export interface PickHit extends RayHit {
  readonly kind: PickKind;
  /** A tree and an animal have these two. */
  readonly id?: number;
  readonly species?: string;
}
