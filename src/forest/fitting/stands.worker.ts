import { expose } from "comlink";
import { finishTask, type Progress } from "../../core/task.js";
import { type Job, type JobResults, startJob } from "./jobs.js";

// The worker that simulates stands (plots of trees) and fits them to field surveys, off the main thread.
const api = {
  /** Answers once the worker has loaded. */
  ping(): void {},
  run: (job: Job, onProgress: (progress: Progress) => void): JobResults[Job["kind"]] =>
    finishTask(startJob(job), onProgress),
};

export type StandsWorker = typeof api;

expose(api);
