import { clamp, lerp, RADIANS_PER_DEGREE, smoothstep } from "./maths.js";
import { acos, atan, atan2, cos, exp, log, pow, sin, tan } from "./portable-maths.js";
import type { Random } from "./random.js";

/** A compiled expression. Truth is 1 and falsehood is 0. Only `random(min, max)` draws from the stream. */
export type Expression = (variables: Float64Array, random: Random) => number;

/** Builds an expression from its operands. The builder's `length` is the number of arguments required. */
export type Operation = (...operands: Expression[]) => Expression;

// In the closures below, `v` is the variables and `r` the random stream.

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
  ["**", binary(pow)],
  ["<", (a, b) => (v, r) => (a(v, r) < b(v, r) ? 1 : 0)],
  [">", (a, b) => (v, r) => (a(v, r) > b(v, r) ? 1 : 0)],
  ["<=", (a, b) => (v, r) => (a(v, r) <= b(v, r) ? 1 : 0)],
  [">=", (a, b) => (v, r) => (a(v, r) >= b(v, r) ? 1 : 0)],
  ["==", (a, b) => (v, r) => (a(v, r) === b(v, r) ? 1 : 0)],
  ["!=", (a, b) => (v, r) => (a(v, r) !== b(v, r) ? 1 : 0)],
  ["&&", (a, b) => (v, r) => (a(v, r) && b(v, r) ? 1 : 0)],
  ["||", (a, b) => (v, r) => (a(v, r) || b(v, r) ? 1 : 0)],
]);

/** The functions that an expression may call. Angles are in degrees. */
export const FUNCTIONS = new Map<string, Operation>([
  ["abs", unary(Math.abs)],
  ["sign", unary(Math.sign)],
  ["floor", unary(Math.floor)],
  ["ceil", unary(Math.ceil)],
  ["round", unary(Math.round)],
  ["sqrt", unary(Math.sqrt)],
  ["exp", unary(exp)],
  ["log", unary(log)],
  ["sin", unary((degrees) => sin(degrees * RADIANS_PER_DEGREE))],
  ["cos", unary((degrees) => cos(degrees * RADIANS_PER_DEGREE))],
  ["tan", unary((degrees) => tan(degrees * RADIANS_PER_DEGREE))],
  ["asin", unary((sine) => 90 - acos(sine) / RADIANS_PER_DEGREE)],
  ["acos", unary((cosine) => acos(cosine) / RADIANS_PER_DEGREE)],
  ["atan", unary((ratio) => atan(ratio) / RADIANS_PER_DEGREE)],
  ["atan2", binary((y, x) => atan2(y, x) / RADIANS_PER_DEGREE)],
  ["pow", binary(pow)],
  ["min", binary(Math.min)],
  ["max", binary(Math.max)],
  ["clamp", ternary(clamp)],
  ["lerp", ternary(lerp)],
  ["smoothstep", ternary(smoothstep)],
  ["random", (min, max) => (v, r) => lerp(min(v, r), max(v, r), r())],
]);

function unary(apply: (a: number) => number): Operation {
  return (a) => (v, r) => apply(a(v, r));
}

function binary(apply: (a: number, b: number) => number): Operation {
  return (a, b) => (v, r) => apply(a(v, r), b(v, r));
}

function ternary(apply: (a: number, b: number, c: number) => number): Operation {
  return (a, b, c) => (v, r) => apply(a(v, r), b(v, r), c(v, r));
}
