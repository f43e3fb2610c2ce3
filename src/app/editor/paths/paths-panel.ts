import type { Vector } from "skerry";
import { designScenario, type Frame, scoreScenario } from "skerry/elements";
import { describeError } from "../../page.js";
import { button, chooser, labelled, make, note, numberIn, numberInput, offer, row, select } from "../dom.js";
import { createJob, type JobOptions } from "../job.js";
import { COLOURS } from "../marks.js";
import type { Desk, Panel } from "../panel.js";
import type { Gesture } from "../pointer.js";
import { type Board, type Sheet, scenarioOf, type Value } from "./board.js";
import { createIslandBoard } from "./island-board.js";
import { type Route, type Spot, stopNear, withNewStop, withStop } from "./routes.js";
import { cellUnder, drawSheet, rangeOf } from "./sheet-canvas.js";
import { createStopTable } from "./stop-table.js";
import { createStudyBoard } from "./study-board.js";
import { createTimeline } from "./timeline.js";

/** A press this many pixels from a waypoint on the island takes hold of it. */
const GRIP_PIXELS = 14;

/** The scenario editor: waypoints, the solver, and the design beside what really happens. */
export function createPathsPanel(desk: Desk): Panel {
  const boards: Record<string, Board> = {
    "On the island": createIslandBoard(desk),
    "On a study map": createStudyBoard(desk),
  };
  const [onIsland] = Object.values(boards);
  let [board, tool] = [onIsland, "Fire"];
  let shown: { sheet: Sheet; values: readonly Value[]; design: Frame[]; playback: Frame[] };
  /** What a drag has done so far. */
  let draft: { routes?: Route[]; wet?: Spot[] } = {};

  const [design, playback] = ["Design", "Playback"].map((ariaLabel) => make("canvas", { ariaLabel }));
  const [controls, legend, score] = [make("div"), note(), make("p", { id: "score", role: "status" })];
  const property = select([], () => refresh());
  const [amount, choice] = [numberInput(500, -1e7, 1e7), select([])];
  const paint = make("div", { hidden: true }, labelled("Paint with", amount), labelled("Paint with", choice));
  const anew = button(
    "New path",
    () => Object.assign(anew, { ariaPressed: String(anew.ariaPressed !== "true") }),
    "The next click begins another path",
  );
  const timeline = createTimeline(draw);
  const write = (routes: Route[]): void => desk.attempt(() => board.setRoutes(routes));
  const [table, refreshTable] = createStopTable(() => board, write);

  function refresh(): void {
    const [sheet, properties] = [board.refresh(), board.properties()];
    if (controls.firstChild !== board.controls) controls.replaceChildren(board.controls);
    offer(property, [...properties.keys()]);
    offer(choice, properties.get(property.value) ?? []);
    for (const input of [amount, choice])
      (input.parentElement as HTMLElement).hidden = (input === choice) !== choice.length > 0;
    shown = { sheet, values: board.valuesOf(property.value, sheet), design: [], playback: [] };
    legend.textContent = [...new Set(rangeOf(shown.values)?.map(Math.round))].join(" (dark) to ");
    try {
      Object.assign(score, { className: "", textContent: board.routes().length > 0 ? compare(sheet) : "" });
    } catch (error) {
      Object.assign(score, { className: "problem", textContent: describeError(error) });
    }
    const { tick } = board.scale();
    timeline.fit(Math.max(50, shown.design.length - 1), (at) =>
      board === onIsland ? `${Math.round(at * tick)} s` : `tick ${at}`,
    );
    refreshTable();
    draw();
  }

  function compare(sheet: Sheet): string {
    const [scenario, frames] = [scenarioOf(board, sheet), board.playback()];
    shown.design = designScenario(scenario, sheet, frames && frames.length - 1);
    if (!frames) return "Solve to see what happens.";
    shown.playback = frames;
    const { preserved, onTime, spill } = scoreScenario(scenario, frames, sheet);
    const percent = (share: number): string => `${Math.round(100 * share)}%`;
    return `${percent(preserved)} preserved, ${percent(onTime)} on time, ${percent(spill)} spill`;
  }

  function draw(): void {
    const upToNow = (frames: Frame[]): Frame[] => frames.slice(0, timeline.tick + 1);
    drawSheet(design, {
      ...shown,
      frames: upToNow(shown.design),
      routes: draft.routes ?? board.routes(),
      wet: draft.wet,
    });
    drawSheet(playback, { ...shown, frames: upToNow(shown.playback), routes: [] });
  }

  /** Takes hold of the waypoint that is there, or adds one. */
  function holdStop(spot: Spot, grip: number): Gesture<Spot> {
    const before = board.routes();
    const isHeld = stopNear(before, spot, grip) !== undefined;
    let routes = isHeld
      ? before
      : withNewStop(before, tool === "Water" ? "water" : "fire", spot, board.scale(), anew.ariaPressed === "true");
    const place = stopNear(routes, spot, grip) ?? [0, 0];
    anew.ariaPressed = "false";
    const show = (): void => {
      draft = { routes };
      draw();
    };
    show();
    return {
      drag(to): void {
        routes = withStop(routes, place, to);
        show();
      },
      end: () => finish(() => routes !== before && board.setRoutes(routes)),
    };
  }

  function paintFrom(start: Spot): Gesture<Spot> {
    const { cellOf, spotOf } = shown.sheet;
    const wet: Spot[] = [];
    const drag = (spot: Spot): void => {
      const [from, to] = [wet.at(-1), cellOf(spot)];
      const steps = from ? Math.round(Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y))) : 1;
      const along = (axis: "x" | "y", step: number): number =>
        Math.round(to[axis] + (((from ?? to)[axis] - to[axis]) * (steps - step)) / steps);
      for (let step = 1; step <= steps; step++) wet.push({ x: along("x", step), y: along("y", step) });
      draft = { wet };
      draw();
    };
    drag(start);
    return {
      drag,
      end: () =>
        finish(() => board.paint(property.value, wet.map(spotOf), choice.length > 0 ? choice.value : numberIn(amount))),
    };
  }

  function finish(commit: () => unknown): void {
    draft = {};
    desk.attempt(commit);
    draw();
  }

  async function solve(options: JobOptions): Promise<string> {
    if (board.routes().length === 0) throw new Error("Draw a path first.");
    const warnings = await board.solve(options);
    refresh();
    return warnings.join("\n");
  }

  design.onpointerdown = (event) => {
    const { sheet } = shown;
    const spotUnder = (at: PointerEvent): Spot => sheet.spotOf(cellUnder(design, sheet, at));
    const grip = board.scale().cell * Math.max(0.75, sheet.width / 35);
    const gesture = tool === "Cells" ? paintFrom(spotUnder(event)) : holdStop(spotUnder(event), grip);
    design.setPointerCapture(event.pointerId);
    design.onpointermove = (moved) => gesture.drag?.(spotUnder(moved));
    design.onlostpointercapture = () => {
      design.onpointermove = null;
      gesture.end?.();
    };
  };
  for (const canvas of [design, playback]) {
    canvas.addEventListener("pointermove", (event) => {
      const { x, y } = cellUnder(canvas, shown.sheet, event);
      const value = shown.values[y * shown.sheet.width + x];
      canvas.title = `${property.value}: ${typeof value === "number" ? Math.round(10 * value) / 10 : value}`;
    });
  }

  const chooseBoard = (name: string): void => {
    board = boards[name];
    refresh();
  };
  const chooseTool = (name: string): void => {
    tool = name;
    paint.hidden = tool !== "Cells";
  };
  const figure = (canvas: HTMLCanvasElement): HTMLElement =>
    make("figure", {}, make("figcaption", {}, canvas.ariaLabel ?? ""), canvas);
  return {
    element: make(
      "section",
      {},
      chooser(Object.keys(boards), chooseBoard),
      controls,
      row(chooser(["Fire", "Water", "Cells"], chooseTool), anew),
      row(labelled("Show", property), paint, legend),
      make("div", { className: "pair" }, figure(design), figure(playback)),
      timeline.element,
      score,
      createJob("Solve", solve),
      table,
    ),
    isWide: true,
    refresh,
    press(at): Gesture<Vector> | undefined {
      if (board !== onIsland || tool === "Cells") return undefined;
      const spotOf = ({ x, z }: Vector): Spot => ({ x: Math.round(x), y: Math.round(z) });
      const { drag, end } = holdStop(spotOf(at), GRIP_PIXELS * desk.orbit.metresPerPixel);
      return { drag: (to) => drag?.(spotOf(to)), end };
    },
    marks: () =>
      (board === onIsland ? (draft.routes ?? []) : []).map(({ stops }) => ({
        line: stops.map(({ x, y }) => ({ x, z: y })),
        colour: COLOURS.brush,
      })),
  };
}
