import { progressCaption } from "../hud/loading.js";
import { button, createElement, radioButtons, row } from "./dom.js";
import { createFilesPanel } from "./files-panel.js";
import { createSettingsPanel } from "./form/settings-panel.js";
import type { EditorContext, Panel } from "./panel.js";
import { createPathsPanel } from "./paths/paths-panel.js";
import { createTextPanel } from "./text-panel.js";
import { createPaintPanel } from "./tools/paint-panel.js";

const PANELS: Record<string, (context: EditorContext) => Panel> = {
  Paint: createPaintPanel,
  Settings: createSettingsPanel,
  Paths: createPathsPanel,
  Text: createTextPanel,
  Files: createFilesPanel,
};

export interface Sidebar {
  readonly element: HTMLElement;
  /** The panel of the open tab. */
  readonly panel: Panel;
}

/** The editor's sidebar: Undo, Redo and Play, the tabs, and the status of the island that previews the level. */
export function createSidebar(context: EditorContext, play: () => void): Sidebar {
  const { store, preview } = context;
  const panels = new Map<string, Panel>();
  const [undo, redo] = [
    button("Undo", () => store.undo(), "Ctrl+Z"),
    button("Redo", () => store.redo(), "Ctrl+Shift+Z"),
  ];
  const playButton = Object.assign(button("Play", play, "Walk about on it"), { className: "primary" });
  const [status, refreshStatus] = createStatus(context);
  const body = createElement("div", { className: "body" });
  const tabs = Object.assign(radioButtons(Object.keys(PANELS), openTab), { id: "tabs" });
  const element = createElement(
    "aside",
    { id: "editor", ariaLabel: "Editor" },
    row(createElement("h2", {}, "Editor"), undo, redo, playButton),
    tabs,
    body,
    status,
  );
  let panel: Panel;

  function openTab(name: string): void {
    panel = panels.get(name) ?? PANELS[name](context);
    panels.set(name, panel);
    body.replaceChildren(panel.element);
    document.body.classList.toggle("wide", panel.isWide === true);
    panel.refresh();
  }

  openTab("Paint");
  store.onChange(() => {
    undo.disabled = store.history.past.length < 2;
    redo.disabled = store.history.future.length === 0;
    playButton.disabled = store.problem !== "";
    panel.refresh();
    refreshStatus();
  });
  preview.onChange(() => {
    if (!preview.progress) panel.refresh();
    refreshStatus();
  });
  return {
    element,
    get panel(): Panel {
      return panel;
    },
  };
}

/** Returns the status area, and a function that updates it. */
function createStatus({ store, preview }: EditorContext): [HTMLElement, () => void] {
  const [text, bar] = [createElement("p", { id: "status", role: "status" }), createElement("progress")];
  const [cancel, update] = [button("Cancel", () => preview.cancel()), button("Update", () => preview.update())];
  const live = createElement("input", { type: "checkbox", checked: true });
  live.onchange = () => {
    preview.isLive = live.checked;
    preview.schedule();
  };

  function refresh(): void {
    const { progress, isCurrent, shown } = preview;
    const problem = store.problem || preview.problem;
    const idleText = isCurrent
      ? ["Up to date.", ...(shown?.island.warnings ?? [])].join("\n")
      : "The island is behind the level.";
    Object.assign(text, {
      className: problem ? "problem" : "",
      textContent: problem || (progress ? progressCaption(progress) : idleText),
    });
    bar.hidden = cancel.hidden = !progress;
    bar.value = progress?.fraction ?? 0;
    update.hidden = Boolean(progress || isCurrent || problem);
  }

  return [
    createElement(
      "div",
      { className: "status" },
      text,
      row(createElement("label", { className: "checkbox" }, live, "Live preview"), bar, cancel, update),
    ),
    refresh,
  ];
}
