import { type Level, parseLevel } from "skerry";
import { describeError } from "../page.js";
import { type JsonPath, readText, withValue } from "./level-text.js";
import type { Project } from "./project.js";

const MOST_UNDOS = 200;
/** Changes of one kind that come this close together, in milliseconds, are undone as one. */
const PAUSE = 1500;

export interface History {
  /** Oldest first, with the present last. */
  readonly past: Project[];
  readonly future: Project[];
}

/** The project, its history, and what its level means. Every panel changes it through here, and hears of all changes. */
export class Workbench {
  readonly history: History;
  /** What the level's text says, unless its brackets or commas are wrong. */
  written: Record<string, unknown> | undefined;
  /** The last level that had no mistakes. */
  level: Level = parseLevel("{}");
  /** What is wrong with the level now, if anything. */
  problem = "";
  private readonly listeners: (() => void)[] = [];
  private last = { kind: "", time: 0 };

  constructor(history: History) {
    this.history = history;
    this.announce();
  }

  get project(): Project {
    return this.history.past[this.history.past.length - 1];
  }

  /** The listener is also called at once. */
  onChange(listener: () => void): void {
    this.listeners.push(listener);
    listener();
  }

  commit(project: Project, kind = ""): void {
    const { past, future } = this.history;
    const time = performance.now();
    if (kind !== "" && kind === this.last.kind && time - this.last.time < PAUSE) past.pop();
    this.last = { kind, time };
    if (past.push(project) > MOST_UNDOS) past.shift();
    future.length = 0;
    this.announce();
  }

  /** Changes values of the level, as one step. See `withValue`. */
  set(...changes: [path: JsonPath, value: unknown][]): void {
    if (!this.written) throw new Error("The level's text has a mistake. Mend it under Text, or undo.");
    const level = changes.reduce((text, [path, value]) => withValue(text, path, value), this.project.level);
    if (level !== this.project.level) this.commit({ ...this.project, level });
  }

  append(list: JsonPath, item: unknown): void {
    this.set([[...list, -1], item]);
  }

  undo(): void {
    if (this.history.past.length > 1) this.move(this.history.past, this.history.future);
  }

  redo(): void {
    this.move(this.history.future, this.history.past);
  }

  private move(from: Project[], to: Project[]): void {
    to.push(...from.splice(-1));
    this.last.kind = "";
    this.announce();
  }

  private announce(): void {
    this.written = readText(this.project.level);
    try {
      this.level = parseLevel(this.project.level);
      this.problem = "";
    } catch (error) {
      this.problem = describeError(error);
    }
    for (const listener of this.listeners) listener();
  }
}
