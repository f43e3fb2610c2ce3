import type { Frame } from "skerry/elements";
import type { CellGrid, CellValue } from "./path-target.js";
import type { MapPoint, Route } from "./routes.js";

const CANVAS_PIXELS = 520;
const MATERIAL_COLOURS: Record<string, string> = { grass: "#6f8446", wood: "#35502f", water: "#27506b" };
const STATE_COLOURS = { burning: "#ff8a2b", flooded: "#59b8ff" };
const BURNT_COLOUR = "rgb(20 14 12 / 72%)";
const ROUTE_COLOURS = { fire: "#ffe2b8", water: "#d5efff" };

/** What one canvas of the editor's Paths tab shows: a grid of cells, with fire, water and waypoints on top. */
export interface GridPicture {
  readonly grid: CellGrid;
  /** The value that colours each cell, such as its height or its material, row by row. */
  readonly values: readonly CellValue[];
  /** Which cells burn or flood at each tick, up to the tick that is shown. */
  readonly frames: readonly Frame[];
  readonly routes: readonly Route[];
  /** The cells of the paint stroke in progress. */
  readonly paintedCells?: readonly MapPoint[];
}

export function drawGrid(
  canvas: HTMLCanvasElement,
  { grid, values, frames, routes, paintedCells = [] }: GridPicture,
): void {
  const cellPixels = CANVAS_PIXELS / Math.max(grid.width, grid.height);
  Object.assign(canvas, { width: Math.round(cellPixels * grid.width), height: Math.round(cellPixels * grid.height) });
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  const gap = cellPixels > 10 ? 1 : 0;
  const fill = (index: number, colour: string): void => {
    context.fillStyle = colour;
    context.fillRect(
      cellPixels * (index % grid.width),
      cellPixels * Math.floor(index / grid.width),
      cellPixels - gap,
      cellPixels - gap,
    );
  };
  const colourOf = paletteFor(values);
  const currentFrame = frames.at(-1);
  for (let index = 0; index < grid.width * grid.height; index++) {
    fill(index, colourOf(values[index]));
    if (frames.some(({ burning }) => burning[index])) fill(index, BURNT_COLOUR);
    for (const state of ["burning", "flooded"] as const)
      if (currentFrame?.[state][index]) fill(index, STATE_COLOURS[state]);
  }
  for (const { x, y } of paintedCells) fill(y * grid.width + x, "rgb(255 255 255 / 60%)");
  for (const route of routes) drawRoute(context, route, grid, cellPixels);
}

/** The cell under the pointer, or the nearest cell if the pointer is off the canvas. */
export function cellUnder(
  canvas: HTMLCanvasElement,
  { width, height }: CellGrid,
  { clientX, clientY }: MouseEvent,
): MapPoint {
  const box = canvas.getBoundingClientRect();
  const toCellIndex = (fraction: number, count: number): number =>
    Math.min(count - 1, Math.max(0, Math.floor(fraction * count)));
  return {
    x: toCellIndex((clientX - box.left) / box.width, width),
    y: toCellIndex((clientY - box.top) / box.height, height),
  };
}

export function rangeOf(values: readonly CellValue[]): [min: number, max: number] | undefined {
  const numbers = values.filter((value) => typeof value === "number");
  return numbers.length > 0
    ? [numbers.reduce((a, b) => Math.min(a, b)), numbers.reduce((a, b) => Math.max(a, b))]
    : undefined;
}

/** Colours numbers from dark to light across their range, and gives each name a colour of its own. */
function paletteFor(values: readonly CellValue[]): (value?: CellValue) => string {
  const [min, max] = rangeOf(values) ?? [0, 0];
  const names = [...new Set(values.filter((value) => typeof value === "string"))].sort();
  return (value = 0) => {
    if (typeof value === "string")
      return Object.hasOwn(MATERIAL_COLOURS, value)
        ? MATERIAL_COLOURS[value]
        : `hsl(${140 + 67 * names.indexOf(value)} 25% 38%)`;
    const fraction = max > min ? (value - min) / (max - min) : 0.4;
    return `hsl(${170 - 110 * fraction} 20% ${20 + 42 * fraction}%)`;
  };
}

function drawRoute(
  context: CanvasRenderingContext2D,
  { element, waypoints }: Route,
  grid: CellGrid,
  cellPixels: number,
): void {
  const points = waypoints
    .map(grid.toCell)
    .map(({ x, y }) => [cellPixels * (x + 0.5), cellPixels * (y + 0.5)] as const);
  Object.assign(context, {
    strokeStyle: ROUTE_COLOURS[element],
    lineWidth: 3,
    font: "bold 19px system-ui",
    textAlign: "center",
    textBaseline: "middle",
  });
  context.beginPath();
  for (const point of points) context.lineTo(...point);
  context.stroke();
  for (const [index, [x, y]] of points.entries()) {
    context.fillStyle = ROUTE_COLOURS[element];
    context.beginPath();
    context.arc(x, y, 14, 0, 2 * Math.PI);
    context.fill();
    context.fillStyle = "#10202c";
    context.fillText(String(index + 1), x, y + 1);
  }
}
