import type { Island, Vector } from "skerry";
import type { Pose } from "../modes/mode.js";
import { EYE_HEIGHT } from "../modes/walk.js";
import {
  BEARINGS,
  createSunshineEstimator,
  createTreeCounter,
  maxBy,
  offsetPoint,
  sampleGround,
  sunAngleScore,
} from "./scoring.js";

/** Metres ahead that should be open grass, and metres ahead at which the woods should stand. */
const GRASS_DISTANCES = [6, 14, 24, 36];
const WOOD_DISTANCES = [70, 110, 160];
/** Radians to either side of the middle of the picture. */
const TURNS = [-0.45, 0, 0.45];

/** At eye height in a sunny meadow, facing woods. `sun` is the direction toward the sun. */
export function meadowViewpoint(island: Island, sun: Vector): Pose | undefined {
  const [treesInGrass, treesInWood] = [createTreeCounter(island, 12), createTreeCounter(island, 40)];
  const sunshine = createSunshineEstimator(island, sun);
  const candidates = sampleGround(island)
    .filter(({ x, z }) => island.biomeAt(x, z) === "meadow" && island.normalAt(x, z).y > 0.95)
    .filter((position) => treesInGrass(position) === 0)
    .flatMap((position) => BEARINGS.map((bearing) => ({ position, bearing, light: sunshine(position) })));
  const found = maxBy(candidates, ({ position, bearing, light }) => {
    let [grass, woods] = [0, 0];
    for (const turn of TURNS) {
      for (const distance of GRASS_DISTANCES) {
        const point = offsetPoint(position, bearing + turn, distance);
        const slope = Math.abs(island.heightAt(point.x, point.z) - position.y) / distance;
        if (island.biomeAt(point.x, point.z) === "meadow" && treesInGrass(point) === 0)
          grass += Math.max(0, 1 - 4 * slope);
      }
      for (const distance of WOOD_DISTANCES)
        woods += Math.sqrt(treesInWood(offsetPoint(position, bearing + turn, distance)));
    }
    return grass * woods * (0.3 + light) * (2 + sunAngleScore(sun, bearing, 1.6));
  });
  return found && { ...found.position, y: found.position.y + EYE_HEIGHT, heading: found.bearing, pitch: 0.03, roll: 0 };
}
