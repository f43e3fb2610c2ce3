import type { Density, DensityZones } from "skerry/forest";
import { element } from "../page.js";

export const DENSITY_COLOURS: Record<Density, string> = { sparse: "#ecd9a0", medium: "#7cc46a", dense: "#2b8f9b" };
const DENSITIES = Object.keys(DENSITY_COLOURS) as Density[];
const CHART = { left: 52, top: 14, width: 372, height: 180 };
/** The time axis starts this long, and doubles as it fills. */
const FIRST_SPAN = 600;

export interface Census extends Pick<DensityZones, "counts"> {
  readonly seconds: number;
}

/** Draws the zones as a map with north at the top, and their counts over time. */
export function drawDensityPanel(zones: DensityZones, history: readonly Census[]): void {
  drawZones(element("zone-map"), zones);
  drawCurves(element("zone-curves"), history, zones.densities.length);
  for (const density of DENSITIES) {
    element(`${density}-count`).textContent = `${zones.counts[density]} ${density}`;
    element(`${density}-count`).style.setProperty("--swatch", DENSITY_COLOURS[density]);
  }
  element("zone-time").textContent = `${Math.round(history.at(-1)?.seconds ?? 0)} s`;
}

function drawZones(canvas: HTMLCanvasElement, { densities }: DensityZones): void {
  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  const across = Math.sqrt(densities.length);
  const side = canvas.width / across;
  pen.clearRect(0, 0, canvas.width, canvas.height);
  for (const [zone, density] of densities.entries()) {
    pen.fillStyle = DENSITY_COLOURS[density];
    pen.fillRect(side * (zone % across) + 1, side * Math.floor(zone / across) + 1, side - 2, side - 2);
  }
}

function drawCurves(canvas: HTMLCanvasElement, history: readonly Census[], zones: number): void {
  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  const { left, top, width, height } = CHART;
  let span = FIRST_SPAN;
  while (span * 1.01 < (history.at(-1)?.seconds ?? 0)) span *= 2;
  pen.clearRect(0, 0, canvas.width, canvas.height);
  Object.assign(pen, { font: "21px system-ui, sans-serif", lineWidth: 4, lineJoin: "round", textAlign: "right" });
  for (const share of [0, 0.5, 1]) {
    pen.fillStyle = "#ffffff30";
    pen.fillRect(left, top + height * (1 - share) - 1, width, 2);
    pen.fillStyle = "#f4f1eac0";
    pen.fillText(String(share * zones), left - 10, top + height * (1 - share) + 7);
    if (share > 0) pen.fillText(`${share * span} s`, left + width * share + (share < 1 ? 26 : 4), top + height + 28);
  }
  for (const density of DENSITIES) {
    pen.strokeStyle = DENSITY_COLOURS[density];
    pen.beginPath();
    for (const { seconds, counts } of history)
      pen.lineTo(left + (width * seconds) / span, top + height * (1 - counts[density] / zones));
    pen.stroke();
  }
}
