import type { Vector } from "skerry";
import { designScenario, type Frame, scoreScenario } from "skerry/elements";
import { describeError } from "../../page.js";
import {
  button,
  createElement,
  labelled,
  note,
  numberInput,
  radioButtons,
  readNumber,
  row,
  select,
  setOptions,
} from "../dom.js";
import { GIZMO_COLOURS } from "../gizmos.js";
import { createJobButton, type JobOptions } from "../job.js";
import type { EditorContext, Panel } from "../panel.js";
import type { Gesture } from "../pointer.js";
import { cellUnder, drawGrid, rangeOf } from "./grid-canvas.js";
import { createIslandTarget } from "./island-target.js";
import { type CellGrid, type CellValue, type PathTarget, toScenario } from "./path-target.js";
import { appendWaypoint, editWaypoint, findWaypointNear, type MapPoint, type Route } from "./routes.js";
import { createStudyTarget } from "./study-target.js";
import { createTimeline } from "./timeline.js";
import { createWaypointTable } from "./waypoint-table.js";

/** A press within this many pixels of a waypoint on the island grabs that waypoint. */
const GRAB_PIXELS = 14;

/**
 * The editor's Paths tab, for scripted fire and water. The user places waypoints on a `PathTarget`: the island, or a
 * small test grid (the "study map"). A solver then sets the cells so that fire and water follow the waypoints. Two
 * canvases compare the intended result (the "design") with the simulated one (the "playback").
 */
