import { colourAt, type Triple } from "../../core/triple.js";
import { escapeText } from "../../formats/xml.js";
import type { Size } from "../automaton/grid.js";
import { ELEMENTS, type Element } from "../element.js";
import { checkSize, LIMITS } from "../limits.js";
import { type Design, designOf, hasElement, NEVER } from "./design.js";
import { formatScenario } from "./parse.js";
import { checkFrames, type Frame } from "./playback.js";
import { checkScenario, type Scenario } from "./scenario.js";
import { ON_TIME_TICKS, outcomeOfFrames, scoreOf } from "./score.js";

// Sizes are in pixels.
const PANEL_SIZE = 400;
const [MARGIN, HEADING_HEIGHT, LABEL_HEIGHT] = [24, 64, 30];
/** A cell this wide has room to print its tick. */
const MIN_NUMBERED_CELL_SIZE = 20;
const MAX_TITLE_LENGTH = 110;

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

/**
 * An SVG of a scenario's scripted fire and water paths (the design) beside the simulated frames (the playback). Cells
 * are coloured by when they first burn or flood.
 */
export function drawScenario(scenario: Scenario, frames: readonly Frame[], map: Size): string {
  const size = checkSize("drawScenario", map ?? {}, LIMITS.solvedCells);
  const design = designOf(checkScenario(scenario, size).paths, size);
  const outcome = outcomeOfFrames(design, checkFrames("drawScenario", frames, size));
  // The shares of waypoints met, of path cells reached on time, and of cells reached off the paths.
  const { preserved, onTime, spill } = scoreOf(design, outcome);
  const elements = ELEMENTS.filter((element) => hasElement(design, element));
  const cellSize = PANEL_SIZE / Math.max(size.width, size.height);
  const rowHeight = LABEL_HEIGHT + cellSize * size.height + MARGIN;
  const [width, height] = [2 * PANEL_SIZE + 3 * MARGIN, HEADING_HEIGHT + elements.length * rowHeight + MARGIN];
  const title = formatScenario(scenario);
  const panels = elements.flatMap((element, row) =>
    [design, outcome].map((shown, column) => {
      const label = `${element === "fire" ? "Fire" : "Water"}: ${column === 0 ? "design" : "playback"}`;
      const cells = drawCells(design, element, shown[element].first, cellSize);
      const transform = `translate(${MARGIN + column * (PANEL_SIZE + MARGIN)} ${HEADING_HEIGHT + row * rowHeight + LABEL_HEIGHT})`;
      return `<g transform="${transform}"><text y="-9">${label}</text>${cells}${drawPaths(design, element, cellSize)}</g>`;
    }),
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" font-family="system-ui, sans-serif" font-size="14" fill="#222" stroke="none">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    `<text x="${MARGIN}" y="28" font-size="13">${escapeText(title.length > MAX_TITLE_LENGTH ? `${title.slice(0, MAX_TITLE_LENGTH)}…` : title)}</text>`,
    `<text x="${MARGIN}" y="52" font-weight="600">${percent(preserved)} preserved, ${percent(onTime)} on time, ${percent(spill)} spill</text>`,
    ...panels,
    `<text x="${MARGIN}" y="${height - 18}" font-size="12" fill="#666">Lighter cells start sooner. A black frame marks a cell that is over ${ON_TIME_TICKS} ticks out, missing or off the path.</text>`,
    "</svg>\n",
  ].join("\n");
}

export function percent(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}

function drawCells(design: Design, element: Element, firstTicks: Int32Array, cellSize: number): string {
  const designed = design[element].first;
  const parts = [
    `<rect width="${round(cellSize * design.width)}" height="${round(cellSize * design.height)}" fill="#eceee8"/>`,
  ];
  for (const [cell, tick] of firstTicks.entries()) {
    if (tick === NEVER && designed[cell] === NEVER) continue;
    const [x, y] = [cellSize * (cell % design.width), cellSize * Math.floor(cell / design.width)];
    const fill =
      tick === NEVER ? "none" : `rgb(${colourAt(PALETTES[element], (2 * tick) / design.ticks).map(Math.round)})`;
    const inset = 0.04 * cellSize;
    const outline =
      Math.abs(tick - designed[cell]) > ON_TIME_TICKS ? ` stroke="#111" stroke-width="${round(inset)}"` : "";
    parts.push(
      `<rect x="${round(x + inset)}" y="${round(y + inset)}" width="${round(cellSize - 2 * inset)}" height="${round(cellSize - 2 * inset)}" fill="${fill}"${outline}/>`,
    );
    if (cellSize >= MIN_NUMBERED_CELL_SIZE && tick !== NEVER)
      parts.push(`<text x="${round(x + 2 * inset)}" y="${round(y + 2 * inset + 10)}" font-size="11">${tick}</text>`);
  }
  return parts.join("");
}

function drawPaths({ paths }: Design, element: Element, cellSize: number): string {
  const ofElement = paths.filter((path) => path.element === element);
  return ofElement
    .map(({ waypoints }) => {
      const points = waypoints.map(({ x, y }) => [round(cellSize * (x + 0.5)), round(cellSize * (y + 0.5))]);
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
