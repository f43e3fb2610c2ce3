import { type Remote, wrap } from "comlink";

/** A `?worker&inline` import, which is the one form that survives being bundled again by a host. */
export type WorkerModule = Promise<{ default: new () => Worker }>;

/** What every worker exposes, besides its own work. */
export interface Wakeable {
  wake(): void;
}

export interface RunningWorker<Api> {
  readonly api: Remote<Api>;
  stop(): void;
}

/**
 * Starts a worker, or gives undefined where there are none or the page's policy forbids them.
 * The caller then does the same work on its own thread.
 */
export async function startWorker<Api extends Wakeable>(
  load: () => WorkerModule,
): Promise<RunningWorker<Api> | undefined> {
  if (typeof Worker === "undefined") return undefined;
  let worker: Worker | undefined;
  try {
    worker = new (await load()).default();
    const api = wrap<Api>(worker);
    const failure = new Promise((_, reject) => worker?.addEventListener("error", reject));
    await Promise.race([(api as Remote<Wakeable>).wake(), failure]);
    return { api, stop: () => worker?.terminate() };
  } catch {
    worker?.terminate();
    return undefined;
  }
}

/** Settles as the promise does, unless the signal aborts first. */
export function unlessAborted<Result>(promise: Promise<Result>, signal?: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    if (signal?.aborted) abort();
    signal?.addEventListener("abort", abort, { once: true });
    promise.then(resolve, reject).finally(() => signal?.removeEventListener("abort", abort));
  });
}
