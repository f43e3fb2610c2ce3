import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { derive, parseLSystem } from "../../src/lsystem/index.js";
import { drawSkeleton } from "../../src/lsystem/turtle.js";

const grow = (text, options = {}) => derive(parseLSystem(text), options).toString();
const failure = (code, message) => expect.objectContaining({ code, message: expect.stringContaining(message) });

test("all symbols are rewritten at once, and one with no rule stays", () => {
  expect(grow("axiom: A+\nA -> AB\nB -> A", { steps: 4 })).toBe("ABAABABA+");
  expect(grow("axiom: A+\nA -> AB", { steps: 0 })).toBe("A+");
});

test("a rule needs the right number of parameters and a true condition", () => {
  expect(grow("axiom: A(1)A(5)A(1,2)A\nA(x) : x > 2 -> B(x)\nA(x) -> C(x+1,x)")).toBe("C(2,1)B(5)A(1,2)A");
});

test("left context follows the path to the root", () => {
  expect(grow("axiom: A[B]+[[B]C]B[C]B\nignore: +\nA < B -> X")).toBe("A[X]+[[X]C]X[C]B");
});

test("right context stays on its own axis", () => {
  expect(grow("axiom: A[C]B[A]BA[B]\nA > B -> X")).toBe("X[C]B[A]BA[B]");
});

test("a longer context binds parameters, and outranks a rule with none", () => {
  expect(grow("axiom: A(1)B(2)CD(3)C\nC -> Y\nA(a)B(b) < C > D(d) -> X(a,b,d)")).toBe("A(1)B(2)X(1,2,3)D(3)Y");
});

test("a cut removes the rest of its branch", () => {
  expect(grow("axiom: F[A%B[C]D]E%F")).toBe("F[A]E");
});

test("weights are relative, and the seed decides the draw", () => {
  const text = `axiom: ${"A".repeat(4000)}\n(3) A -> B\n(0) A -> D\n(1) A -> C`;
  const word = grow(text, { seed: 1 });
  expect(word.replaceAll("C", "").length / 4000).toBeCloseTo(0.75, 1);
  expect(word).toMatch(/^[BC]+$/);
  expect(grow(text, { seed: 1 })).toBe(word);
  expect(grow(text, { seed: 2 })).not.toBe(word);
});

test("a word that would be too long is refused at the step that would make it", () => {
  const text = `axiom: F\nF -> ${"F".repeat(1000)}`;
  expect(() => grow(text, { steps: 9 })).toThrow(failure("limit-exceeded", "Line 2, column 6: Step 3"));
});

test("a parameter or weight that makes no sense names its rule", () => {
  expect(() => grow("axiom: A(0)\nA(x) -> A(1/x)")).toThrow(failure("invalid-grammar", "Line 2"));
  expect(() => grow("axiom: A\n(-1) A -> B")).toThrow(failure("invalid-grammar", "weight is -1"));
});

const folder = process.env.SKERRY_REFERENCE_DATA;

test.skipIf(!folder)("the book's figures come out symbol for symbol", () => {
  for (const { figure, text, length, segments, sha256 } of JSON.parse(
    readFileSync(join(folder, "lsystems.json"), "utf8"),
  )) {
    const system = parseLSystem(text);
    const word = derive(system);
    const drawn = drawSkeleton(system, word).segments.count;
    expect(drawn, figure).toBeGreaterThan(0);
    if (segments) expect(drawn, figure).toBe(segments);
    if (length) expect(word.length, figure).toBe(length);
    if (sha256) expect(createHash("sha256").update(word.toString()).digest("hex"), figure).toBe(sha256);
  }
});
