import { runTask, type TaskOptions } from "../../core/task.js";
import { startWorker, startWorkers, type WorkerModule } from "../../core/workers.js";
import { type JobInput, type JobName, type JobResult, startJob } from "./jobs.js";
import type { SolverWorker } from "./solver.worker.js";

/** Those who do the jobs: workers where there are any, and else this thread, in slices. */
export interface Crew {
  readonly size: number;
  run<Name extends JobName>(
    name: Name,
    input: JobInput<Name>,
    options: TaskOptions,
    hand?: number,
  ): Promise<JobResult<Name>>;
}

const load = (): WorkerModule => import("./solver.worker.js?worker&inline");

/** Hires one worker, or one for each core, for as long as some work lasts. */
export async function withCrew<Result>(hands: "one" | "many", work: (crew: Crew) => Promise<Result>): Promise<Result> {
  const workers = hands === "many" ? await startWorkers<SolverWorker>(load) : [await startWorker<SolverWorker>(load)];
  const run: Crew["run"] = async (name, input, options, hand = 0) => {
    const answer = workers[hand]?.callWithProgress<unknown>(
      (api, report) => api.run(name, input, options.onProgress && report),
      options,
    );
    // An error loses its code on the way out of a worker, so on failure it is met again here.
    const result = await answer?.catch(() => undefined);
    return (result ?? (await runTask(startJob(name, input), options))) as JobResult<typeof name>;
  };
  try {
    return await work({ size: Math.max(1, workers.length), run });
  } finally {
    for (const worker of workers) worker?.stop();
  }
}
