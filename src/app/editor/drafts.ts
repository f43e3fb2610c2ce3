import { createStore, get, set } from "idb-keyval";
import type { History } from "./workbench.js";

const DRAFT_VERSION = 1;
/** Steps back, and forward, that outlive a reload. */
const KEPT_STEPS = 40;
const KEY = `draft-${DRAFT_VERSION}`;

const store = createStore("skerry", "editor");

/** What the editor last held in this browser. */
export function recoverDraft(): Promise<History | undefined> {
  return (async () => get<History>(KEY, store))().catch(() => undefined);
}

/** Rejects if the browser refuses storage, or has no room. */
export async function keepDraft({ past, future }: History): Promise<void> {
  await set(KEY, { past: past.slice(-KEPT_STEPS), future: future.slice(-KEPT_STEPS) }, store);
}
