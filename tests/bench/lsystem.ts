import Lindenmayer from "lindenmayer";
import { derive, parseLSystem } from "../../src/lsystem/index.js";
import { type Row, race } from "./report.js";

const STEPS = 10;
const PRODUCTIONS = { X: "F-[[X]+X]+F[+FX]-X", F: "FF" };
const GRAMMAR = `axiom: X\nsteps: ${STEPS}\nX -> ${PRODUCTIONS.X}\nF -> ${PRODUCTIONS.F}`;
/** A condition that always holds gives the same word, but rules out the fast path for D0L-systems. */
const CONDITIONAL = GRAMMAR.replace("X ->", "X : 1 ->");

const ours = (grammar: string) => derive(parseLSystem(grammar));

function theirs(forceObjects: boolean) {
  const system = new Lindenmayer({ axiom: "X", productions: PRODUCTIONS, forceObjects, allowClassicSyntax: false });
  system.iterate(STEPS);
  return system;
}

/** An engine joins the pieces of a string only when it is first read. */
const read = (text: string) => text.charCodeAt(text.length >> 1);

/** Figure 1.24f of the book. In each row, the peer is the faster of its string and object modes. */
export function benchLSystem(): Row[] {
  const words = [ours(GRAMMAR), ours(CONDITIONAL), theirs(false).getString(), theirs(true).getString()].map(String);
  if (words.some((word) => word !== words[0])) throw new Error("The contestants derive different words.");
  const [plain, printed, general, strings, objects, printedStrings, printedObjects] = race(5, [
    () => ours(GRAMMAR),
    () => read(ours(GRAMMAR).toString()),
    () => ours(CONDITIONAL),
    () => theirs(false),
    () => theirs(true),
    () => read(theirs(false).getString()),
    () => read(theirs(true).getString()),
  ]);
  const peer = Math.min(strings, objects);
  return [
    { ...row("figure 1.24f, 10 steps", plain, peer), target: "≥ 4×" },
    { ...row("the same, and toString", printed, Math.min(printedStrings, printedObjects)), target: "≥ 4×" },
    row("the same, rewritten symbol by symbol", general, peer),
  ];
}

function row(name: string, value: number, peer: number): Row {
  return { name, value, unit: "ms", peer, ratio: peer / value };
}
