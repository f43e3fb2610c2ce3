export type Listener<Event> = (event: Event) => void;

/** The side of a queue that systems emit events on. */
export type EventSink<Events> = Pick<EventQueue<Events>, "hasListeners" | "emit">;

/**
 * Holds events until the step or call that caused them is over, so that a listener may safely change the world.
 * `Events` maps each event's name to its data.
 */
export class EventQueue<Events> {
  private readonly listeners = new Map<keyof Events, Set<Listener<never>>>();
  private readonly pending: { readonly name: keyof Events; readonly event: unknown }[] = [];
  private isFlushing = false;

  /** Returns a function that stops the listening. */
  on<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>): () => void {
    const listeners = this.listeners.get(name) ?? new Set();
    // Wrapped, so that a function which subscribes twice has two independent subscriptions.
    const entry: Listener<Events[Name]> = (event) => listener(event);
    this.listeners.set(name, listeners.add(entry));
    return () => void listeners.delete(entry);
  }

  /** Check this before building an event, to skip the cost when nobody listens. */
  hasListeners(name: keyof Events): boolean {
    return (this.listeners.get(name)?.size ?? 0) > 0;
  }

  emit<Name extends keyof Events>(name: Name, event: Events[Name]): void {
    this.pending.push({ name, event });
  }

  /** If a listener throws, the others still get every event, and the first error is then thrown on. */
  flush(): void {
    if (this.pending.length === 0 || this.isFlushing) return;
    this.isFlushing = true;
    const errors: unknown[] = [];
    for (const { name, event } of this.pending) {
      for (const listener of this.listeners.get(name) ?? []) {
        try {
          listener(event as never);
        } catch (error) {
          errors.push(error);
        }
      }
    }
    this.pending.length = 0;
    this.isFlushing = false;
    if (errors.length > 0) throw errors[0];
  }

  clear(): void {
    for (const listeners of this.listeners.values()) listeners.clear();
  }
}
