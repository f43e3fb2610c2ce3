import type { Rgb } from "../../core/colour.js";
import { centreOf, type Triple } from "../../core/triple.js";
import { escapeText } from "../xml.js";
import { type Box, boxAround, type Face, type Figure, normalOf, type Stem } from "./figure.js";

/** In pixels: the longer side of the figure, the space around it, and the thinnest line that still shows. */
const SIZE = 900;
const MARGIN = 50;
const HAIRLINE = 1;
/** Lighter than white bark is once it is shaded. */
const PAPER = "#fafaf6";

interface View {
  readonly width: number;
  readonly height: number;
  /** Pixels for each unit of the figure. */
  readonly scale: number;
  /** A point's place in the picture, as "x y". */
  project(point: Triple): string;
  /** From 0 at the back to 1 at the front. */
  nearness(point: Triple): number;
}

interface Mark {
  readonly nearness: number;
  readonly element: string;
}

/** Draws a figure from the front, fitted to the picture, with near parts over far ones. */
export function writeSvg(figure: Figure, title: string): string {
  const widest = figure.stems.reduce((most, { width }) => Math.max(most, width), 0);
  const view = frame(boxAround(figure), widest);
  const marks = [
    ...figure.stems.map((stem) => drawStem(stem, view)),
    ...figure.faces.map((face) => drawFace(face, view)),
  ];
  const { width, height } = view;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<title>${escapeText(title)}</title>`,
    `<rect width="${width}" height="${height}" fill="${PAPER}"/>`,
    '<g stroke-linecap="round" stroke-linejoin="round" stroke-width="0.4">',
    ...marks.sort((a, b) => a.nearness - b.nearness).map(({ element }) => element),
    "</g>",
    "</svg>\n",
  ].join("\n");
}

function frame({ min, size }: Box, widest: number): View {
  // A figure that only pitches is a line from the front, so it is seen from the side.
  const [across, away] = size[0] < size[2] / 20 ? [2, 0] : [0, 2];
  const scale = SIZE / (Math.max(size[across], size[1]) + widest || 1);
  const inset = MARGIN + (widest * scale) / 2;
  const [width, height] = [size[across], size[1]].map((extent) => Math.round(extent * scale + 2 * inset));
  const isFlat = size[away] * scale < 1;
  return {
    width,
    height,
    scale,
    project: (point) =>
      `${round(inset + (point[across] - min[across]) * scale)} ${round(height - inset - (point[1] - min[1]) * scale)}`,
    nearness: (point) => (isFlat ? 1 : (point[away] - min[away]) / size[away]),
  };
}

function drawStem({ from, to, width, colour }: Stem, view: View): Mark {
  const nearness = view.nearness(centreOf([from, to]));
  const stroke = `stroke="${shade(colour, nearness, 1)}" stroke-width="${round(Math.max(HAIRLINE, width * view.scale))}"`;
  return { nearness, element: `<path d="M${view.project(from)}L${view.project(to)}" ${stroke}/>` };
}

function drawFace(face: Face, view: View): Mark {
  const nearness = view.nearness(centreOf(face.corners));
  // The light is high on the left. With a darker edge, it keeps leaves of one colour apart.
  const [x, y, z] = normalOf(face);
  const light = 0.85 + 0.35 * Math.abs(-0.4 * x + 0.7 * y + 0.6 * z);
  const paint = `fill="${shade(face.colour, nearness, light)}" stroke="${shade(face.colour, nearness, 0.7 * light)}"`;
  return { nearness, element: `<path d="M${face.corners.map(view.project).join("L")}Z" ${paint}/>` };
}

/** Far parts are darker, as if in the shade of the near ones. */
function shade(colour: Rgb, nearness: number, light: number): string {
  const bytes = colour.map((channel) => Math.min(255, Math.round(channel * light * (0.75 + 0.25 * nearness))));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}

function round(pixels: number): number {
  return Math.round(pixels * 100) / 100;
}
