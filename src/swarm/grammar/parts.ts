import type { Part, Word } from "./word.js";

/** ψ keeps the agent, and `self` is the same for keyboards that lack it. */
export function isPersist(type: string): boolean {
  return type === "ψ" || type === "Ψ" || type === "self";
}

export function namesIn(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}

export function partsOf(word: Word): Part[] {
  return (typeof word === "string" ? namesIn(word) : word).map((part) =>
    typeof part === "string" ? { type: part } : part,
  );
}
