export type Listener<Event> = (event: Event) => void;

/** The side of a queue that a subject raises its own events on. */
export type EventSink<Events> = Pick<EventQueue<Events>, "hasListeners" | "emit">;

/**
 * Holds events until the world is whole again, so that a listener may change it. `Events` gives what each
 * name carries.
 */
export class EventQueue<Events> {
  private readonly listeners = new Map<keyof Events, Set<Listener<never>>>();
  private readonly waiting: { readonly name: keyof Events; readonly event: unknown }[] = [];
  private isDelivering = false;

  /** Returns a function that stops the listening. */
  on<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>): () => void {
    const listeners = this.listeners.get(name) ?? new Set();
    // Wrapped, so that a function which listens twice can be stopped twice.
    const entry: Listener<Events[Name]> = (event) => listener(event);
    this.listeners.set(name, listeners.add(entry));
    return () => void listeners.delete(entry);
  }

  /** Ask first, since an event that nobody hears is not worth making. */
  hasListeners(name: keyof Events): boolean {
    return (this.listeners.get(name)?.size ?? 0) > 0;
  }

  emit<Name extends keyof Events>(name: Name, event: Events[Name]): void {
    this.waiting.push({ name, event });
  }

  /** If a listener throws, the others still hear everything, and the first error is then thrown on. */
  flush(): void {
    if (this.waiting.length === 0 || this.isDelivering) return;
    this.isDelivering = true;
    const errors: unknown[] = [];
    for (const { name, event } of this.waiting) {
      for (const listener of this.listeners.get(name) ?? []) {
        try {
          listener(event as never);
        } catch (error) {
          errors.push(error);
        }
      }
    }
    this.waiting.length = 0;
    this.isDelivering = false;
    if (errors.length > 0) throw errors[0];
  }

  clear(): void {
    for (const listeners of this.listeners.values()) listeners.clear();
  }
}
