import { SkerryError } from "../../core/errors.js";

/** The game's own systems, which run after Skerry's in each step, in the order in which they were added. */
export class GameSystems<Island> {
  isRunning = false;
  private readonly entries = new Set<{ readonly system: (island: Island) => void }>();

  add(system: (island: Island) => void): { remove(): void } {
    if (typeof system !== "function")
      throw new SkerryError("invalid-argument", "addSystem: give a function, such as (island) => { ... }.");
    const entry = { system };
    this.entries.add(entry);
    return { remove: () => void this.entries.delete(entry) };
  }

  /**
   * Runs `first` and then each system, whatever any of them throws, and then throws the first error on. A system that is
   * added meanwhile starts in the next step.
   */
  runAfter(first: () => void, island: Island): void {
    if (this.entries.size === 0) {
      first();
      return;
    }
    const errors: unknown[] = [];
    const attempt = (work: (island: Island) => void): void => {
      try {
        work(island);
      } catch (error) {
        errors.push(error);
      }
    };
    const entries = [...this.entries];
    attempt(first);
    this.isRunning = true;
    for (const entry of entries) if (this.entries.has(entry)) attempt(entry.system);
    this.isRunning = false;
    if (errors.length > 0) throw errors[0];
  }

  clear(): void {
    this.entries.clear();
  }
}
