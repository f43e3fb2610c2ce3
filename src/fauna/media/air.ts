import { lerp } from "../../core/maths.js";
import type { Ground } from "../../core/surroundings.js";
import { surfaceAt } from "../../core/surroundings.js";
import type { HabitatIn } from "../species-schema.js";
import { LAST_RESORT, type Medium } from "./medium.js";

/** A peak is higher than the ground this far off on every side. */
const PEAK_REACH = 40;
/** A peak of this height appeals twice as much as a beach. */
const HIGH_PEAK = 100;
const BEACH_HEIGHT = 3;

export const air: Medium<HabitatIn<"air">> = {
  need: "open sky",
  hasObstacles: false,
  probes: [0.12, 0.3, 0.6, 1],
  suits: () => true,
  isPassable: (ground, _habitat, x, z, y) => ground.heightAt(x, z) < y,

  appeal(ground, _habitat, x, z): number {
    const height = ground.heightAt(x, z);
    if (Math.abs(height) < BEACH_HEIGHT) return 1;
    return height > 0 && isPeak(ground, x, z, height) ? 1 + height / HIGH_PEAK : LAST_RESORT;
  },

  startingHeight: (ground, { cruisingHeight }, x, z, share) =>
    surfaceAt(ground, x, z) + cruisingHeight * lerp(0.6, 1.4, share),
};

function isPeak(ground: Ground, x: number, z: number, height: number): boolean {
  return (
    ground.heightAt(x - PEAK_REACH, z) < height &&
    ground.heightAt(x + PEAK_REACH, z) < height &&
    ground.heightAt(x, z - PEAK_REACH) < height &&
    ground.heightAt(x, z + PEAK_REACH) < height
  );
}
