import type { Rgb } from "../../core/colour.js";
import { centreOf, type Triple } from "../../core/triple.js";
import { escapeText } from "../xml.js";
import { type BoundingBox, boundingBoxOf, type Face, type Figure, normalOf, type Stem } from "./figure.js";

/** In pixels: the longer side of the figure, the space around it, and the thinnest line that still shows. */
const FIGURE_SIZE = 900;
const MARGIN = 50;
const MIN_STROKE_WIDTH = 1;
/** Lighter than shaded white bark, so that a birch still shows against it. */
const BACKGROUND_COLOUR = "#fafaf6";

/** An orthographic projection of the figure onto the picture. */
interface Projection {
  readonly width: number;
  readonly height: number;
  /** Pixels for each unit of the figure. */
  readonly scale: number;
  /** A point's position in the picture, as "x y". */
  project(point: Triple): string;
  /** From 0 at the back to 1 at the front. */
  nearness(point: Triple): number;
}

/** The SVG markup of one stem or face, and its depth for sorting. */
interface SvgPath {
  readonly nearness: number;
  readonly markup: string;
}

/**
 * Draws a figure (a 3D model of stems and polygons, such as a plant) from the front, fitted to the picture. Parts are
 * drawn back to front (the painter's algorithm).
 */
export function writeSvg(figure: Figure, title: string): string {
  const maxWidth = figure.stems.reduce((max, { width }) => Math.max(max, width), 0);
  const projection = fitProjection(boundingBoxOf(figure), maxWidth);
  const paths = [
    ...figure.stems.map((stem) => drawStem(stem, projection)),
    ...figure.faces.map((face) => drawFace(face, projection)),
  ];
  const { width, height } = projection;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<title>${escapeText(title)}</title>`,
    `<rect width="${width}" height="${height}" fill="${BACKGROUND_COLOUR}"/>`,
    '<g stroke-linecap="round" stroke-linejoin="round" stroke-width="0.4">',
    ...paths.sort((a, b) => a.nearness - b.nearness).map(({ markup }) => markup),
    "</g>",
    "</svg>\n",
  ].join("\n");
}

function fitProjection({ min, size }: BoundingBox, maxWidth: number): Projection {
  // A figure with almost no width in x would be a line from the front, so it is seen from the side.
  const [horizontalAxis, depthAxis] = size[0] < size[2] / 20 ? [2, 0] : [0, 2];
  const scale = FIGURE_SIZE / (Math.max(size[horizontalAxis], size[1]) + maxWidth || 1);
  const inset = MARGIN + (maxWidth * scale) / 2;
  const [width, height] = [size[horizontalAxis], size[1]].map((extent) => Math.round(extent * scale + 2 * inset));
  const isFlat = size[depthAxis] * scale < 1;
  return {
    width,
    height,
    scale,
    project(point): string {
      const x = inset + (point[horizontalAxis] - min[horizontalAxis]) * scale;
      const y = height - inset - (point[1] - min[1]) * scale;
      return `${round(x)} ${round(y)}`;
    },
    nearness: (point) => (isFlat ? 1 : (point[depthAxis] - min[depthAxis]) / size[depthAxis]),
  };
}

function drawStem({ from, to, width, colour }: Stem, projection: Projection): SvgPath {
  const nearness = projection.nearness(centreOf([from, to]));
  const strokeWidth = round(Math.max(MIN_STROKE_WIDTH, width * projection.scale));
  const stroke = `stroke="${shade(colour, nearness, 1)}" stroke-width="${strokeWidth}"`;
  return { nearness, markup: `<path d="M${projection.project(from)}L${projection.project(to)}" ${stroke}/>` };
}

function drawFace(face: Face, projection: Projection): SvgPath {
  const nearness = projection.nearness(centreOf(face.corners));
  // Diffuse light from the upper left, and a darker outline, tell overlapping leaves of one colour apart.
  const [x, y, z] = normalOf(face);
  const light = 0.85 + 0.35 * Math.abs(-0.4 * x + 0.7 * y + 0.6 * z);
  const paint = `fill="${shade(face.colour, nearness, light)}" stroke="${shade(face.colour, nearness, 0.7 * light)}"`;
  return { nearness, markup: `<path d="M${face.corners.map(projection.project).join("L")}Z" ${paint}/>` };
}

/** A lit colour as "#rrggbb". Far parts are darker, as if in the shade of the near ones. */
function shade(colour: Rgb, nearness: number, light: number): string {
  const bytes = colour.map((channel) => Math.min(255, Math.round(channel * light * (0.75 + 0.25 * nearness))));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}

function round(pixels: number): number {
  return Math.round(pixels * 100) / 100;
}
