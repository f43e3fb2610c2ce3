import { captionOf } from "../hud/loading.js";
import { button, chooser, make, row } from "./dom.js";
import { createFilesPanel } from "./files-panel.js";
import { createSettingsPanel } from "./form/settings-panel.js";
import type { Desk, Panel } from "./panel.js";
import { createPathsPanel } from "./paths/paths-panel.js";
import { createTextPanel } from "./text-panel.js";
import { createPaintPanel } from "./tools/paint-panel.js";

const PANELS: Record<string, (desk: Desk) => Panel> = {
  Paint: createPaintPanel,
  Settings: createSettingsPanel,
  Paths: createPathsPanel,
  Text: createTextPanel,
  Files: createFilesPanel,
};

export interface Sidebar {
  readonly element: HTMLElement;
  readonly panel: Panel;
}

/** Undo and redo, the tabs, and the state of the preview. */
export function createSidebar(desk: Desk, play: () => void): Sidebar {
  const { bench, preview } = desk;
  const made = new Map<string, Panel>();
  const [undo, redo] = [
    button("Undo", () => bench.undo(), "Ctrl+Z"),
    button("Redo", () => bench.redo(), "Ctrl+Shift+Z"),
  ];
  const start = Object.assign(button("Play", play, "Walk about on it"), { className: "main" });
  const [status, refreshStatus] = createStatus(desk);
  const body = make("div", { className: "body" });
  const tabs = Object.assign(chooser(Object.keys(PANELS), open), { id: "tabs" });
  const element = make(
    "aside",
    { id: "editor", ariaLabel: "Editor" },
    row(make("h2", {}, "Editor"), undo, redo, start),
    tabs,
    body,
    status,
  );
  let panel: Panel;

  function open(name: string): void {
    panel = made.get(name) ?? PANELS[name](desk);
    made.set(name, panel);
    body.replaceChildren(panel.element);
    document.body.classList.toggle("wide", panel.isWide === true);
    panel.refresh();
  }

  open("Paint");
  bench.onChange(() => {
    undo.disabled = bench.history.past.length < 2;
    redo.disabled = bench.history.future.length === 0;
    start.disabled = bench.problem !== "";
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

function createStatus({ bench, preview }: Desk): [HTMLElement, () => void] {
  const [text, bar] = [make("p", { id: "status", role: "status" }), make("progress")];
  const [cancel, update] = [button("Cancel", () => preview.cancel()), button("Update", () => preview.update())];
  const live = make("input", { type: "checkbox", checked: true });
  live.onchange = () => {
    preview.isLive = live.checked;
    preview.schedule();
  };

  function refresh(): void {
    const { progress, isCurrent, shown } = preview;
    const problem = bench.problem || preview.problem;
    const settled = isCurrent
      ? ["Up to date.", ...(shown?.island.warnings ?? [])].join("\n")
      : "The island is behind the level.";
    Object.assign(text, {
      className: problem ? "problem" : "",
      textContent: problem || (progress ? captionOf(progress) : settled),
    });
    bar.hidden = cancel.hidden = !progress;
    bar.value = progress?.fraction ?? 0;
    update.hidden = Boolean(progress || isCurrent || problem);
  }

  return [
    make(
      "div",
      { className: "status" },
      text,
      row(make("label", { className: "tick" }, live, "Live preview"), bar, cancel, update),
    ),
    refresh,
  ];
}
