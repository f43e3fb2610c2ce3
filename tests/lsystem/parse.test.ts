import { expect, test } from "vitest";
import { derive, parseLSystem } from "../../src/lsystem/index.js";
import { parseWithDefines } from "../../src/lsystem/parse.js";

const grow = (text) => derive(parseLSystem(text)).toString();

test("text pasted from the book is read as it is printed", () => {
  const text = [
    "n=2, δ=22.5°",
    "#define r1 0.5 /* contraction */",
    "#ignore: +−",
    "ω : A(8)+B",
    "p1 : A(l) : ∗ → F(l) − A(l∗r1)",
    "p2 : A(l) < B > ∗ → C",
  ].join("\r\n");
  expect(parseLSystem(text).angle).toBe(22.5);
  expect(grow(text)).toBe("F(8)-F(4)-A(2)+C");
});

const SAVED = "axiom: é(2)\r\né(x) -> F(x)–’F\r\n";

test.each([
  ["UTF-8 with a mark", Buffer.from(`\ufeff${SAVED}`)],
  ["UTF-16", Buffer.from(`\ufeff${SAVED}`, "utf16le")],
  ["big-endian UTF-16 with no mark", Buffer.from(SAVED, "utf16le").swap16()],
  ["Windows-1252", Buffer.from(SAVED.replace("–’", "\x96\x92"), "latin1")],
  ["text with invisible characters", `${SAVED.replace("F", "F\u200b")}\x1a`],
])("a grammar saved as %s is read", (_, source) => {
  expect(grow(source)).toBe("F(2)-'F");
});

test("typeset operators work in expressions", () => {
  expect(grow("axiom: A(2)\nA(x) : x ≥ 2 & x ≤ 2 & x ≠ 3 -> B(x × 3 · 2)")).toBe("B(12)");
});

test("a line that is indented further continues the rule, and comments are skipped", () => {
  expect(grow("  w: A # start\n  A ->\n    # define nothing\n    F[+F]\n\n    B\n  B -> C")).toBe("F[+F]B");
});

test("a number straight after D or R is its parameter", () => {
  expect(grow("axiom: D0.5F1R90")).toBe("D(0.5)F1R(90)");
});

test("an override replaces a define and reaches those that follow", () => {
  const system = parseWithDefines("define a = 1\ndefine b = a * 2\naxiom: F(b)", { a: 5 });
  expect(derive(system).toString()).toBe("F(10)");
});

test.each([
  ["F -> FF", "line 1, column 1: The grammar has no axiom"],
  ["axiom: F\nF -> F[+F", "line 2, column 7"],
  ["axiom: F\nF -> F\n  F]", "line 3, column 4"],
  ["axiom: A(1)\nA(x) -> A(x^2 + y)", 'line 2, column 17: "y" is not known'],
  ["axiom: FA(1,2)\nA(x) -> F", "line 1, column 9: A has 2 parameters here, but its rule takes 1"],
  ["axiom: A(1)\nA(x) -> F\n  F A", "line 3, column 5: A has 0 parameters"],
  ["axiom: F(1 + min(2))", "line 1, column 14: Give min 2 values"],
  ["axiom: F\nA > B[C -> F", 'line 2, column 6: This "[" is never closed'],
  ["axiom: F\nA[B] < C -> F", "line 2, column 2: Only a right context"],
  ["axiom: F\nF -> FF : 0.5", "line 2, column 9: A weight or condition goes before"],
  ["axiom: F\0", "not text"],
  ["axiom: A(1", "line 1, column 9"],
  ["axiom: F\nFF -> F", "exactly one symbol"],
  ["axiom: F\nA(x) < B(x) -> F", 'line 2, column 3: "x" is used twice'],
  ["axoim: F", 'Did you mean "axiom"'],
  ["axiom: F\nsteps: 1.5", "line 2, column 8"],
  ["axiom: F\nbark: furry", "Expected one of plated"],
  ["axiom: F\ncolours: #ff0000", "six hex digits"],
  ["define a = random(0, 1)", "needs a seed"],
])("%j is refused with its place and cause", (text, message) => {
  const expected = { code: "invalid-grammar", message: expect.stringContaining(message) };
  expect(() => parseLSystem(text)).toThrow(expect.objectContaining(expected));
});

test("a grammar may give its version, and one from a newer Skerry is refused by name", () => {
  expect(parseLSystem("version: 1\naxiom: F")).toMatchObject({ steps: 1 });
  expect(() => parseLSystem("version: 2\nnovelty: 3\naxiom: F")).toThrow(
    "line 1, column 10: This grammar is version 2, and this Skerry reads version 1. Update Skerry to open it.",
  );
});
