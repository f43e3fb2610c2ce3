import schemaText from "../../../../levels/level.schema.json?raw";
import { make } from "../dom.js";
import type { Desk, Panel } from "../panel.js";
import type { Place } from "./field.js";
import { createGroup } from "./groups.js";

/** Every setting of a level, from its JSON Schema. */
export function createSettingsPanel({ bench, attempt }: Desk): Panel {
  const write: Place["write"] = (path, value) => attempt(() => bench.set([path, value]));
  const form = createGroup(JSON.parse(schemaText), { name: "level", path: [], write });
  return {
    element: make("section", { className: "settings" }, form.element),
    refresh: () => form.show(bench.written, bench.problem.split("\n")),
  };
}
