import { SLICE_MILLISECONDS } from "../core/task.js";

/** Work that is spread over frames: a generator that yields wherever it can be paused. */
export type FrameTask = Generator<void, void, void>;

/** A queue of time-sliced tasks, which keeps the view's slower work from stalling a frame. */
export class FrameTaskQueue {
  private pending = new Map<object, FrameTask>();
  private readonly urgentOwners = new Set<object>();

  /** Queues a task. `owner` is any object that serves as its key, and a new task replaces that owner's old one. */
  set(owner: object, task: FrameTask): void {
    this.pending.set(owner, task);
  }

  /**
   * Queues a task ahead of all that are not urgent. It is for work that leaves a hole in the picture until it is done.
   */
  setUrgent(owner: object, task: FrameTask): void {
    this.urgentOwners.add(owner);
    const all = [...this.pending.set(owner, task)];
    this.pending = new Map([...all.filter(([each]) => this.urgentOwners.has(each)), ...all]);
  }

  get hasUrgent(): boolean {
    return this.urgentOwners.size > 0;
  }

  has(owner: object): boolean {
    return this.pending.has(owner);
  }

  cancel(owner: object): void {
    this.pending.delete(owner);
    this.urgentOwners.delete(owner);
  }

  clear(): void {
    this.pending.clear();
    this.urgentOwners.clear();
  }

  /** Runs every task to its end, in slices that leave the page responsive. */
  async finish(): Promise<void> {
    while (!this.runUntil(performance.now() + SLICE_MILLISECONDS)) await new Promise((resume) => setTimeout(resume));
  }

  /** Runs tasks in order until `performance.now()` passes the deadline. Returns whether all are done. */
  runUntil(deadline: number): boolean {
    for (const [owner, task] of this.pending) {
      while (!task.next().done) if (performance.now() > deadline) return false;
      if (this.pending.get(owner) === task) this.cancel(owner);
      if (performance.now() > deadline) break;
    }
    return this.pending.size === 0;
  }
}
