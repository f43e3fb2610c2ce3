import { lerp } from "../../core/maths.js";
import type { Ground } from "../../core/surroundings.js";
import { surfaceAt } from "../../core/surroundings.js";
import type { HabitatIn } from "../species/species-schema.js";
import { type HabitatType, POOR_QUALITY } from "./habitat-type.js";

/** A peak is higher than the ground this many metres away on every side. */
const PEAK_RADIUS = 40;
/** A peak of this height, in metres, scores twice as much as a beach. */
const HIGH_PEAK_HEIGHT = 100;
/** Ground within this many metres of sea level counts as beach. */
const BEACH_HEIGHT = 3;

/** Flyers can live anywhere, but prefer peaks and then beaches. */
export const air: HabitatType<HabitatIn<"air">> = {
  requirement: "open sky",
  hasObstacles: false,
  // Where the way ahead is tested, as fractions of the look-ahead distance.
  probes: [0.12, 0.3, 0.6, 1],
  isHabitable: () => true,
  isPassable: (ground, _habitat, x, z, y) => ground.heightAt(x, z) < y,

  quality(ground, _habitat, x, z): number {
    const height = ground.heightAt(x, z);
    if (Math.abs(height) < BEACH_HEIGHT) return 1;
    return height > 0 && isPeak(ground, x, z, height) ? 1 + height / HIGH_PEAK_HEIGHT : POOR_QUALITY;
  },

  spawnHeight: (ground, { cruisingHeight }, x, z, heightFraction) =>
    surfaceAt(ground, x, z) + cruisingHeight * lerp(0.6, 1.4, heightFraction),
};

function isPeak(ground: Ground, x: number, z: number, height: number): boolean {
  return (
    ground.heightAt(x - PEAK_RADIUS, z) < height &&
    ground.heightAt(x + PEAK_RADIUS, z) < height &&
    ground.heightAt(x, z - PEAK_RADIUS) < height &&
    ground.heightAt(x, z + PEAK_RADIUS) < height
  );
}
