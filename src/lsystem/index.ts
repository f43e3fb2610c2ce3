export { SkerryError } from "../core/errors.js";
export { type DeriveOptions, derive } from "./derive.js";
export type { LSystem } from "./grammar.js";
export { parseLSystem } from "./parse.js";
export type { Skeleton } from "./skeleton.js";
export { traceSkeleton } from "./turtle.js";
export type { Word } from "./word.js";
