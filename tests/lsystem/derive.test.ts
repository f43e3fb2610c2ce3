import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { derive, parseLSystem } from "../../src/lsystem/index.js";
import { traceSkeleton } from "../../src/lsystem/turtle.js";

const grow = (text, options = {}) => derive(parseLSystem(text), options).toString();
const failure = (code, message) => expect.objectContaining({ code, message: expect.stringContaining(message) });

test("all symbols are rewritten at once, and one with no rule stays", () => {
  expect(grow("axiom: A+\nA -> AB\nB -> A", { steps: 4 })).toBe("ABAABABA+");
  expect(grow("axiom: A+\nA -> AB", { steps: 0 })).toBe("A+");
});

test("a rule needs the right number of parameters and a true condition", () => {
  expect(grow("axiom: F(1)F(5)F(1,2)F\nF(x) : x > 2 -> B(x)\nF(x) -> C(x+1,x)\nF(x,y) -> E")).toBe("C(2,1)B(5)EF");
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

test.each([
  ["ABC[DE][SG[HI[JK]L]MNO]", "BC < S > G[H]M", true],
  ["S+G+[+H]+M", "S > G[H]M", true],
  ["S[A[B]C][D]E", "S > [A[B]][D]E", true],
  ["SG[H][I]M", "S > G[H]M", true],
  ["SG[I]M", "S > G[H]M", false],
  ["SGM[H]M", "S > G[H]M", false],
  ["SG[HM]", "S > G[H]M", false],
  ["[SG][H]M", "S > G[H]M", false],
])("in %s, the branching context %s matches: %s", (axiom, context, matches) => {
  expect(grow(`axiom: ${axiom}\nignore: +\n${context} -> X`)).toBe(matches ? axiom.replace("S", "X") : axiom);
});

test("a context binds parameters inside a branch and after it", () => {
  expect(grow("axiom: A[B(1)C]B(2)\nA > [B(x)]B(y) -> X(x,y)")).toBe("X(1,2)[B(1)C]B(2)");
});

test("the fast path for D0L-systems gives the word that rewriting does", () => {
  const symbols = fc.string({ unit: fc.constantFrom("A", "B", "é", "+", "[A]"), maxLength: 4 });
  fc.assert(
    fc.property(symbols, symbols, symbols, fc.nat(5), (axiom, a, b, steps) => {
      const text = (condition) => `axiom: B${axiom}\nA ${condition} -> ${a}\nB -> ${b}\né -> Aé`;
      expect(grow(text(""), { steps })).toBe(grow(text(": 1"), { steps }));
    }),
  );
});

test("each stochastic rule is drawn within four standard deviations of its weight", () => {
  const draws = 100_000;
  const word = grow(
    "axiom: S\nsteps: 6\nS -> TTTTTTTTTT\nT -> UUUUUUUUUU\nU -> VVVVVVVVVV\nV -> WWWWWWWWWW\nW -> AAAAAAAAAA\n(0.9) A -> x\n(0.08) A -> y\n(0.02) A -> z",
  );
  expect(word).toHaveLength(draws);
  for (const [symbol, share] of Object.entries({ x: 0.9, y: 0.08, z: 0.02 })) {
    const count = word.split(symbol).length - 1;
    expect(Math.abs(count - share * draws)).toBeLessThan(4 * Math.sqrt(draws * share * (1 - share)));
  }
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
  expect(() => grow(text, { steps: 9 })).toThrow(failure("limit-exceeded", "line 2, column 6: Step 3"));
});

test("the error names the rule that grows most, with or without parameters", () => {
  const message = "line 2, column 9: Step 3 passes the limit of 10,000,000";
  const text = `axiom: A(1)B\nA(x) -> ${"A(x)".repeat(500)}\nB -> B`;
  expect(() => grow(text, { steps: 9 })).toThrow(failure("limit-exceeded", message));
});

test("long expressions count toward the work limit, though the word is short", () => {
  const text = `axiom: A\nA -> ${"B(1)".repeat(500)}\nB(x) -> ${"C(x)".repeat(500)}\nC(x) -> C(x${"+x".repeat(400)})`;
  const message = "line 4, column 9: Step 3 passes the limit of 100,000,000 operations";
  expect(() => grow(text, { steps: 3 })).toThrow(failure("limit-exceeded", message));
});

test("a word with too much to draw names the rule that grew it", () => {
  const system = parseLSystem("axiom: F\nsteps: 21\nF -> FF");
  expect(() => traceSkeleton(system, derive(system))).toThrow(failure("limit-exceeded", "line 3, column 6: A plant"));
});

test("a parameter or weight that makes no sense names its rule", () => {
  expect(() => grow("axiom: A(0)\nA(x) -> A(1/x)")).toThrow(failure("invalid-grammar", "line 2, column 11"));
  expect(() => grow("axiom: A\n(-1) A -> B")).toThrow(failure("invalid-grammar", "weight is -1"));
});

const folder = process.env.SKERRY_REFERENCE_DATA;

test.skipIf(!folder)("the book's figures come out symbol for symbol", () => {
  for (const { figure, text, length, segments, sha256 } of JSON.parse(
    readFileSync(join(folder, "lsystems.json"), "utf8"),
  )) {
    const system = parseLSystem(text);
    const word = derive(system);
    const drawn = traceSkeleton(system, word).segments.count;
    expect(drawn, figure).toBeGreaterThan(0);
    if (segments) expect(drawn, figure).toBe(segments);
    if (length) expect(word.length, figure).toBe(length);
    if (sha256) expect(createHash("sha256").update(word.toString()).digest("hex"), figure).toBe(sha256);
  }
});
