import type { Progress } from "../core/task.js";

const BAR_WIDTH = 24;

/** Shows progress on stderr: a bar in a terminal, and one line for each stage in a log. */
export function createProgressPrinter(): (progress: Progress) => void {
  let lastStage = "";
  return ({ stage, fraction }) => {
    const percent = `${Math.round(100 * fraction)}%`.padStart(4);
    if (process.stderr.isTTY) {
      const bar = "█".repeat(Math.round(BAR_WIDTH * fraction)).padEnd(BAR_WIDTH, "░");
      // Returns to the start of the line and erases it, so that the bar is redrawn in place.
      process.stderr.write(`\r\x1b[K${fraction < 1 ? `${bar} ${percent} ${stage}` : ""}`);
    } else if (stage !== lastStage) process.stderr.write(`${percent} ${stage}\n`);
    lastStage = stage;
  };
}
