import type { Scene } from "@babylonjs/core/scene.js";
import { createIsland, type Island, type Progress } from "skerry";
import { attachIsland, type IslandView, type ViewOptions } from "skerry/babylon";
import { describeError } from "../page.js";
import { createFileReader } from "../user-files.js";
import type { Project } from "./project.js";
import type { ProjectStore } from "./project-store.js";

/** The island is generated again once the level has gone this long without a change. */
const DEBOUNCE_MILLISECONDS = 700;

export interface ShownIsland {
  readonly island: Island;
  readonly view: IslandView;
}

/** Generates and shows the island of the level that is being edited, with its simulation paused at the start. */
export class Preview {
  shown: ShownIsland | undefined;
  /** Set while an island is being generated. */
  progress: Progress | undefined;
  /** The error from the last generation, or "". */
  problem = "";
  /** Whether a change to the level regenerates the island automatically. */
  isLive = true;
  /** False while a new island's graphics are loading, so that the canvas keeps the old island's last frame. */
  isDrawable = false;
  private readonly scene: Scene;
  private readonly store: ProjectStore;
  private readonly options: ViewOptions;
  private readonly listeners: (() => void)[] = [];
  private builtFrom: { readonly level: string; readonly files: Project["files"] } | undefined;
  private pendingBuild: { readonly stop: AbortController; readonly done: Promise<void> } | undefined;
  private timer: number | undefined;

  constructor(scene: Scene, store: ProjectStore, options: ViewOptions) {
    this.scene = scene;
    this.store = store;
    this.options = options;
    let lastProject = store.project;
    store.onChange(() => {
      const { level, files } = store.project;
      if (level !== lastProject.level || files !== lastProject.files) this.schedule();
      lastProject = store.project;
    });
  }

  /** Whether the island that is shown was generated from the project as it is now. */
  get isCurrent(): boolean {
    const { level, project, problem } = this.store;
    return problem === "" && this.builtFrom?.level === JSON.stringify(level) && this.builtFrom.files === project.files;
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  /** Generates the island if it is out of date. Resolves when that has finished, failed or been cancelled. */
  update(): Promise<void> {
    clearTimeout(this.timer);
    if (!this.pendingBuild && !this.isCurrent && this.store.problem === "") {
      const stop = new AbortController();
      this.pendingBuild = { stop, done: this.build(stop.signal) };
    }
    return this.pendingBuild?.done ?? Promise.resolve();
  }

  /** The up-to-date island. Rejects if the level has an error, or its generation is cancelled. */
  async current(): Promise<Island> {
    await this.update();
    if (this.shown && this.isCurrent) return this.shown.island;
    throw new Error(this.store.problem || this.problem || "Cancelled.");
  }

  /** Cancels any generation, and starts another after the debounce delay if the preview is live. */
  schedule(): void {
    this.cancel();
    if (this.isLive) this.timer = window.setTimeout(() => this.update(), DEBOUNCE_MILLISECONDS);
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.pendingBuild?.stop.abort();
    this.pendingBuild = undefined;
    this.setStatus(undefined, "");
  }

  /** Marks the shown island as out of date, for a tool that edits it directly to give instant feedback. */
  invalidate(): void {
    this.cancel();
    this.builtFrom = undefined;
  }

  dispose(): void {
    this.cancel();
    this.shown?.view.dispose();
    this.shown?.island.dispose();
  }

  private async build(signal: AbortSignal): Promise<void> {
    const { level, project } = this.store;
    const onProgress = (progress: Progress): void => void (signal.aborted || this.setStatus(progress, ""));
    let problem = "";
    try {
      onProgress({ stage: "heights", fraction: 0 });
      const island = await createIsland(level, { onProgress, signal, readFile: createFileReader(project.files) });
      if (signal.aborted) return island.dispose();
      this.builtFrom = { level: JSON.stringify(level), files: project.files };
      await this.show(island);
    } catch (error) {
      problem = describeError(error);
    }
    if (signal.aborted) return;
    this.pendingBuild = undefined;
    this.setStatus(undefined, problem);
  }

  private async show(island: Island): Promise<void> {
    this.isDrawable = false;
    this.shown?.view.dispose();
    this.shown?.island.dispose();
    const view = attachIsland(this.scene, island, { ...this.options, paused: true });
    this.shown = { island, view };
    // For the console and for tests.
    Object.assign(window.skerry, this.shown);
    this.setStatus(this.progress, "");
    await view.ready();
    if (this.shown.view === view) this.isDrawable = true;
  }

  private setStatus(progress: Progress | undefined, problem: string): void {
    Object.assign(this, { progress, problem });
    for (const listener of this.listeners) listener();
  }
}
