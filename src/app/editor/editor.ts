import "./editor.css";
import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { Scene } from "@babylonjs/core/scene.js";
import type { Island } from "skerry";
import type { ViewOptions } from "skerry/babylon";
import type { Playable } from "../levels.js";
import { type Files, readerOf } from "../own-files.js";
import { describeError, element } from "../page.js";
import { make } from "./dom.js";
import { keepDraft, recoverDraft } from "./drafts.js";
import { createMarker } from "./draw-marks.js";
import { gather } from "./gather.js";
import { type Mark, marksOf } from "./marks.js";
import { Orbit } from "./orbit.js";
import type { Desk } from "./panel.js";
import { followPointer } from "./pointer.js";
import { Preview } from "./preview.js";
import { createProject } from "./project.js";
import { createSidebar } from "./sidebar.js";
import { takeFiles } from "./take-files.js";
import { Workbench } from "./workbench.js";

export interface Editor {
  /** Resolves when the first island is shown, or has failed. */
  readonly ready: Promise<void>;
  openFiles(files: Files): Promise<void>;
  say(message: string): void;
  close(): void;
}

export interface EditorOptions {
  /** The level to edit. */
  readonly source: () => Promise<Playable>;
  /** Whether the work that the browser has kept comes before it, as after a reload. */
  readonly resumes: boolean;
  readonly look: ViewOptions;
  play(level: Playable): void;
}

const MESSAGE_MILLISECONDS = 8000;
const RESUMED = "This is your earlier work. To take up a file as it is now, drop it on the page.";
const UNKEPT = "This browser will not keep your work over a reload. Download the level, under Files.";

export async function openEditor(
  engine: AbstractEngine,
  { source, resumes, look, play }: EditorOptions,
): Promise<Editor> {
  const bench = new Workbench(await startingHistory(source, resumes));
  const [canvas, scene, closed] = [element("scene"), new Scene(engine), new AbortController()];
  scene.detachControl();
  const [orbit, preview] = [new Orbit(scene, canvas), new Preview(scene, bench, look)];
  const message = make("p", { id: "editor-message", role: "alert" });
  let timer: number | undefined;

  function say(text: string): void {
    message.textContent = text;
    clearTimeout(timer);
    timer = window.setTimeout(() => message.replaceChildren(), MESSAGE_MILLISECONDS);
  }

  if (resumes && bench.history.past.length > 1) say(RESUMED);

  const desk: Desk = {
    bench,
    preview,
    orbit,
    attempt<Result>(work: () => Result): Result | undefined {
      try {
        return work();
      } catch (error) {
        return void say(describeError(error));
      }
    },
  };
  const sidebar = createSidebar(desk, () =>
    play({ text: bench.project.level, readFile: readerOf(bench.project.files) }),
  );
  document.body.classList.add("editing");
  document.body.append(sidebar.element, message);
  const resizing = new ResizeObserver(() => engine.resize());
  resizing.observe(canvas);
  const island = (): Island | undefined => preview.shown?.island;
  const pointer = followPointer(
    canvas,
    orbit,
    { island, press: (at, event) => sidebar.panel.press?.(at, event) },
    closed.signal,
  );
  listenForUndo(bench, closed.signal);
  frameNewGround(desk);

  let marks: Mark[] = [];
  bench.onChange(() => {
    marks = marksOf(bench.level);
    document.title = `${bench.level.name} · Skerry editor`;
    keepDraft(bench.history).catch(() => say(UNKEPT));
  });
  let drawMarks: ReturnType<typeof createMarker> | undefined;
  engine.runRenderLoop(() => {
    if (!preview.shown || !preview.isDrawable) return;
    drawMarks ??= createMarker(preview.shown.view);
    orbit.update(preview.shown.island, pointer.gesture !== undefined);
    drawMarks(preview.shown.island, orbit.eye, [...(sidebar.panel.marks?.(pointer.at) ?? []), ...marks]);
    scene.render();
  });

  return {
    ready: preview.update(),
    openFiles: (files) => takeFiles(bench, files),
    say,
    close(): void {
      closed.abort();
      resizing.disconnect();
      engine.stopRenderLoop();
      preview.dispose();
      scene.dispose();
      for (const part of [sidebar.element, message]) part.remove();
      document.body.classList.remove("editing", "wide");
      engine.resize();
    },
  };
}

/** Earlier work is never dropped: when another level is opened, it is one undo away. */
async function startingHistory(source: EditorOptions["source"], resumes: boolean): Promise<Workbench["history"]> {
  const kept = await recoverDraft();
  if (kept && resumes) return kept;
  const { text, files } = await gather(await source());
  const last = kept?.past.at(-1);
  if (
    kept &&
    last?.level === text &&
    [...files.keys()].every((path) => last.files.get(path)?.length === files.get(path)?.length)
  )
    return kept;
  return { past: [...(kept?.past ?? []), createProject(text, files, last?.study)], future: [] };
}

function listenForUndo(bench: Workbench, signal: AbortSignal): void {
  const listener = (event: KeyboardEvent): void => {
    const key = event.key.toLowerCase();
    // A field that is being typed in has an undo of its own.
    const isTyping = event.target instanceof HTMLInputElement && /text|number/.test(event.target.type);
    if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y") || isTyping) return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) bench.redo();
    else bench.undo();
  };
  addEventListener("keydown", listener, { signal });
}

/** The camera stays where it is from one preview to the next, unless the map has changed its size. */
function frameNewGround({ preview, orbit }: Desk): void {
  let framed = "";
  preview.onChange(() => {
    const island = preview.shown?.island;
    if (!island || JSON.stringify(island.bounds) === framed) return;
    framed = JSON.stringify(island.bounds);
    orbit.frame(island.bounds);
    orbit.update(island);
  });
}
