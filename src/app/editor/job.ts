import type { Island, Progress } from "skerry";
import { describeError } from "../page.js";
import { button, createElement, row } from "./dom.js";
import type { Preview } from "./preview.js";

export interface JobOptions {
  readonly signal: AbortSignal;
  onProgress(progress: Progress): void;
}

/** A button that runs a long task, with a progress bar and Cancel. The text that `work` returns is shown below. */
export function createJobButton(name: string, work: (options: JobOptions) => Promise<string>): HTMLElement {
  const bar = createElement("progress", { hidden: true });
  const outcome = createElement("p", { className: "note", role: "status" });
  let running: AbortController | undefined;
  const start = button(name, () => (running ? running.abort() : run()));
  start.className = "primary";

  async function run(): Promise<void> {
    running = new AbortController();
    const { signal } = running;
    start.textContent = "Cancel";
    Object.assign(outcome, { className: "note", textContent: "" });
    bar.hidden = false;
    bar.removeAttribute("value");
    try {
      outcome.textContent = await work({
        signal,
        onProgress: ({ fraction }) => Object.assign(bar, { value: fraction }),
      });
    } catch (error) {
      Object.assign(
        outcome,
        signal.aborted ? { textContent: "Cancelled." } : { className: "problem", textContent: describeError(error) },
      );
    }
    running = undefined;
    start.textContent = name;
    bar.hidden = true;
  }

  return createElement("div", {}, row(start, bar), outcome);
}

/** Waits until the island on screen matches the edited level. Cancelling the job also cancels its generation. */
export async function currentIsland(preview: Preview, { signal }: JobOptions): Promise<Island> {
  const cancel = (): void => preview.cancel();
  signal.addEventListener("abort", cancel);
  return preview.current().finally(() => signal.removeEventListener("abort", cancel));
}
