import type { Task } from "../../core/task.js";
import { breed, climb } from "./genetic/breed.js";
import { solveGuided } from "./guided/guided.js";
import { recoverValues } from "./network/recover.js";
import { train } from "./network/train.js";

/** The solvers' long tasks. Each takes and returns plain data, so it can run in a worker. */
const JOBS = { guided: solveGuided, breed, climb, train, recover: recoverValues };

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>;
export type JobResult<Name extends JobName> =
  ReturnType<(typeof JOBS)[Name]> extends Task<infer Result> ? Result : never;

export function startJob<Name extends JobName>(name: Name, input: JobInput<Name>): Task<JobResult<Name>> {
  return (JOBS[name] as (...given: unknown[]) => Task<JobResult<Name>>)(...input);
}
