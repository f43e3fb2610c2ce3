import { SLICE_MILLISECONDS } from "../core/task.js";

/** Work that can be put down after any short step. */
export type Chore = Generator<void, void, void>;

/** Spreads the view's slower work over frames. */
export class Chores {
  private waiting = new Map<object, Chore>();
  private readonly urgent = new Set<object>();

  /** Each owner has one chore at a time, and a new one replaces the old. */
  set(owner: object, chore: Chore): void {
    this.waiting.set(owner, chore);
  }

  /** The same for one without which there is a hole in the picture. It goes ahead of all but others like it. */
  rush(owner: object, chore: Chore): void {
    this.urgent.add(owner);
    const all = [...this.waiting.set(owner, chore)];
    this.waiting = new Map([...all.filter(([each]) => this.urgent.has(each)), ...all]);
  }

  get isRushed(): boolean {
    return this.urgent.size > 0;
  }

  has(owner: object): boolean {
    return this.waiting.has(owner);
  }

  cancel(owner: object): void {
    this.waiting.delete(owner);
    this.urgent.delete(owner);
  }

  clear(): void {
    this.waiting.clear();
    this.urgent.clear();
  }

  /** Does them all, in slices that leave the page responsive. */
  async finish(): Promise<void> {
    while (!this.workUntil(performance.now() + SLICE_MILLISECONDS)) await new Promise((resume) => setTimeout(resume));
  }

  /** Works, oldest chore first, until `performance.now()` passes the deadline. Returns whether all are done. */
  workUntil(deadline: number): boolean {
    for (const [owner, chore] of this.waiting) {
      while (!chore.next().done) if (performance.now() > deadline) return false;
      if (this.waiting.get(owner) === chore) this.cancel(owner);
      if (performance.now() > deadline) break;
    }
    return this.waiting.size === 0;
  }
}
