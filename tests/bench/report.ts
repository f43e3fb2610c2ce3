import { cpus } from "node:os";

/** One line of the table. With a peer, `ratio` is whichever way round the target is stated. */
export interface Row {
  name: string;
  value: number;
  unit: string;
  peer?: number;
  ratio?: number;
  /** How many times the value is that of a tenth of the size. */
  growth?: number;
  target?: string;
}

export function median(values: number[]): number {
  return percentile(values, 0.5);
}

export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))];
}

export function printTable(sections: Record<string, Row[]>): void {
  const figure = (value?: number) => (value === undefined ? "" : String(Number(value.toPrecision(3))));
  console.log(`${cpus().length} × ${cpus()[0].model.trim()}, Node ${process.version}`);
  const line = (name: string, ours: string, unit: string, others: string[], target: string) =>
    `${name.padEnd(58)}${ours.padStart(9)} ${unit.padEnd(4)}${others.map((cell) => cell.padStart(9)).join("")}  ${target}`.trimEnd();
  console.log(line("", "ours", "", ["peer", "ratio", "at 10×"], "target"));
  for (const [title, rows] of Object.entries(sections)) {
    console.log(title);
    for (const { name, value, unit, peer, ratio, growth, target = "" } of rows)
      console.log(line(`  ${name}`, figure(value), unit, [peer, ratio, growth].map(figure), target));
  }
}

/** The median milliseconds of each contestant. They take turns, after a warm-up, so that all meet the same machine. */
export function race(rounds: number, contestants: (() => unknown)[]): number[] {
  const times = contestants.map(() => []);
  for (let round = -3; round < rounds; round++) {
    for (const [index, run] of contestants.entries()) {
      const began = performance.now();
      run();
      if (round >= 0) times[index].push(performance.now() - began);
    }
  }
  return times.map(median);
}
