import type { Frame } from "skerry/elements";
import type { Sheet, Value } from "./board.js";
import type { Route, Spot } from "./routes.js";

const PIXELS = 520;
const NAMED: Record<string, string> = { grass: "#6f8446", wood: "#35502f", water: "#27506b" };
const SHOWN = { burning: "#ff8a2b", flooded: "#59b8ff" };
const BURNT = "rgb(20 14 12 / 72%)";
const LINES = { fire: "#ffe2b8", water: "#d5efff" };

export interface Picture {
  readonly sheet: Sheet;
  readonly values: readonly Value[];
  /** Up to the tick that is shown. */
  readonly frames: readonly Frame[];
  readonly routes: readonly Route[];
  /** Cells that are being painted. */
  readonly wet?: readonly Spot[];
}

export function drawSheet(canvas: HTMLCanvasElement, { sheet, values, frames, routes, wet = [] }: Picture): void {
  const side = PIXELS / Math.max(sheet.width, sheet.height);
  Object.assign(canvas, { width: Math.round(side * sheet.width), height: Math.round(side * sheet.height) });
  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  const gap = side > 10 ? 1 : 0;
  const fill = (at: number, colour: string): void => {
    pen.fillStyle = colour;
    pen.fillRect(side * (at % sheet.width), side * Math.floor(at / sheet.width), side - gap, side - gap);
  };
  const colourOf = paletteFor(values);
  const now = frames.at(-1);
  for (let at = 0; at < sheet.width * sheet.height; at++) {
    fill(at, colourOf(values[at]));
    if (frames.some(({ burning }) => burning[at])) fill(at, BURNT);
    for (const shown of ["burning", "flooded"] as const) if (now?.[shown][at]) fill(at, SHOWN[shown]);
  }
  for (const { x, y } of wet) fill(y * sheet.width + x, "rgb(255 255 255 / 60%)");
  for (const route of routes) drawRoute(pen, route, sheet, side);
}

/** The cell under a pointer, which may be off the sheet. */
export function cellUnder(canvas: HTMLCanvasElement, { width, height }: Sheet, { clientX, clientY }: MouseEvent): Spot {
  const box = canvas.getBoundingClientRect();
  const index = (share: number, count: number): number => Math.min(count - 1, Math.max(0, Math.floor(share * count)));
  return { x: index((clientX - box.left) / box.width, width), y: index((clientY - box.top) / box.height, height) };
}

export function rangeOf(values: readonly Value[]): [least: number, most: number] | undefined {
  const numbers = values.filter((value) => typeof value === "number");
  return numbers.length > 0
    ? [numbers.reduce((a, b) => Math.min(a, b)), numbers.reduce((a, b) => Math.max(a, b))]
    : undefined;
}

function paletteFor(values: readonly Value[]): (value?: Value) => string {
  const [least, most] = rangeOf(values) ?? [0, 0];
  const names = [...new Set(values.filter((value) => typeof value === "string"))].sort();
  return (value = 0) => {
    if (typeof value === "string")
      return Object.hasOwn(NAMED, value) ? NAMED[value] : `hsl(${140 + 67 * names.indexOf(value)} 25% 38%)`;
    const share = most > least ? (value - least) / (most - least) : 0.4;
    return `hsl(${170 - 110 * share} 20% ${20 + 42 * share}%)`;
  };
}

function drawRoute(pen: CanvasRenderingContext2D, { element, stops }: Route, sheet: Sheet, side: number): void {
  const points = stops.map(sheet.cellOf).map(({ x, y }) => [side * (x + 0.5), side * (y + 0.5)] as const);
  Object.assign(pen, {
    strokeStyle: LINES[element],
    lineWidth: 3,
    font: "bold 19px system-ui",
    textAlign: "center",
    textBaseline: "middle",
  });
  pen.beginPath();
  for (const point of points) pen.lineTo(...point);
  pen.stroke();
  for (const [at, [x, y]] of points.entries()) {
    pen.fillStyle = LINES[element];
    pen.beginPath();
    pen.arc(x, y, 14, 0, 2 * Math.PI);
    pen.fill();
    pen.fillStyle = "#10202c";
    pen.fillText(String(at + 1), x, y + 1);
  }
}
