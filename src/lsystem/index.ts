export { type DeriveOptions, derive } from "./derive.js";
export type { LSystem } from "./grammar.js";
export { parseLSystem } from "./parse.js";
export type { Word } from "./word.js";
