/** What a grammar may ask for. Each is checked before the memory or time is spent. */
export const LIMITS = {
  /** Characters of grammar text. */
  text: 100_000,
  steps: 1000,
  parametersPerSymbol: 16,
  /** Symbols in one word. */
  symbols: 10_000_000,
  /** Parameters in one word. */
  parameters: 10_000_000,
  /** Symbols read and rules tried, over all the steps of a derivation. */
  work: 200_000_000,
  /** Segments, shapes and polygon corners in one skeleton. */
  parts: 2_000_000,
} as const;
