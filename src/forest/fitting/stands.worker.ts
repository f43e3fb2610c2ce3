import { expose } from "comlink";
import { finishTask, type Progress } from "../../core/task.js";
import { type Job, type JobResults, startJob } from "./jobs.js";

const api = {
  ping(): void {},
  run: (job: Job, onProgress: (progress: Progress) => void): JobResults[Job["kind"]] =>
    finishTask(startJob(job), onProgress),
};

export type StandsWorker = typeof api;

expose(api);
