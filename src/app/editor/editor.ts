import "./editor.css";
import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { Scene } from "@babylonjs/core/scene.js";
import type { Island } from "skerry";
import type { ViewOptions } from "skerry/babylon";
import type { LevelSource } from "../levels.js";
import { describeError, element } from "../page.js";
import { createFileReader, type UserFiles } from "../user-files.js";
import { collectLevelFiles } from "./collect-level-files.js";
import { createElement } from "./dom.js";
import { loadDraft, saveDraft } from "./drafts.js";
import { createGizmoRenderer } from "./gizmo-renderer.js";
import { type Gizmo, levelGizmos } from "./gizmos.js";
import { importFiles } from "./import-files.js";
import { OrbitCamera } from "./orbit-camera.js";
import type { EditorContext } from "./panel.js";
import { listenToPointer } from "./pointer.js";
import { Preview } from "./preview.js";
import { createProject } from "./project.js";
import { ProjectStore } from "./project-store.js";
import { createSidebar } from "./sidebar.js";

export interface Editor {
  /** Resolves when the first island is shown, or has failed. */
  readonly ready: Promise<void>;
  openFiles(files: UserFiles): Promise<void>;
  showMessage(message: string): void;
  close(): void;
}

export interface EditorOptions {
  /** The level to edit. */
  readonly source: () => Promise<LevelSource>;
  /** Whether to open the draft stored in the browser, if there is one, in place of `source`, as after a reload. */
  readonly resumeDraft: boolean;
  readonly viewOptions: ViewOptions;
  /** Called when the user presses Play. */
  play(level: LevelSource): void;
}

const MESSAGE_MILLISECONDS = 8000;
const RESUMED_MESSAGE = "This is your earlier work. To take up a file as it is now, drop it on the page.";
const NO_STORAGE_MESSAGE = "This browser will not keep your work over a reload. Download the level, under Files.";

/** Takes over the page with the level editor: a sidebar of panels beside a preview of the island. */
export async function openEditor(
  engine: AbstractEngine,
  { source, resumeDraft, viewOptions, play }: EditorOptions,
): Promise<Editor> {
  const store = new ProjectStore(await startingHistory(source, resumeDraft));
  const [canvas, scene, closed] = [element("scene"), new Scene(engine), new AbortController()];
  scene.detachControl();
  const [camera, preview] = [new OrbitCamera(scene, canvas), new Preview(scene, store, viewOptions)];
  const message = createElement("p", { id: "editor-message", role: "alert" });
  let timer: number | undefined;

  function showMessage(text: string): void {
    message.textContent = text;
    clearTimeout(timer);
    timer = window.setTimeout(() => message.replaceChildren(), MESSAGE_MILLISECONDS);
  }

  if (resumeDraft && store.history.past.length > 1) showMessage(RESUMED_MESSAGE);

  const context: EditorContext = {
    store,
    preview,
    camera,
    showMessage,
    tryOrReport<Result>(work: () => Result): Result | undefined {
      try {
        return work();
      } catch (error) {
        return void showMessage(describeError(error));
      }
    },
  };
  const sidebar = createSidebar(context, () =>
    play({ text: store.project.level, readFile: createFileReader(store.project.files) }),
  );
  document.body.classList.add("editing");
  document.body.append(sidebar.element, message);
  const resizeObserver = new ResizeObserver(() => engine.resize());
  resizeObserver.observe(canvas);
  const island = (): Island | undefined => preview.shown?.island;
  const pointer = listenToPointer(
    canvas,
    camera,
    { island, press: (position, event) => sidebar.panel.press?.(position, event) },
    closed.signal,
  );
  listenForUndo(store, closed.signal);
  refitCameraOnBoundsChange(context);
  saveDraftOnChange(context);

  let gizmos: Gizmo[] = [];
  store.onChange(() => {
    gizmos = levelGizmos(store.level);
    document.title = `${store.level.name} · Skerry editor`;
  });
  let drawGizmos: ReturnType<typeof createGizmoRenderer> | undefined;
  engine.runRenderLoop(() => {
    if (!preview.shown || !preview.isDrawable) return;
    drawGizmos ??= createGizmoRenderer(preview.shown.view);
    camera.update(preview.shown.island, pointer.gesture !== undefined);
    drawGizmos(preview.shown.island, camera.eye, [...(sidebar.panel.gizmos?.(pointer.position) ?? []), ...gizmos]);
    scene.render();
  });

  return {
    ready: preview.update(),
    openFiles: (files) => importFiles(store, files),
    showMessage,
    close(): void {
      closed.abort();
      resizeObserver.disconnect();
      engine.stopRenderLoop();
      preview.dispose();
      scene.dispose();
      for (const part of [sidebar.element, message]) part.remove();
      document.body.classList.remove("editing", "wide");
      engine.resize();
    },
  };
}

/** The stored draft is never dropped: when another level is opened, the draft is one undo away. */
async function startingHistory(
  source: EditorOptions["source"],
  resumeDraft: boolean,
): Promise<ProjectStore["history"]> {
  const draft = await loadDraft();
  if (draft && resumeDraft) return draft;
  const { text, files } = await collectLevelFiles(await source());
  // `past` is the undo stack, with the present project last.
  const last = draft?.past.at(-1);
  if (
    draft &&
    last?.level === text &&
    [...files.keys()].every((path) => last.files.get(path)?.length === files.get(path)?.length)
  )
    return draft;
  // The editor's test grid for fire and water (`study`) carries over from one level to the next.
  return { past: [...(draft?.past ?? []), createProject(text, files, last?.study)], future: [] };
}

/** Warns when the browser starts refusing to store the draft, and not again at every change. */
function saveDraftOnChange({ store, showMessage }: EditorContext): void {
  let wasStored = true;
  store.onChange(async () => {
    const isStored = await saveDraft(store.history);
    if (wasStored && !isStored) showMessage(NO_STORAGE_MESSAGE);
    wasStored = isStored;
  });
}

function listenForUndo(store: ProjectStore, signal: AbortSignal): void {
  const listener = (event: KeyboardEvent): void => {
    const key = event.key.toLowerCase();
    // A text or number field has the browser's own undo.
    const isTyping = event.target instanceof HTMLInputElement && /text|number/.test(event.target.type);
    if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y") || isTyping) return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) store.redo();
    else store.undo();
  };
  addEventListener("keydown", listener, { signal });
}

/** The camera stays put from one preview to the next, unless the map's size has changed. */
function refitCameraOnBoundsChange({ preview, camera }: EditorContext): void {
  let framedBounds = "";
  preview.onChange(() => {
    const island = preview.shown?.island;
    if (!island || JSON.stringify(island.bounds) === framedBounds) return;
    framedBounds = JSON.stringify(island.bounds);
    camera.frame(island.bounds);
    camera.update(island);
  });
}
