import { createStore, get, set } from "idb-keyval";
import type { UndoHistory } from "./project-store.js";

const DRAFT_VERSION = 1;
/** How many undo steps, and how many redo steps, survive a reload. */
const MAX_STORED_STEPS = 40;
const KEY = `draft-${DRAFT_VERSION}`;

const database = createStore("skerry", "editor");
/** A draft that the browser refused to store. Kept here, it at least survives closing and reopening the editor. */
let unstored: UndoHistory | undefined;

/** The editor's work and undo history, as last stored in this browser's IndexedDB. */
export async function loadDraft(): Promise<UndoHistory | undefined> {
  try {
    return unstored ?? (await get<UndoHistory>(KEY, database));
  } catch {
    return undefined;
  }
}

/** Resolves to false if the browser forbids storage, as in a sandboxed frame, or has no room. */
export async function saveDraft({ past, future }: UndoHistory): Promise<boolean> {
  const draft = { past: past.slice(-MAX_STORED_STEPS), future: future.slice(-MAX_STORED_STEPS) };
  try {
    await set(KEY, draft, database);
    unstored = undefined;
    return true;
  } catch {
    unstored = draft;
    return false;
  }
}
