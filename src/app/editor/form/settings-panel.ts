import schemaText from "../../../../levels/level.schema.json?raw";
import { createElement, note } from "../dom.js";
import type { EditorContext, Panel } from "../panel.js";
import type { FieldBinding } from "./field.js";
import { createGroup } from "./groups.js";

/** The editor's Settings tab: a form for every setting of a level, generated from the level's JSON Schema. */
export function createSettingsPanel({ store, tryOrReport }: EditorContext): Panel {
  const write: FieldBinding["write"] = (path, value) => tryOrReport(() => store.set([path, value]));
  const form = createGroup(JSON.parse(schemaText), { name: "level", path: [], write });
  // Help has a fixed area, since text that came and went among the fields would move them under the pointer.
  const help = note("A blank setting has its default, in grey. Groups in bold differ from theirs.");
  const showHelp = ({ target }: Event): void => {
    const input = (target as Element).closest("label")?.control;
    if (input?.ariaDescription) help.textContent = input.ariaDescription;
  };
  for (const name of ["focusin", "pointerover"]) form.element.addEventListener(name, showHelp);
  return {
    element: createElement("section", { className: "settings" }, form.element, help),
    refresh: () => form.show(store.levelJson, store.problem.split("\n")),
  };
}
