import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { createIsland, type Island, loadIsland, parseLevel } from "skerry";
import type { IslandView } from "skerry/babylon";
import { type Address, addressWith, chosenQuality } from "./address.js";
import type { Editor } from "./editor/editor.js";
import { createEngine, createWebGpuEngine } from "./engine.js";
import { play } from "./game.js";
import { hideLoading, showFailure, showProgress } from "./hud/loading.js";
import { say } from "./hud/notice.js";
import { levelNamed, type Playable } from "./levels.js";
import { levelFromFiles, readerOf, readFiles, saveIn } from "./own-files.js";
import { describeError } from "./page.js";

declare global {
  interface Window {
    /** For the console and for tests. The island and the view are there once `ready` has resolved. */
    skerry: { island?: Island; view?: IslandView; ready: Promise<void> };
  }
}

/** The hour that the editor shows, when shadows make the shape of the ground plain. */
const EDITING_HOUR = 15.5;

/** What the page has open: an island that is being played, or the editor. Each stays until its successor is made. */
export class Session {
  private readonly address: Address;
  private engine: AbstractEngine | undefined;
  private playing: Playable | undefined;
  private editor: Editor | undefined;

  constructor(address: Address) {
    this.address = address;
  }

  /** Does one thing at a time, and shows what goes wrong. */
  queue(work: () => Promise<void>): void {
    window.skerry.ready = window.skerry.ready.catch(() => {}).then(work);
    window.skerry.ready.catch((error) => {
      if (!this.editor && window.skerry.view?.root.isDisposed() !== false) return showFailure(error);
      hideLoading();
      (this.editor?.say ?? say)(describeError(error));
    });
  }

  async playAddress(): Promise<void> {
    await this.playLevel(await this.levelOfAddress(), this.address, this.address.level);
  }

  async openFiles(chosen: readonly File[]): Promise<void> {
    const files = await readFiles(chosen);
    const save = saveIn(files);
    if (save) {
      const island = await loadIsland(save, { onProgress: showProgress });
      const source = { text: JSON.stringify(island.level, null, 2), readFile: readerOf(new Map()) };
      await this.begin(island, source, { ...this.address, view: undefined });
    } else if (this.editor) await this.editor.openFiles(files);
    else await this.playLevel(levelFromFiles(files), { ...this.address, view: "aerial" });
  }

  async edit(): Promise<void> {
    if (this.editor) return;
    const [{ openEditor }, engine] = await Promise.all([import("./editor/editor.js"), this.startEngine()]);
    const { playing, address } = this;
    this.close();
    document.exitPointerLock?.();
    // So that a reload comes back to it.
    history.replaceState(null, "", addressWith({ edit: "1" }));
    this.editor = await openEditor(engine, {
      source: async () => playing ?? this.levelOfAddress(),
      resumes: playing === undefined && (isReturning() || !/[?&](level|seed)=/.test(location.search)),
      look: { quality: chosenQuality(address), timeOfDay: address.time ?? EDITING_HOUR },
      play: (level) => this.queue(() => this.playLevel(level, { ...address, view: undefined })),
    });
    hideLoading();
    await this.editor.ready;
  }

  private async levelOfAddress(): Promise<Playable> {
    return { ...(await levelNamed(this.address.level)), seed: this.address.seed };
  }

  private async playLevel(source: Playable, address: Address, levelName?: string): Promise<void> {
    await this.startEngine();
    const level = parseLevel(source.text);
    const island = await createIsland(
      { ...level, seed: source.seed ?? level.seed },
      { onProgress: showProgress, readFile: source.readFile },
    );
    const hasOwnTour = levelName === undefined && level.tour.length > 0;
    await this.begin(island, source, hasOwnTour ? { ...address, view: undefined } : address, levelName);
  }

  private async begin(island: Island, source: Playable, address: Address, levelName?: string): Promise<void> {
    const engine = await this.startEngine();
    this.close();
    this.playing = source;
    window.skerry.island = island;
    window.skerry.view = await play(engine, island, address, { levelName, edit: () => this.queue(() => this.edit()) });
    document.title = `${island.level.name} · Skerry`;
    hideLoading();
  }

  private async startEngine(): Promise<AbstractEngine> {
    this.engine ??= this.address.engine === "webgpu" ? await createWebGpuEngine() : createEngine();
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

/** Whether the page was reloaded or gone back to, and not opened by a link. */
function isReturning(): boolean {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return navigation?.type !== "navigate";
}
