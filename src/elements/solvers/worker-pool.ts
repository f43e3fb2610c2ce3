import { startWorkers } from "../../core/start-workers.js";
import { runTask, type TaskOptions } from "../../core/task.js";
import { startWorker, type WorkerModule } from "../../core/workers.js";
import { type JobInput, type JobName, type JobResult, startJob } from "./jobs.js";
import type { SolverWorker } from "./solver.worker.js";

/** Runs solver jobs in workers or, where there are none, in time slices on this thread. */
export interface WorkerPool {
  readonly size: number;
  run<Name extends JobName>(
    name: Name,
    input: JobInput<Name>,
    options: TaskOptions,
    workerIndex?: number,
  ): Promise<JobResult<Name>>;
}

const loadWorker = (): WorkerModule => import("./solver.worker.js?worker&inline");

/** Starts one worker, or one for each core, and stops them when `work` ends. */
export async function withWorkers<Result>(
  count: "one" | "many",
  work: (pool: WorkerPool) => Promise<Result>,
): Promise<Result> {
  const workers =
    count === "many" ? await startWorkers<SolverWorker>(loadWorker) : [await startWorker<SolverWorker>(loadWorker)];
  const run: WorkerPool["run"] = async (name, input, options, workerIndex = 0) => {
    const call = workers[workerIndex]?.callWithProgress<unknown>(
      (api, report) => api.run(name, input, options.onProgress && report),
      options,
    );
    // An error loses its code on the way out of a worker, so a failed job is run again here to throw it whole.
    const result = await call?.catch(() => undefined);
    return (result ?? (await runTask(startJob(name, input), options))) as JobResult<typeof name>;
  };
  try {
    return await work({ size: Math.max(1, workers.length), run });
  } finally {
    for (const worker of workers) worker?.stop();
  }
}
