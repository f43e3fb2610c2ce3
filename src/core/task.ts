import { SkerryError } from "./errors.js";

export interface Progress {
  /** The name of the stage under way. */
  readonly stage: string;
  /** How much of the whole task is done, from 0 to 1. */
  readonly fraction: number;
}

/** Long work that can be stepped by hand, finished at once, or run without freezing a page. */
export type Task<Result> = Generator<Progress, Result, void>;

export interface TaskOptions {
  readonly onProgress?: (progress: Progress) => void;
  readonly signal?: AbortSignal;
}

export const SLICE_MILLISECONDS = 30;

/** Throws early for options that would otherwise fail later with an obscure error. */
export function checkTaskOptions(method: string, { onProgress, signal }: TaskOptions): void {
  if (onProgress !== undefined && typeof onProgress !== "function")
    throw new SkerryError("invalid-argument", `${method}: onProgress must be a function.`);
  if (signal && !signal.throwIfAborted)
    throw new SkerryError("invalid-argument", `${method}: signal must be an AbortSignal, such as controller.signal.`);
}

export function finishTask<Result>(task: Task<Result>, onProgress?: TaskOptions["onProgress"]): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
    onProgress?.(step.value);
  }
}

/** Runs a task in slices, letting timers and input through between them. */
export async function runTask<Result>(task: Task<Result>, { onProgress, signal }: TaskOptions = {}): Promise<Result> {
  let sliceStart = performance.now();
  for (;;) {
    signal?.throwIfAborted();
    const step = task.next();
    if (step.done) return step.value;
    onProgress?.(step.value);
    if (performance.now() - sliceStart < SLICE_MILLISECONDS) continue;
    await new Promise((resume) => setTimeout(resume));
    sliceStart = performance.now();
  }
}

/** Options for one part of a longer job, whose progress runs between two fractions and may take another stage's name. */
export function reportingBetween(
  { onProgress, signal }: TaskOptions,
  from: number,
  to: number,
  stage?: string,
): TaskOptions {
  const report = (part: Progress): void =>
    onProgress?.({ stage: stage ?? part.stage, fraction: from + (to - from) * part.fraction });
  return { onProgress: report, signal };
}

/** Runs a task as the part of a larger one that lies between two fractions. */
export function* subtask<Result>(task: Task<Result>, from: number, to: number): Task<Result> {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
    yield { stage: step.value.stage, fraction: from + (to - from) * step.value.fraction };
  }
}
