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

/** What an animal is busy with. */
export type Activity = (typeof ACTIVITIES)[number];

export const [ROAMING, FLEEING, GRAZING, BROWSING, ESCORTING, HUNTING, DIVING, LANDING, RESTING] = ACTIVITIES.keys();
