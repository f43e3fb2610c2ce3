import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { createIsland, type Island, loadIsland, parseLevel } from "skerry";
import type { IslandView } from "skerry/babylon";
import { chosenQuality, type UrlOptions, urlWith } from "./address.js";
import type { Editor } from "./editor/editor.js";
import { createEngine, createWebGpuEngine } from "./engine.js";
import { startGame } from "./game.js";
import { hideLoading, showFailure, showProgress } from "./hud/loading.js";
import { showMessage } from "./hud/notice.js";
import { type LevelSource, loadLevelSource } from "./levels.js";
import { describeError } from "./page.js";
import { createFileReader, findSave, levelFromFiles, readFiles } from "./user-files.js";

declare global {
  interface Window {
    /** For the console and for tests. `island` and `view` are set once `ready` has resolved. */
    skerry: { island?: Island; view?: IslandView; ready: Promise<void> };
  }
}

/** The editor's default time of day, when shadows show the shape of the ground well. */
const EDITING_HOUR = 15.5;

/**
 * Switches the page between playing an island and the editor. What is open stays open until its replacement has loaded,
 * so a failed load loses nothing.
 */
export class Session {
  private readonly options: UrlOptions;
  private engine: AbstractEngine | undefined;
  private currentSource: LevelSource | undefined;
  private editor: Editor | undefined;

  constructor(options: UrlOptions) {
    this.options = options;
  }

  /** Runs `work` after all work queued before it, and shows any error to the user. */
  queue(work: () => Promise<void>): void {
    window.skerry.ready = window.skerry.ready.catch(() => {}).then(work);
    window.skerry.ready.catch((error) => {
      if (!this.editor && window.skerry.view?.root.isDisposed() !== false) return showFailure(error);
      hideLoading();
      (this.editor?.showMessage ?? showMessage)(describeError(error));
    });
  }

  async playLevelInUrl(): Promise<void> {
    await this.playLevel(await this.loadLevelInUrl(), this.options, this.options.level);
  }

  /** Opens a save, a level or a heightmap. While the editor is open, all but a save goes to the editor. */
  async openFiles(chosen: readonly File[]): Promise<void> {
    const files = await readFiles(chosen);
    const save = findSave(files);
    if (save) {
      const island = await loadIsland(save, { onProgress: showProgress });
      const source = { text: JSON.stringify(island.level, null, 2), readFile: createFileReader(new Map()) };
      await this.playIsland(island, source, { ...this.options, view: undefined });
    } else if (this.editor) await this.editor.openFiles(files);
    else await this.playLevel(levelFromFiles(files), { ...this.options, view: "aerial" });
  }

  async edit(): Promise<void> {
    if (this.editor) return;
    const [{ openEditor }, engine] = await Promise.all([import("./editor/editor.js"), this.startEngine()]);
    const { currentSource, options } = this;
    this.close();
    document.exitPointerLock?.();
    markUrlAsEditing();
    this.editor = await openEditor(engine, {
      source: async () => currentSource ?? this.loadLevelInUrl(),
      resumeDraft: currentSource === undefined && (isReloadOrBack() || !/[?&](level|seed)=/.test(location.search)),
      viewOptions: { quality: chosenQuality(options), timeOfDay: options.time ?? EDITING_HOUR },
      play: (level) => this.queue(() => this.playLevel(level, { ...options, view: undefined })),
    });
    hideLoading();
    await this.editor.ready;
  }

  private async loadLevelInUrl(): Promise<LevelSource> {
    return { ...(await loadLevelSource(this.options.level)), seed: this.options.seed };
  }

  private async playLevel(source: LevelSource, options: UrlOptions, levelName?: string): Promise<void> {
    await this.startEngine();
    const level = parseLevel(source.text);
    const island = await createIsland(
      { ...level, seed: source.seed ?? level.seed },
      { onProgress: showProgress, readFile: source.readFile },
    );
    // The user's own level starts on its scripted camera tour, if it has one, and not at a viewpoint.
    const hasOwnTour = levelName === undefined && level.tour.length > 0;
    await this.playIsland(island, source, hasOwnTour ? { ...options, view: undefined } : options, levelName);
  }

  private async playIsland(
    island: Island,
    source: LevelSource,
    options: UrlOptions,
    levelName?: string,
  ): Promise<void> {
    const engine = await this.startEngine();
    this.close();
    this.currentSource = source;
    window.skerry.island = island;
    window.skerry.view = await startGame(engine, island, options, {
      levelName,
      edit: () => this.queue(() => this.edit()),
    });
    document.title = `${island.level.name} · Skerry`;
    hideLoading();
  }

  private async startEngine(): Promise<AbstractEngine> {
    this.engine ??= this.options.engine === "webgpu" ? await createWebGpuEngine() : createEngine();
    return this.engine;
  }

  private close(): void {
    this.engine?.stopRenderLoop();
    if (this.editor) this.editor.close();
    else {
      window.skerry.view?.root.getScene().dispose();
      window.skerry.island?.dispose();
    }
    this.editor = undefined;
    Object.assign(window.skerry, { island: undefined, view: undefined });
  }
}

/** With `edit` in the URL, a reload comes back to the editor. */
function markUrlAsEditing(): void {
  try {
    history.replaceState(null, "", urlWith({ edit: "1" }));
  } catch {
    // An embedded page may be refused a change of URL. A reload then opens the game instead.
  }
}

/** Whether the page was reloaded or reached by Back or Forward, rather than opened from a link. */
function isReloadOrBack(): boolean {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return navigation?.type !== "navigate";
}
