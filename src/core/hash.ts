import { createRandom } from "./random.js";

/** A 32-bit seed for `hashPoint` and noise, from the world's seed. Each `stream` name gives an independent one. */
export function createKey(seed: string, stream: string): number {
  return (createRandom(seed, stream)() * 0x100000000) | 0;
}

/** An xorshift-multiply integer hash: each input bit affects every output bit. */
export function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return bits ^ (bits >>> 15);
}

/** 32 random bits that depend only on a key and a whole-numbered point, not on the order of asking. */
export function hashPoint(key: number, x: number, z: number): number {
  return hashColumn(hashRow(key, z), x);
}

/** The first half of `hashPoint`, for a loop that can take it once per row. */
export function hashRow(key: number, z: number): number {
  return scramble(key ^ Math.imul(z, 0x9e3779b1));
}

export function hashColumn(rowHash: number, x: number): number {
  return scramble((rowHash + Math.imul(x, 0x85ebca6b)) | 0);
}

/** `hashPoint` as a number from 0 up to but not including 1. */
export function randomAt(key: number, x: number, z: number): number {
  return (hashPoint(key, x, z) >>> 0) / 0x100000000;
}
