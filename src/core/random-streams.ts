import { createRandom, type Random, restoreRandom, type StreamState, saveRandom } from "./random.js";

/** The random streams that last as long as a world does, and so are saved with it. */
export class RandomStreams {
  private readonly seed: string;
  private readonly byName = new Map<string, { next: Random }>();

  constructor(seed: string) {
    this.seed = seed;
  }

  open(name: string): Random {
    // seedrandom cannot rewind a generator, only make another, so a system gets a wrapper that survives `restore`.
    const stream = { next: createRandom(this.seed, name) };
    this.byName.set(name, stream);
    return () => stream.next();
  }

  states(): Record<string, StreamState> {
    return Object.fromEntries([...this.byName].map(([name, { next }]) => [name, saveRandom(next)]));
  }

  /** A stream that is not among the states starts afresh. */
  restore(states: Readonly<Record<string, StreamState>>): void {
    for (const [name, stream] of this.byName) if (states[name]) stream.next = restoreRandom(states[name]);
  }
}
