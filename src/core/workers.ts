import { proxy, type Remote, wrap } from "comlink";
import type { Progress, TaskOptions } from "./task.js";
import type { Thread } from "./threads.js";

/** A Vite `?worker&inline` import, the only kind of worker that still loads after a game bundles this library again. */
export type WorkerModule = Promise<{ default: new () => Worker }>;

/** Every worker answers a ping, which shows that it has started. */
export interface WorkerApi {
  ping(): void;
}

export interface RunningWorker<Api> {
  readonly api: Remote<Api>;
  /** Waits for a call, and rejects if the worker fails or is stopped first. */
  awaitCall<Result>(call: Promise<Result>): Promise<Result>;
  /** Like `awaitCall`, for a long call that reports its progress and can be aborted. */
  callWithProgress<Result>(
    call: (api: Remote<Api>, report: (progress: Progress) => void) => Promise<Result>,
    options: TaskOptions,
  ): Promise<Result>;
  stop(): void;
}

/**
 * Starts a worker, or gives undefined where there are none or the page's policy forbids them.
 * The caller then does the same work on its own thread.
 */
export async function startWorker<Api extends WorkerApi>(
  load: () => WorkerModule,
): Promise<RunningWorker<Api> | undefined> {
  return typeof Worker === "undefined" ? undefined : connect(load, startWebWorker);
}

export function startWebWorker(Bundled: new () => Worker, onError: () => void): Thread {
  const worker = new Bundled();
  worker.addEventListener("error", onError);
  return { port: worker, terminate: () => worker.terminate() };
}

/** Starts a worker with `start` and waits for its ping. It gives undefined if either fails. */
export async function connect<Api extends WorkerApi>(
  load: () => WorkerModule,
  start: typeof startWebWorker,
): Promise<RunningWorker<Api> | undefined> {
  const stopped = new AbortController();
  const stop = (): void => stopped.abort(new Error("A worker stopped before it had answered."));
  try {
    const worker = start((await load()).default, stop);
    stopped.signal.addEventListener("abort", () => worker.terminate());
    const api = wrap<Api>(worker.port);
    await unlessAborted((api as Remote<WorkerApi>).ping(), stopped.signal);
    const awaitCall: RunningWorker<Api>["awaitCall"] = (call) => unlessAborted(call, stopped.signal);
    const callWithProgress: RunningWorker<Api>["callWithProgress"] = (call, { onProgress, signal }) => {
      // Progress comes by a channel of its own, and could otherwise arrive after the result.
      let isWanted = true;
      const report = proxy((progress: Progress) => void (isWanted && onProgress?.(progress)));
      return unlessAborted(awaitCall(call(api, report)), signal).finally(() => {
        isWanted = false;
      });
    };
    return { api, awaitCall, callWithProgress, stop };
  } catch {
    stop();
    return undefined;
  }
}

/** Settles as the promise does, unless the signal aborts first. */
function unlessAborted<Result>(promise: Promise<Result>, signal?: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    if (signal?.aborted) abort();
    signal?.addEventListener("abort", abort, { once: true });
    promise.then(resolve, reject).finally(() => signal?.removeEventListener("abort", abort));
  });
}
