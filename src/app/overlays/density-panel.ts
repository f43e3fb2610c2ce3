import type { Density, DensityZones } from "skerry/forest";
import { element } from "../page.js";

export const DENSITY_COLOURS: Record<Density, string> = { sparse: "#ecd9a0", medium: "#7cc46a", dense: "#2b8f9b" };
const DENSITIES = Object.keys(DENSITY_COLOURS) as Density[];
const CHART = { left: 52, top: 14, width: 372, height: 180 }; // canvas pixels
/** The time axis starts this long, and doubles as it fills. */
const INITIAL_SPAN_SECONDS = 600;

/** The map is a square grid of zones. This is how many had sparse, medium and dense forest at one moment. */
export interface DensitySample extends Pick<DensityZones, "counts"> {
  readonly seconds: number;
}

/** Draws the forest's density zones as a map with north at the top, and their counts as a chart over time. */
export function drawDensityPanel(zones: DensityZones, history: readonly DensitySample[]): void {
  drawZones(element("zone-map"), zones);
  drawCurves(element("zone-curves"), history, zones.densities.length);
  for (const density of DENSITIES) {
    element(`${density}-count`).textContent = `${zones.counts[density]} ${density}`;
    element(`${density}-count`).style.setProperty("--swatch", DENSITY_COLOURS[density]);
  }
  element("zone-time").textContent = `${Math.round(history.at(-1)?.seconds ?? 0)} s`;
}

function drawZones(canvas: HTMLCanvasElement, { densities }: DensityZones): void {
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  const zonesPerSide = Math.sqrt(densities.length);
  const zonePixels = canvas.width / zonesPerSide;
  context.clearRect(0, 0, canvas.width, canvas.height);
  for (const [zone, density] of densities.entries()) {
    context.fillStyle = DENSITY_COLOURS[density];
    context.fillRect(
      zonePixels * (zone % zonesPerSide) + 1,
      zonePixels * Math.floor(zone / zonesPerSide) + 1,
      zonePixels - 2,
      zonePixels - 2,
    );
  }
}

function drawCurves(canvas: HTMLCanvasElement, history: readonly DensitySample[], zoneCount: number): void {
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  const { left, top, width, height } = CHART;
  let span = INITIAL_SPAN_SECONDS;
  while (span * 1.01 < (history.at(-1)?.seconds ?? 0)) span *= 2;
  context.clearRect(0, 0, canvas.width, canvas.height);
  Object.assign(context, { font: "21px system-ui, sans-serif", lineWidth: 4, lineJoin: "round", textAlign: "right" });
  for (const fraction of [0, 0.5, 1]) {
    context.fillStyle = "#ffffff30";
    context.fillRect(left, top + height * (1 - fraction) - 1, width, 2);
    context.fillStyle = "#f4f1eac0";
    context.fillText(String(fraction * zoneCount), left - 10, top + height * (1 - fraction) + 7);
    if (fraction > 0)
      context.fillText(`${fraction * span} s`, left + width * fraction + (fraction < 1 ? 26 : 4), top + height + 28);
  }
  for (const density of DENSITIES) {
    context.strokeStyle = DENSITY_COLOURS[density];
    context.beginPath();
    for (const { seconds, counts } of history)
      context.lineTo(left + (width * seconds) / span, top + height * (1 - counts[density] / zoneCount));
    context.stroke();
  }
}
