import { SLICE_MILLISECONDS } from "../core/task.js";

/** Work that can be put down after any short step. */
export type Chore = Generator<void, void, void>;

/** Spreads the view's slower work over frames. */
export class Chores {
  private readonly waiting = new Map<object, Chore>();

  /** Each owner has one chore at a time, and a new one replaces the old. */
  set(owner: object, chore: Chore): void {
    this.waiting.set(owner, chore);
  }

  has(owner: object): boolean {
    return this.waiting.has(owner);
  }

  cancel(owner: object): void {
    this.waiting.delete(owner);
  }

  clear(): void {
    this.waiting.clear();
  }

  /** Does them all, in slices that leave the page responsive. */
  async finish(): Promise<void> {
    while (!this.workUntil(performance.now() + SLICE_MILLISECONDS)) await new Promise((resume) => setTimeout(resume));
  }

  /** Works, oldest chore first, until `performance.now()` passes the deadline. Returns whether all are done. */
  workUntil(deadline: number): boolean {
    for (const [owner, chore] of this.waiting) {
      while (!chore.next().done) if (performance.now() > deadline) return false;
      if (this.waiting.get(owner) === chore) this.waiting.delete(owner);
      if (performance.now() > deadline) break;
    }
    return this.waiting.size === 0;
  }
}
