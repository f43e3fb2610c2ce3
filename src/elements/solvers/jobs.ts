import type { Task } from "../../core/task.js";
import { breed, climb } from "./genetic/breed.js";
import { solveGuided } from "./guided/guided.js";
import { inferInitialValues } from "./network/recover.js";
import { train } from "./network/train.js";

/**
 * The long tasks of the solvers, which fit a map to scripted fire and water paths: the whole guided solver, the genetic
 * algorithm and its hill climbing, and the neural networks' training and inference. Each takes and returns plain data,
 * so it can run in a worker.
 */
const JOBS = { guided: solveGuided, breed, climb, train, infer: inferInitialValues };

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>;
export type JobResult<Name extends JobName> =
  ReturnType<(typeof JOBS)[Name]> extends Task<infer Result> ? Result : never;

export function startJob<Name extends JobName>(name: Name, input: JobInput<Name>): Task<JobResult<Name>> {
  return (JOBS[name] as (...given: unknown[]) => Task<JobResult<Name>>)(...input);
}
