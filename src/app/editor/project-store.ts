import { type Level, parseLevel } from "skerry";
import { describeError } from "../page.js";
import { type JsonPath, parseJsonObject, withValue } from "./level-text.js";
import type { Project } from "./project.js";

const MAX_UNDO_STEPS = 200;
/** Commits with the same merge key that come this close together are undone as one. */
const MERGE_MILLISECONDS = 1500;

export interface UndoHistory {
  /** Oldest first, with the present last. */
  readonly past: Project[];
  /** What has been undone, with the next to redo last. */
  readonly future: Project[];
}

/**
 * Holds the editor's project, its undo history and its parsed level. Every panel makes its changes through the store,
 * and listens to it for the others' changes.
 */
export class ProjectStore {
  readonly history: UndoHistory;
  /** The level's text as plain JSON, with no validation or defaults. Undefined if the text has a syntax error. */
  levelJson: Record<string, unknown> | undefined;
  /** The last version of the level that was valid, with its defaults filled in. */
  level: Level = parseLevel("{}");
  /** The error in the level's current text, or "". */
  problem = "";
  private readonly listeners: (() => void)[] = [];
  private lastCommit = { mergeKey: "", time: 0 };

  constructor(history: UndoHistory) {
    this.history = history;
    this.parseAndNotify();
  }

  get project(): Project {
    return this.history.past[this.history.past.length - 1];
  }

  /** The listener is also called at once. */
  onChange(listener: () => void): void {
    this.listeners.push(listener);
    listener();
  }

  /** Adds an undo step. Quick successive commits with the same `mergeKey`, such as keystrokes, share one step. */
  commit(project: Project, mergeKey = ""): void {
    const { past, future } = this.history;
    const time = performance.now();
    if (mergeKey !== "" && mergeKey === this.lastCommit.mergeKey && time - this.lastCommit.time < MERGE_MILLISECONDS)
      past.pop();
    this.lastCommit = { mergeKey, time };
    if (past.push(project) > MAX_UNDO_STEPS) past.shift();
    future.length = 0;
    this.parseAndNotify();
  }

  /** Sets values in the level, as one undo step. An undefined value removes its key. */
  set(...changes: [path: JsonPath, value: unknown][]): void {
    if (!this.levelJson) throw new Error("The level's text has a mistake. Mend it under Text, or undo.");
    const level = changes.reduce((text, [path, value]) => withValue(text, path, value), this.project.level);
    if (level !== this.project.level) this.commit({ ...this.project, level });
  }

  append(list: JsonPath, item: unknown): void {
    this.set([[...list, -1], item]);
  }

  undo(): void {
    if (this.history.past.length > 1) this.moveStep(this.history.past, this.history.future);
  }

  redo(): void {
    this.moveStep(this.history.future, this.history.past);
  }

  private moveStep(from: Project[], to: Project[]): void {
    to.push(...from.splice(-1));
    this.lastCommit.mergeKey = "";
    this.parseAndNotify();
  }

  private parseAndNotify(): void {
    this.levelJson = parseJsonObject(this.project.level);
    try {
      this.level = parseLevel(this.project.level);
      this.problem = "";
    } catch (error) {
      this.problem = describeError(error);
    }
    for (const listener of this.listeners) listener();
  }
}
