export const MAX_YEARS_PER_MINUTE = 600;
export const MAX_SEEDS = 200_000;
export const MAX_TREES = 2_000_000;
