import { createStore, get, set } from "idb-keyval";
import type { UndoHistory } from "./project-store.js";

const DRAFT_VERSION = 1;
/** How many undo steps, and how many redo steps, survive a reload. */
const MAX_STORED_STEPS = 40;
const KEY = `draft-${DRAFT_VERSION}`;

const database = createStore("skerry", "editor");

/** The editor's work and undo history, as last stored in this browser's IndexedDB. */
export function loadDraft(): Promise<UndoHistory | undefined> {
  return (async () => get<UndoHistory>(KEY, database))().catch(() => undefined);
}

/** Rejects if the browser refuses storage, or has no room. */
export async function saveDraft({ past, future }: UndoHistory): Promise<void> {
  await set(KEY, { past: past.slice(-MAX_STORED_STEPS), future: future.slice(-MAX_STORED_STEPS) }, database);
}
