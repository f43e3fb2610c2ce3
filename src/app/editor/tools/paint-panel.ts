import { createElement, labelled, note, numberInput, radioButtons, readNumber, select, setOptions } from "../dom.js";
import { circle, GIZMO_COLOURS, type Gizmo } from "../gizmos.js";
import type { EditorContext, Panel } from "../panel.js";
import { BRUSHES } from "./brushes.js";
import { CLICK_TOOLS } from "./click-tools.js";
import { listSpecies } from "./species.js";
import type { Tool, ToolGesture, ToolSettings } from "./tool.js";

const PAN_TOOL: Tool = { hint: "Drag to move the map.", visibleFields: [] };
const TOOLS: Record<string, Tool> = { Look: PAN_TOOL, ...BRUSHES, ...CLICK_TOOLS };
const CAMERA_HINT =
  "The right button turns, the middle one moves, and the wheel zooms. So do the arrow keys, with Shift, + and −.";

/** The editor's Paint tab: a button for each brush and placement tool, and the chosen tool's settings. */
export function createPaintPanel(context: EditorContext): Panel {
  const inputs = {
    radius: numberInput(30, 1, 1000),
    strength: numberInput(3, 0.01, 100),
    density: numberInput(0.2, 0.02, 4),
    tree: select([]),
    animal: select([]),
    count: numberInput(6, 1, 10_000),
    from: numberInput(270, 0, 360),
    speed: numberInput(10, 0, 60),
  };
  const fields: Record<keyof ToolSettings, HTMLElement> = {
    radius: labelled("Radius (m)", inputs.radius),
    strength: labelled("Strength (m)", inputs.strength),
    density: labelled("Density", inputs.density),
    tree: labelled("Tree", inputs.tree),
    animal: labelled("Animal", inputs.animal),
    count: labelled("Count", inputs.count),
    from: labelled("From (°)", inputs.from),
    speed: labelled("Speed (m/s)", inputs.speed),
  };
  const [hint, toolFields] = [note(PAN_TOOL.hint), createElement("div")];
  let tool = PAN_TOOL;
  let gesture: ToolGesture | undefined;

  function selectTool(name: string): void {
    tool = TOOLS[name];
    hint.textContent = tool.hint;
    toolFields.replaceChildren(...tool.visibleFields.map((each) => fields[each]));
  }

  function readSettings(): ToolSettings {
    const values = Object.entries(inputs).map(([name, input]) => [
      name,
      input instanceof HTMLInputElement ? readNumber(input) : input.value,
    ]);
    return Object.fromEntries(values);
  }

  const tools = radioButtons(Object.keys(TOOLS), selectTool);
  tools.classList.add("tools");
  return {
    element: createElement("section", {}, tools, hint, toolFields, note(CAMERA_HINT)),
    refresh(): void {
      const { trees, animals } = listSpecies(context.store);
      setOptions(inputs.tree, trees);
      setOptions(inputs.animal, animals);
    },
    press(position): ToolGesture | undefined {
      if (tool === PAN_TOOL) return undefined;
      context.tryOrReport(() => tool.click?.(context, position, readSettings()));
      gesture = context.tryOrReport(() => tool.press?.(context, position, readSettings()));
      const end = (): void => {
        context.tryOrReport(() => gesture?.end?.());
        gesture = undefined;
      };
      return { drag: gesture?.drag, end };
    },
    gizmos(pointer): Gizmo[] {
      const radius = tool.visibleFields.includes("radius")
        ? readNumber(inputs.radius)
        : 6 * context.camera.metresPerPixel;
      const cursor =
        pointer && tool !== PAN_TOOL ? [{ line: circle(pointer, radius), colour: GIZMO_COLOURS.brush }] : [];
      return gesture?.outline ? [...cursor, gesture.outline()] : cursor;
    },
  };
}
