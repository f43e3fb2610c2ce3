import type { Island, Progress } from "skerry";
import { describeError } from "../page.js";
import { button, make, row } from "./dom.js";
import type { Preview } from "./preview.js";

export interface JobOptions {
  readonly signal: AbortSignal;
  onProgress(progress: Progress): void;
}

/** A button for long work, with its progress, a way to cancel it, and what came of it. */
export function createJob(name: string, work: (options: JobOptions) => Promise<string>): HTMLElement {
  const bar = make("progress", { hidden: true });
  const outcome = make("p", { className: "note", role: "status" });
  let running: AbortController | undefined;
  const start = button(name, () => (running ? running.abort() : run()));
  start.className = "main";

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

  return make("div", {}, row(start, bar), outcome);
}

/** The island of the level, as part of a job whose cancelling also stops the preview. */
export async function islandFor(preview: Preview, { signal }: JobOptions): Promise<Island> {
  const cancel = (): void => preview.cancel();
  signal.addEventListener("abort", cancel);
  return preview.current().finally(() => signal.removeEventListener("abort", cancel));
}
