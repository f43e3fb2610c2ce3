import { colourAt, type Triple } from "../../core/triple.js";
import { escapeText } from "../../formats/xml.js";
import type { Size } from "../automaton/grid.js";
import { checkSize, LIMITS } from "../limits.js";
import { type Design, designOf, hasElement, NEVER } from "./design.js";
import { formatScenario } from "./parse.js";
import { checkFrames, type Frame } from "./playback.js";
import { checkScenario, ELEMENTS, type Element, type Scenario } from "./scenario.js";
import { ON_TIME, outcomeOfFrames, scoreOf } from "./score.js";

const PANEL = 400;
const [MARGIN, HEADING, LABEL] = [24, 64, 30];
/** A cell this many pixels wide has room for its tick. */
const NUMBERED = 20;
const LONGEST_TITLE = 110;

/** From early to late. */
const PALETTES: Record<Element, Triple[]> = {
  fire: [
    [255, 232, 150],
    [247, 160, 70],
    [214, 88, 62],
  ],
  water: [
    [205, 240, 240],
    [120, 195, 228],
    [84, 132, 214],
  ],
};

/** An SVG of a scenario's design beside its playback, with each cell coloured by the tick at which its event starts. */
export function drawScenario(scenario: Scenario, frames: readonly Frame[], map: Size): string {
  const size = checkSize("drawScenario", map ?? {}, LIMITS.solvedCells);
  const design = designOf(checkScenario(scenario, size).paths, size);
  const outcome = outcomeOfFrames(design, checkFrames("drawScenario", frames, size));
  const { preserved, onTime, spill } = scoreOf(design, outcome);
  const elements = ELEMENTS.filter((element) => hasElement(design, element));
  const side = PANEL / Math.max(size.width, size.height);
  const rowHeight = LABEL + side * size.height + MARGIN;
  const [width, height] = [2 * PANEL + 3 * MARGIN, HEADING + elements.length * rowHeight + MARGIN];
  const title = formatScenario(scenario);
  const panels = elements.flatMap((element, row) =>
    [design, outcome].map((shown, column) => {
      const label = `${element === "fire" ? "Fire" : "Water"}: ${column === 0 ? "design" : "playback"}`;
      const cells = drawCells(design, element, shown[element].first, side);
      const place = `translate(${MARGIN + column * (PANEL + MARGIN)} ${HEADING + row * rowHeight + LABEL})`;
      return `<g transform="${place}"><text y="-9">${label}</text>${cells}${drawPaths(design, element, side)}</g>`;
    }),
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" font-family="system-ui, sans-serif" font-size="14" fill="#222" stroke="none">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    `<text x="${MARGIN}" y="28" font-size="13">${escapeText(title.length > LONGEST_TITLE ? `${title.slice(0, LONGEST_TITLE)}…` : title)}</text>`,
    `<text x="${MARGIN}" y="52" font-weight="600">${percent(preserved)} preserved, ${percent(onTime)} on time, ${percent(spill)} spill</text>`,
    ...panels,
    `<text x="${MARGIN}" y="${height - 18}" font-size="12" fill="#666">Lighter cells start sooner. A black frame marks a cell that is over ${ON_TIME} ticks out, missing or off the path.</text>`,
    "</svg>\n",
  ].join("\n");
}

export function percent(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}

function drawCells(design: Design, element: Element, starts: Int32Array, side: number): string {
  const designed = design[element].first;
  const parts = [
    `<rect width="${round(side * design.width)}" height="${round(side * design.height)}" fill="#eceee8"/>`,
  ];
  for (const [cell, tick] of starts.entries()) {
    if (tick === NEVER && designed[cell] === NEVER) continue;
    const [x, y] = [side * (cell % design.width), side * Math.floor(cell / design.width)];
    const fill =
      tick === NEVER ? "none" : `rgb(${colourAt(PALETTES[element], (2 * tick) / design.ticks).map(Math.round)})`;
    const inset = 0.04 * side;
    const frame = Math.abs(tick - designed[cell]) > ON_TIME ? ` stroke="#111" stroke-width="${round(inset)}"` : "";
    parts.push(
      `<rect x="${round(x + inset)}" y="${round(y + inset)}" width="${round(side - 2 * inset)}" height="${round(side - 2 * inset)}" fill="${fill}"${frame}/>`,
    );
    if (side >= NUMBERED && tick !== NEVER)
      parts.push(`<text x="${round(x + 2 * inset)}" y="${round(y + 2 * inset + 10)}" font-size="11">${tick}</text>`);
  }
  return parts.join("");
}

function drawPaths({ paths }: Design, element: Element, side: number): string {
  const own = paths.filter((path) => path.element === element);
  return own
    .map(({ waypoints }) => {
      const points = waypoints.map(({ x, y }) => [round(side * (x + 0.5)), round(side * (y + 0.5))]);
      const dots = points.map(
        ([x, y], index) =>
          `<circle cx="${x}" cy="${y}" r="${index === 0 ? 6 : 4}" stroke="#222" fill="${index === 0 ? "#222" : "#fff"}"/>`,
      );
      return `<polyline points="${points.join(" ")}" fill="none" stroke="#222" stroke-width="1.5"/>${dots.join("")}`;
    })
    .join("");
}

function round(pixels: number): number {
  return Math.round(100 * pixels) / 100;
}
