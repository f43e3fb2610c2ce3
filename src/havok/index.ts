export { attachColliders } from "./attach-colliders.js";
export type { ColliderInfo, ColliderOptions, Colliders } from "./colliders.js";
