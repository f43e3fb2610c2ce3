import { SkerryError } from "../core/errors.js";
import type { EventQueue, Listener } from "../core/events.js";
import type { Bounds } from "../core/geometry.js";
import { didYouMean } from "../core/nearest-name.js";
import { FOREST_EVENTS, type ForestEvents } from "../forest/events.js";

/** What `island.on` can listen for, and what each event carries. */
export interface IslandEvents extends ForestEvents {
  /** An edit has changed the ground somewhere within these bounds. */
  groundChanged: Bounds;
}

const NAMES: readonly string[] = [...FOREST_EVENTS, "groundChanged"];

export function listen<Name extends keyof IslandEvents>(
  events: EventQueue<IslandEvents>,
  name: Name,
  listener: Listener<IslandEvents[Name]>,
): () => void {
  if (!NAMES.includes(name)) {
    const typed = String(name).slice(0, 40);
    const remedy = `${didYouMean(typed, NAMES)}The events are ${NAMES.join(", ")}.`;
    throw new SkerryError("invalid-argument", `on: there is no event "${typed}". ${remedy}`);
  }
  if (typeof listener !== "function") throw new SkerryError("invalid-argument", "on: the listener must be a function.");
  return events.on(name, listener);
}
