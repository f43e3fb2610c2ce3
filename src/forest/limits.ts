/** How fast the forest's clock may run. */
export const MAX_YEARS_PER_MINUTE = 600;
/** In the air at once. */
export const MAX_SEEDS = 200_000;
/** Standing at once, living or dead. */
export const MAX_TREES = 2_000_000;
