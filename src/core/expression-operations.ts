import { clamp, lerp, RADIANS_PER_DEGREE, smoothstep } from "./maths.js";
import { acos, atan, atan2, cos, exp, log, pow, sin, tan } from "./portable-maths.js";
import type { Random } from "./random.js";

/** A compiled expression. Truth is 1 and falsehood is 0. Only `random(min, max)` draws from the stream. */
export type Expression = (variables: Float64Array, random: Random) => number;

/** Builds an expression from its operands. A function takes as many as its builder declares. */
export type Operation = (...operands: Expression[]) => Expression;

export const UNARY_OPERATORS = new Map<string, Operation>([
  ["+", (a) => a],
  ["-", (a) => (v, r) => -a(v, r)],
  ["!", (a) => (v, r) => (a(v, r) ? 0 : 1)],
]);

export const BINARY_OPERATORS = new Map<string, Operation>([
  ["+", (a, b) => (v, r) => a(v, r) + b(v, r)],
  ["-", (a, b) => (v, r) => a(v, r) - b(v, r)],
  ["*", (a, b) => (v, r) => a(v, r) * b(v, r)],
  ["/", (a, b) => (v, r) => a(v, r) / b(v, r)],
  ["%", (a, b) => (v, r) => a(v, r) % b(v, r)],
  ["**", ofTwo(pow)],
  ["<", (a, b) => (v, r) => (a(v, r) < b(v, r) ? 1 : 0)],
  [">", (a, b) => (v, r) => (a(v, r) > b(v, r) ? 1 : 0)],
  ["<=", (a, b) => (v, r) => (a(v, r) <= b(v, r) ? 1 : 0)],
  [">=", (a, b) => (v, r) => (a(v, r) >= b(v, r) ? 1 : 0)],
  ["==", (a, b) => (v, r) => (a(v, r) === b(v, r) ? 1 : 0)],
  ["!=", (a, b) => (v, r) => (a(v, r) !== b(v, r) ? 1 : 0)],
  ["&&", (a, b) => (v, r) => (a(v, r) && b(v, r) ? 1 : 0)],
  ["||", (a, b) => (v, r) => (a(v, r) || b(v, r) ? 1 : 0)],
]);

/** Angles are in degrees, as everywhere else in a grammar. */
export const FUNCTIONS = new Map<string, Operation>([
  ["abs", ofOne(Math.abs)],
  ["sign", ofOne(Math.sign)],
  ["floor", ofOne(Math.floor)],
  ["ceil", ofOne(Math.ceil)],
  ["round", ofOne(Math.round)],
  ["sqrt", ofOne(Math.sqrt)],
  ["exp", ofOne(exp)],
  ["log", ofOne(log)],
  ["sin", ofOne((degrees) => sin(degrees * RADIANS_PER_DEGREE))],
  ["cos", ofOne((degrees) => cos(degrees * RADIANS_PER_DEGREE))],
  ["tan", ofOne((degrees) => tan(degrees * RADIANS_PER_DEGREE))],
  ["asin", ofOne((sine) => 90 - acos(sine) / RADIANS_PER_DEGREE)],
  ["acos", ofOne((cosine) => acos(cosine) / RADIANS_PER_DEGREE)],
  ["atan", ofOne((ratio) => atan(ratio) / RADIANS_PER_DEGREE)],
  ["atan2", ofTwo((y, x) => atan2(y, x) / RADIANS_PER_DEGREE)],
  ["pow", ofTwo(pow)],
  ["min", ofTwo(Math.min)],
  ["max", ofTwo(Math.max)],
  ["clamp", ofThree(clamp)],
  ["lerp", ofThree(lerp)],
  ["smoothstep", ofThree(smoothstep)],
  ["random", (min, max) => (v, r) => lerp(min(v, r), max(v, r), r())],
]);

function ofOne(apply: (a: number) => number): Operation {
  return (a) => (v, r) => apply(a(v, r));
}

function ofTwo(apply: (a: number, b: number) => number): Operation {
  return (a, b) => (v, r) => apply(a(v, r), b(v, r));
}

function ofThree(apply: (a: number, b: number, c: number) => number): Operation {
  return (a, b, c) => (v, r) => apply(a(v, r), b(v, r), c(v, r));
}
