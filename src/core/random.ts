import type seedrandom from "seedrandom";
import alea from "seedrandom/lib/alea.js";

/** The state of an Alea generator. It is spelt out so that a game needs no types for seedrandom. */
export type StreamState = Record<"c" | "s0" | "s1" | "s2", number>;

/** Gives the next number of a stream, from 0 up to but not including 1. */
export type Random = () => number;

/** A generator seeded by a seed and a stream name. Each system has its own, so systems do not affect each other. */
export function createRandom(seed: string, stream: string): Random {
  return alea(`${seed}/${stream}`, { state: true });
}

export function saveRandom(random: Random): StreamState {
  return (random as seedrandom.StatefulPRNG<StreamState>).state();
}

export function restoreRandom(state: StreamState): Random {
  return alea("", { state });
}

export function between(random: Random, min: number, max: number): number {
  return min + (max - min) * random();
}

export function pick<Item>(random: Random, items: ArrayLike<Item>): Item {
  return items[Math.floor(random() * items.length)];
}

/** A seed in its canonical form. 7 and "7" are the same seed, and so is a word however its accents were typed. */
export function seedText(seed: string | number): string {
  return String(seed).normalize("NFC");
}
