import { expose } from "comlink";
import { finishTask, type Progress } from "../../core/task.js";
import { type JobInput, type JobName, startJob } from "./jobs.js";

// The worker that runs the fire and water solvers' jobs. `ping` lets the caller check that it has started.
const api = {
  ping(): void {},
  run: (name: JobName, input: JobInput<JobName>, onProgress?: (progress: Progress) => void): unknown =>
    finishTask(startJob(name, input), onProgress),
};

export type SolverWorker = typeof api;

expose(api);
