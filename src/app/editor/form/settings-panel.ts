import schemaText from "../../../../levels/level.schema.json?raw";
import { make, note } from "../dom.js";
import type { Desk, Panel } from "../panel.js";
import type { Place } from "./field.js";
import { createGroup } from "./groups.js";

/** Every setting of a level, from its JSON Schema. */
export function createSettingsPanel({ bench, attempt }: Desk): Panel {
  const write: Place["write"] = (path, value) => attempt(() => bench.set([path, value]));
  const form = createGroup(JSON.parse(schemaText), { name: "level", path: [], write });
  // It has a place of its own, since text that came and went among the fields would move them under the pointer.
  const help = note("A blank setting has its default, in grey. Groups in bold differ from theirs.");
  const explain = ({ target }: Event): void => {
    const input = (target as Element).closest("label")?.control;
    if (input?.ariaDescription) help.textContent = input.ariaDescription;
  };
  for (const name of ["focusin", "pointerover"]) form.element.addEventListener(name, explain);
  return {
    element: make("section", { className: "settings" }, form.element, help),
    refresh: () => form.show(bench.written, bench.problem.split("\n")),
  };
}
