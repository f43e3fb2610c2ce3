import { chooser, labelled, make, note, numberIn, numberInput, offer, select } from "../dom.js";
import { COLOURS, circle, type Mark } from "../marks.js";
import type { Desk, Panel } from "../panel.js";
import { BRUSHES } from "./brushes.js";
import { PLACERS } from "./placers.js";
import { speciesOf } from "./species.js";
import type { Tool, ToolGesture, ToolSettings } from "./tool.js";

const LOOK: Tool = { hint: "Drag to move the map.", uses: [] };
const TOOLS: Record<string, Tool> = { Look: LOOK, ...BRUSHES, ...PLACERS };
const CAMERA_HINT =
  "The right button turns, the middle one moves, and the wheel zooms. So do the arrow keys, with Shift, + and −.";

export function createPaintPanel(desk: Desk): Panel {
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
  const [hint, used] = [note(LOOK.hint), make("div")];
  let tool = LOOK;
  let gesture: ToolGesture | undefined;

  function choose(name: string): void {
    tool = TOOLS[name];
    hint.textContent = tool.hint;
    used.replaceChildren(...tool.uses.map((each) => fields[each]));
  }

  function settings(): ToolSettings {
    const values = Object.entries(inputs).map(([name, input]) => [
      name,
      input instanceof HTMLInputElement ? numberIn(input) : input.value,
    ]);
    return Object.fromEntries(values);
  }

  const tools = chooser(Object.keys(TOOLS), choose);
  tools.classList.add("tools");
  return {
    element: make("section", {}, tools, hint, used, note(CAMERA_HINT)),
    refresh(): void {
      const { trees, animals } = speciesOf(desk.bench);
      offer(inputs.tree, trees);
      offer(inputs.animal, animals);
    },
    press(at): ToolGesture | undefined {
      if (tool === LOOK) return undefined;
      desk.attempt(() => tool.click?.(desk, at, settings()));
      gesture = desk.attempt(() => tool.press?.(desk, at, settings()));
      const end = (): void => {
        desk.attempt(() => gesture?.end?.());
        gesture = undefined;
      };
      return { drag: gesture?.drag, end };
    },
    marks(pointer): Mark[] {
      const radius = tool.uses.includes("radius") ? numberIn(inputs.radius) : 6 * desk.orbit.metresPerPixel;
      const cursor = pointer && tool !== LOOK ? [{ line: circle(pointer, radius), colour: COLOURS.brush }] : [];
      return gesture?.trail ? [...cursor, gesture.trail()] : cursor;
    },
  };
}
