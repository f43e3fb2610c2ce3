import type { Scene } from "@babylonjs/core/scene.js";
import { createIsland, type Island, type Progress } from "skerry";
import { attachIsland, type IslandView, type ViewOptions } from "skerry/babylon";
import { readerOf } from "../own-files.js";
import { describeError } from "../page.js";
import type { Project } from "./project.js";
import type { Workbench } from "./workbench.js";

/** Milliseconds without a change after which the island is made again. */
const PATIENCE = 700;

export interface Shown {
  readonly island: Island;
  readonly view: IslandView;
}

/** The island of the level that is being edited, as it is when a player arrives. It stands still. */
export class Preview {
  shown: Shown | undefined;
  /** Set while an island is being made. */
  progress: Progress | undefined;
  /** Why the level gave no island. */
  problem = "";
  /** Whether changes make a new island by themselves. */
  isLive = true;
  /** While a new view is streaming in, the canvas keeps the last picture of the old. */
  isDrawable = false;
  private readonly scene: Scene;
  private readonly bench: Workbench;
  private readonly options: ViewOptions;
  private readonly listeners: (() => void)[] = [];
  private madeFrom: { readonly level: string; readonly files: Project["files"] } | undefined;
  private making: { readonly stop: AbortController; readonly done: Promise<void> } | undefined;
  private timer: number | undefined;

  constructor(scene: Scene, bench: Workbench, options: ViewOptions) {
    this.scene = scene;
    this.bench = bench;
    this.options = options;
    let seen = bench.project;
    bench.onChange(() => {
      const { level, files } = bench.project;
      if (level !== seen.level || files !== seen.files) this.schedule();
      seen = bench.project;
    });
  }

  get isCurrent(): boolean {
    const { level, project, problem } = this.bench;
    return problem === "" && this.madeFrom?.level === JSON.stringify(level) && this.madeFrom.files === project.files;
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  /** Resolves once the island is that of the level, or cannot be, or the work is cancelled. */
  update(): Promise<void> {
    clearTimeout(this.timer);
    if (!this.making && !this.isCurrent && this.bench.problem === "") {
      const stop = new AbortController();
      this.making = { stop, done: this.make(stop.signal) };
    }
    return this.making?.done ?? Promise.resolve();
  }

  /** The island of the level as it now is. */
  async current(): Promise<Island> {
    await this.update();
    if (this.shown && this.isCurrent) return this.shown.island;
    throw new Error(this.bench.problem || this.problem || "Cancelled.");
  }

  schedule(): void {
    this.cancel();
    if (this.isLive) this.timer = window.setTimeout(() => this.update(), PATIENCE);
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.making?.stop.abort();
    this.making = undefined;
    this.report(undefined, "");
  }

  /** Lets a brush work on the island that is shown, which is then only a sketch of the level. */
  sketch(): Island | undefined {
    this.cancel();
    this.madeFrom = undefined;
    return this.shown?.island;
  }

  dispose(): void {
    this.cancel();
    this.shown?.view.dispose();
    this.shown?.island.dispose();
  }

  private async make(signal: AbortSignal): Promise<void> {
    const { level, project } = this.bench;
    const onProgress = (progress: Progress): void => void (signal.aborted || this.report(progress, ""));
    let problem = "";
    try {
      onProgress({ stage: "heights", fraction: 0 });
      const island = await createIsland(level, { onProgress, signal, readFile: readerOf(project.files) });
      if (signal.aborted) return island.dispose();
      this.madeFrom = { level: JSON.stringify(level), files: project.files };
      await this.show(island);
    } catch (error) {
      problem = describeError(error);
    }
    if (signal.aborted) return;
    this.making = undefined;
    this.report(undefined, problem);
  }

  private async show(island: Island): Promise<void> {
    this.isDrawable = false;
    this.shown?.view.dispose();
    this.shown?.island.dispose();
    const view = attachIsland(this.scene, island, { ...this.options, paused: true });
    this.shown = { island, view };
    Object.assign(window.skerry, this.shown);
    this.report(this.progress, "");
    await view.ready();
    if (this.shown.view === view) this.isDrawable = true;
  }

  private report(progress: Progress | undefined, problem: string): void {
    Object.assign(this, { progress, problem });
    for (const listener of this.listeners) listener();
  }
}
