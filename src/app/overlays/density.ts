import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import type { Island, Vector } from "skerry";
import { type DensityZones, densityZones } from "skerry/forest";
import { surfaceAt } from "../modes/mode.js";
import { element } from "../page.js";
import { type Census, DENSITY_COLOURS, drawDensityPanel } from "./density-panel.js";
import type { OverlayMaker } from "./overlay.js";
import { Ribbons } from "./ribbons.js";

const CENSUS_SECONDS = 2;
const MOST_CENSUSES = 1200;
const POINTS_PER_SIDE = 6;
/** Each outline is drawn this share of a zone inside it, so that neighbours do not share a line. */
const INSET = 0.015;
const SKIP_SECONDS = 600;
/** Skipping ahead may take this much of each frame. */
const SKIP_MILLISECONDS = 60;

/** Kept while the overlay is off, so that its curves go on where they stopped. */
const histories = new WeakMap<Island, Census[]>();

/** The study's 12 × 12 density zones: outlined on the ground, as a map, and as curves over time. Its button runs the island ahead. */
export const showDensity: OverlayMaker = ({ island, view }, { pose }) => {
  const history = histories.get(island) ?? [];
  histories.set(island, history);
  let zones = takeCensus(island, history);
  const outlines = outlinesOf(island, zones);
  const ribbons = new Ribbons(view, outlines.length * (4 * POINTS_PER_SIDE + 3));
  const button = element<HTMLButtonElement>("skip");
  let skipTo = 0;
  button.onclick = () => {
    skipTo = island.time < skipTo ? 0 : SKIP_SECONDS * (Math.floor(island.time / SKIP_SECONDS + 1e-3) + 1);
  };
  element("density").hidden = false;

  function keepCount(): void {
    if (island.time - (history.at(-1)?.seconds ?? 0) >= CENSUS_SECONDS - 1e-6) zones = takeCensus(island, history);
  }

  function skipAhead(): void {
    const deadline = performance.now() + SKIP_MILLISECONDS;
    while (island.time < skipTo && performance.now() < deadline) {
      island.advance(Math.min(0.5, skipTo - island.time + 1e-3));
      keepCount();
    }
    const isSkipping = island.time < skipTo;
    button.ariaPressed = String(isSkipping);
    if (skipTo > 0 && !isSkipping) [zones, skipTo] = [takeCensus(island, history), 0];
  }

  return {
    update(): void {
      skipAhead();
      keepCount();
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

function takeCensus(island: Island, history: Census[]): DensityZones {
  const zones = densityZones(island);
  history.push({ seconds: island.time, counts: zones.counts });
  if (history.length > MOST_CENSUSES) history.splice(0, Infinity, ...history.filter((_, index) => index % 2 === 0));
  drawDensityPanel(zones, history);
  return zones;
}

function outlinesOf(island: Island, { densities }: DensityZones): Vector[][] {
  const { minX, maxX, minZ, maxZ } = island.bounds;
  const across = Math.sqrt(densities.length);
  const [top, bottom] = island.level.north === "+z" ? [maxZ, minZ] : [minZ, maxZ];
  const inside = (share: number): number => INSET + (1 - 2 * INSET) * Math.min(1, Math.max(0, share));
  return densities.map((_, zone) =>
    Array.from({ length: 4 * POINTS_PER_SIDE + 1 }, (_, point) => {
      const round = point / POINTS_PER_SIDE;
      const x = minX + ((maxX - minX) * ((zone % across) + inside(Math.min(round, 3 - round)))) / across;
      const z = top + ((bottom - top) * (Math.floor(zone / across) + inside(Math.min(round - 1, 4 - round)))) / across;
      return { x, y: surfaceAt(island, x, z) + (maxX - minX) / 250, z };
    }),
  );
}
