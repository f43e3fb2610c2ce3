import type { Part, Word } from "./word-schema.js";

/** In a rule's successor, ψ keeps the agent alive. `self` is the same, for keyboards that lack it. */
export function isPersistSymbol(type: string): boolean {
  return type === "ψ" || type === "Ψ" || type === "self";
}

export function splitNames(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}

/** The symbols of a word (a rule's successor), each as an object, however they were written. */
export function partsOf(word: Word): Part[] {
  return (typeof word === "string" ? splitNames(word) : word).map((part) =>
    typeof part === "string" ? { type: part } : part,
  );
}
