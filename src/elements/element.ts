export const ELEMENTS = ["fire", "water"] as const;

export type Element = (typeof ELEMENTS)[number];
