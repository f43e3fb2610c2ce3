/** The states of an animal's state machine. Saves hold an index into this list, so add only at the end. */
export const ACTIVITIES = [
  "roaming",
  "fleeing",
  "grazing",
  "browsing",
  "escorting",
  "hunting",
  "diving",
  "landing",
  "resting",
] as const;

/** What an animal is doing. Grazing is eating grass, and browsing is going for a sapling and eating it. */
export type Activity = (typeof ACTIVITIES)[number];

/** The same states as indices, which is how the `Mind.activity` component field stores them. */
export const [ROAMING, FLEEING, GRAZING, BROWSING, ESCORTING, HUNTING, DIVING, LANDING, RESTING] = ACTIVITIES.keys();
