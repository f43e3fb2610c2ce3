import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import type { Island, Vector } from "skerry";
import { type DensityZones, densityZones } from "skerry/forest";
import { surfaceHeightAt } from "../modes/mode.js";
import { element } from "../page.js";
import { DENSITY_COLOURS, type DensitySample, drawDensityPanel } from "./density-panel.js";
import type { OverlayFactory } from "./overlay.js";
import { Ribbons } from "./ribbons.js";

const SAMPLE_INTERVAL_SECONDS = 2;
const MAX_SAMPLES = 1200;
const POINTS_PER_SIDE = 6;
/** Each outline is inset by this fraction of a zone, so that neighbours do not fraction a line. */
const INSET = 0.015;
/** "Skip ahead" runs the simulation to the next multiple of this. */
const SKIP_SECONDS = 600;
/** The time in each frame that may be spent on skipping ahead. */
const SKIP_BUDGET_MILLISECONDS = 60;

/** Each island's samples outlive the overlay, so that its chart continues when it is turned on again. */
const histories = new WeakMap<Island, DensitySample[]>();

/**
 * Shows how dense the forest is in each of 12 × 12 zones: as outlines on the ground, as a map, and as a chart over
 * time. Its "Skip ahead" button fast-forwards the simulation.
 */
export const createDensityOverlay: OverlayFactory = ({ island, view }, { pose }) => {
  const history = histories.get(island) ?? [];
  histories.set(island, history);
  let zones = recordSample(island, history);
  const outlines = zoneOutlines(island, zones);
  // The line renderer's capacity, in points: a closed outline repeats its first, and each line takes two extra.
  const ribbons = new Ribbons(view, outlines.length * (4 * POINTS_PER_SIDE + 3));
  const button = element<HTMLButtonElement>("skip");
  let skipTo = 0;
  button.onclick = () => {
    skipTo = island.time < skipTo ? 0 : SKIP_SECONDS * (Math.floor(island.time / SKIP_SECONDS + 1e-3) + 1);
  };
  element("density").hidden = false;

  function sampleIfDue(): void {
    if (island.time - (history.at(-1)?.seconds ?? 0) >= SAMPLE_INTERVAL_SECONDS - 1e-6)
      zones = recordSample(island, history);
  }

  function skipAhead(): void {
    const deadline = performance.now() + SKIP_BUDGET_MILLISECONDS;
    while (island.time < skipTo && performance.now() < deadline) {
      island.advance(Math.min(0.5, skipTo - island.time + 1e-3));
      sampleIfDue();
    }
    const isSkipping = island.time < skipTo;
    button.ariaPressed = String(isSkipping);
    if (skipTo > 0 && !isSkipping) [zones, skipTo] = [recordSample(island, history), 0];
  }

  return {
    update(): void {
      skipAhead();
      sampleIfDue();
      ribbons.begin(pose);
      for (const [zone, outline] of outlines.entries()) {
        const colour = Color3.FromHexString(DENSITY_COLOURS[zones.densities[zone]]).asArray();
        ribbons.add(outline, { colour, pixels: 2, opacity: 0.9, tailOpacity: 0.9 });
      }
      ribbons.end();
    },
    dispose(): void {
      element("density").hidden = true;
      ribbons.dispose();
    },
  };
};

function recordSample(island: Island, history: DensitySample[]): DensityZones {
  const zones = densityZones(island);
  history.push({ seconds: island.time, counts: zones.counts });
  if (history.length > MAX_SAMPLES) history.splice(0, Infinity, ...history.filter((_, index) => index % 2 === 0));
  drawDensityPanel(zones, history);
  return zones;
}

/** A closed line round each zone, a little above the surface. */
function zoneOutlines(island: Island, { densities }: DensityZones): Vector[][] {
  const { minX, maxX, minZ, maxZ } = island.bounds;
  const zonesPerSide = Math.sqrt(densities.length);
  const [top, bottom] = island.level.north === "+z" ? [maxZ, minZ] : [minZ, maxZ];
  const inset = (fraction: number): number => INSET + (1 - 2 * INSET) * Math.min(1, Math.max(0, fraction));
  return densities.map((_, zone) =>
    Array.from({ length: 4 * POINTS_PER_SIDE + 1 }, (_, point) => {
      const sidesCovered = point / POINTS_PER_SIDE;
      const x =
        minX +
        ((maxX - minX) * ((zone % zonesPerSide) + inset(Math.min(sidesCovered, 3 - sidesCovered)))) / zonesPerSide;
      const z =
        top +
        ((bottom - top) * (Math.floor(zone / zonesPerSide) + inset(Math.min(sidesCovered - 1, 4 - sidesCovered)))) /
          zonesPerSide;
      return { x, y: surfaceHeightAt(island, x, z) + (maxX - minX) / 250, z };
    }),
  );
}