export function createPathsPanel(context: EditorContext): Panel {
  const targets: Record<string, PathTarget> = {
    "On the island": createIslandTarget(context),
    "On a study map": createStudyTarget(context),
  };
  const [islandTarget] = Object.values(targets);
  let [target, tool] = [islandTarget, "Fire"];
  let shown: { grid: CellGrid; values: readonly CellValue[]; design: Frame[]; playback: Frame[] };
  /** The changes of the drag in progress, which are drawn but not yet committed. */
  let draft: { routes?: Route[]; paintedCells?: MapPoint[] } = {};

  const [design, playback] = ["Design", "Playback"].map((ariaLabel) => createElement("canvas", { ariaLabel }));
  const [controls, legend, score] = [createElement("div"), note(), createElement("p", { id: "score", role: "status" })];
  const property = select([], () => refresh());
  const [amount, choice] = [numberInput(500, -1e7, 1e7), select([])];
  const paintControls = createElement(
    "div",
    { hidden: true },
    labelled("Paint with", amount),
    labelled("Paint with", choice),
  );
  const newPathButton = button(
    "New path",
    () => Object.assign(newPathButton, { ariaPressed: String(newPathButton.ariaPressed !== "true") }),
    "The next click begins another path",
  );
  const timeline = createTimeline(draw);
  const saveRoutes = (routes: Route[]): void => context.tryOrReport(() => target.setRoutes(routes));
  const [table, refreshTable] = createWaypointTable(() => target, saveRoutes);

  function refresh(): void {
    const [grid, properties] = [target.refresh(), target.properties()];
    if (controls.firstChild !== target.controls) controls.replaceChildren(target.controls);
    setOptions(property, [...properties.keys()]);
    setOptions(choice, properties.get(property.value) ?? []);
    for (const input of [amount, choice])
      (input.parentElement as HTMLElement).hidden = (input === choice) !== choice.length > 0;
    shown = { grid, values: target.valuesOf(property.value, grid), design: [], playback: [] };
    legend.textContent = [...new Set(rangeOf(shown.values)?.map(Math.round))].join(" (dark) to ");
    try {
      Object.assign(score, { className: "", textContent: target.routes().length > 0 ? scorePlayback(grid) : "" });
    } catch (error) {
      Object.assign(score, { className: "problem", textContent: describeError(error) });
    }
    const { tick } = target.scale();
    timeline.setLength(Math.max(50, shown.design.length - 1), (tickIndex) =>
      target === islandTarget ? `${Math.round(tickIndex * tick)} s` : `tick ${tickIndex}`,
    );
    refreshTable();
    draw();
  }

  /** Fills in the frames of both canvases, and returns a line on how closely the playback follows the design. */
  function scorePlayback(grid: CellGrid): string {
    const [scenario, frames] = [toScenario(target, grid), target.playback()];
    shown.design = designScenario(scenario, grid, frames && frames.length - 1);
    if (!frames) return "Solve to see what happens.";
    shown.playback = frames;
    // The fractions of the waypoints' area that was reached when due, of the paths' cells that were reached on time,
    // and of cells reached off the paths for each cell on them.
    const { preserved, onTime, spill } = scoreScenario(scenario, frames, grid);
    const percent = (fraction: number): string => `${Math.round(100 * fraction)}%`;
    return `${percent(preserved)} preserved, ${percent(onTime)} on time, ${percent(spill)} spill`;
  }

  function draw(): void {
    const upToNow = (frames: Frame[]): Frame[] => frames.slice(0, timeline.tick + 1);
    drawGrid(design, {
      ...shown,
      frames: upToNow(shown.design),
      routes: draft.routes ?? target.routes(),
      paintedCells: draft.paintedCells,
    });
    drawGrid(playback, { ...shown, frames: upToNow(shown.playback), routes: [] });
  }

  /** Starts dragging the waypoint at `point`, after adding one if there is none. */
  function grabWaypoint(point: MapPoint, grabDistance: number): Gesture<MapPoint> {
    const before = target.routes();
    const isOnWaypoint = findWaypointNear(before, point, grabDistance) !== undefined;
    let routes = isOnWaypoint
      ? before
      : appendWaypoint(
          before,
          tool === "Water" ? "water" : "fire",
          point,
          target.scale(),
          newPathButton.ariaPressed === "true",
        );
    const index = findWaypointNear(routes, point, grabDistance) ?? [0, 0];
    newPathButton.ariaPressed = "false";
    const show = (): void => {
      draft = { routes };
      draw();
    };
    show();
    return {
      drag(to): void {
        routes = editWaypoint(routes, index, to);
        show();
      },
      end: () => finish(() => routes !== before && target.setRoutes(routes)),
    };
  }

  /** Starts a drag that paints the chosen property, filling in the cells between one pointer event and the next. */
  function paintFrom(start: MapPoint): Gesture<MapPoint> {
    const { toCell, toPoint } = shown.grid;
    const paintedCells: MapPoint[] = [];
    const drag = (point: MapPoint): void => {
      const [from, to] = [paintedCells.at(-1), toCell(point)];
      const steps = from ? Math.round(Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y))) : 1;
      const along = (axis: "x" | "y", step: number): number =>
        Math.round(to[axis] + (((from ?? to)[axis] - to[axis]) * (steps - step)) / steps);
      for (let step = 1; step <= steps; step++) paintedCells.push({ x: along("x", step), y: along("y", step) });
      draft = { paintedCells };
      draw();
    };
    drag(start);
    return {
      drag,
      end: () =>
        finish(() =>
          target.paint(
            property.value,
            paintedCells.map(toPoint),
            choice.length > 0 ? choice.value : readNumber(amount),
          ),
        ),
    };
  }

  function finish(commit: () => unknown): void {
    draft = {};
    context.tryOrReport(commit);
    draw();
  }

  async function solve(options: JobOptions): Promise<string> {
    if (target.routes().length === 0) throw new Error("Draw a path first.");
    const warnings = await target.solve(options);
    refresh();
    return warnings.join("\n");
  }

  design.onpointerdown = (event) => {
    const { grid } = shown;
    const pointUnder = (pointer: PointerEvent): MapPoint => grid.toPoint(cellUnder(design, grid, pointer));
    const grabDistance = target.scale().cell * Math.max(0.75, grid.width / 35);
    const gesture = tool === "Cells" ? paintFrom(pointUnder(event)) : grabWaypoint(pointUnder(event), grabDistance);
    design.setPointerCapture(event.pointerId);
    design.onpointermove = (moved) => gesture.drag?.(pointUnder(moved));
    design.onlostpointercapture = () => {
      design.onpointermove = null;
      gesture.end?.();
    };
  };
  for (const canvas of [design, playback]) {
    canvas.addEventListener("pointermove", (event) => {
      const { x, y } = cellUnder(canvas, shown.grid, event);
      const value = shown.values[y * shown.grid.width + x];
      canvas.title = `${property.value}: ${typeof value === "number" ? Math.round(10 * value) / 10 : value}`;
    });
  }

  const chooseTarget = (name: string): void => {
    target = targets[name];
    refresh();
  };
  const chooseTool = (name: string): void => {
    tool = name;
    paintControls.hidden = tool !== "Cells";
  };
  const figure = (canvas: HTMLCanvasElement): HTMLElement =>
    createElement("figure", {}, createElement("figcaption", {}, canvas.ariaLabel ?? ""), canvas);
  return {
    element: createElement(
      "section",
      {},
      radioButtons(Object.keys(targets), chooseTarget),
      controls,
      row(radioButtons(["Fire", "Water", "Cells"], chooseTool), newPathButton),
      row(labelled("Show", property), paintControls, legend),
      createElement("div", { className: "side-by-side" }, figure(design), figure(playback)),
      timeline.element,
      score,
      createJobButton("Solve", solve),
      table,
    ),
    isWide: true,
    refresh,
    press(position): Gesture<Vector> | undefined {
      if (target !== islandTarget || tool === "Cells") return undefined;
      const toMapPoint = ({ x, z }: Vector): MapPoint => ({ x: Math.round(x), y: Math.round(z) });
      const { drag, end } = grabWaypoint(toMapPoint(position), GRAB_PIXELS * context.camera.metresPerPixel);
      return { drag: (to) => drag?.(toMapPoint(to)), end };
    },
    gizmos: () =>
      (target === islandTarget ? (draft.routes ?? []) : []).map(({ waypoints }) => ({
        line: waypoints.map(({ x, y }) => ({ x, z: y })),
        colour: GIZMO_COLOURS.brush,
      })),
  };
}
