import { squareAround, type Vector } from "../core/geometry.js";
import { length2, lerp, smoothstep, TURN } from "../core/maths.js";
import { cos, sin } from "../core/portable-maths.js";
import { createRandom } from "../core/random.js";
import { surfaceAt } from "../core/surroundings.js";
import type { IslandWorld } from "./world.js";

/** The player's spawn point, facing along (sin heading, 0, cos heading). */
export interface Start extends Readonly<Vector> {
  readonly heading: number;
}

const MAX_TRIES = 4000;
/** The search ends once it has scored this many safe places. */
const MAX_CANDIDATES = 120;
const HEADINGS = 12;
/** The index of the heading that faces west, toward the evening sun. */
const WEST = 9;
/** The sun's rise over run. A place with a higher skyline to its west is in shade, which scales down its score. */
const EVENING_SUN_SLOPE = 0.16;
const SHADE_PENALTY = 0.3;
/** Metres. Open ground this near scores well, so that the player does not start at a cliff's edge. */
const FOREGROUND_DISTANCE = 16;
/** Metres along a line of sight at which the view is sampled. */
const SAMPLE_DISTANCES = [8, 16, 30, 50, 80, 120, 180, 260];

/**
 * Scores random places, to find dry, gentle, open ground in the evening sun with a view of water and wooded hills.
 * With no dry land, it gives the water's surface at the origin.
 */
export function findStart(world: IslandWorld): Start {
  const { minX, maxX, minZ, maxZ } = world.ground.bounds;
  const random = createRandom(world.seed, "start");
  let best: Start = { x: 0, y: surfaceAt(world.ground, 0, 0), z: 0, heading: 0 };
  let bestScore = -Infinity;
  for (let tries = 0, candidates = 0; tries < MAX_TRIES && candidates < MAX_CANDIDATES; tries++) {
    const [x, z] = [lerp(minX, maxX, random()), lerp(minZ, maxZ, random())];
    const risk = riskAt(world, x, z);
    if (risk === Infinity || (risk > 0 && bestScore > -risk)) continue;
    if (risk === 0) candidates++;
    const sights = Array.from({ length: HEADINGS }, (_, direction) =>
      sightFrom(world, x, z, (direction * TURN) / HEADINGS),
    );
    const isSunny = sights[WEST].skyline < EVENING_SUN_SLOPE;
    for (let direction = 0; direction < HEADINGS; direction++) {
      const view = [HEADINGS - 1, 0, 1].map((offset) => sights[(direction + offset) % HEADINGS]);
      const water = view.reduce((sum, sight) => sum + sight.water, 0);
      const woods = view.reduce((sum, sight) => sum + sight.woods, 0);
      const score =
        risk > 0
          ? -risk
          : (1 + water) * (1 + woods) * (0.5 + sights[direction].foreground) * (isSunny ? 1 : SHADE_PENALTY);
      if (score <= bestScore) continue;
      bestScore = score;
      best = { x, y: world.ground.heightAt(x, z), z, heading: (direction * TURN) / HEADINGS };
    }
  }
  return best;
}

/** 0 where there is room to walk about, more where there is less, and Infinity in water. */
function riskAt({ ground, trunks, boulders }: IslandWorld, x: number, z: number): number {
  if (ground.waterAt(x, z) > 0) return Infinity;
  const height = ground.heightAt(x, z);
  let risk = Math.max(0, ground.slopeAt(x, z) - 0.3);
  for (let direction = 0; direction < 8; direction++) {
    const [aroundX, aroundZ] = [x + 5 * sin((direction * TURN) / 8), z + 5 * cos((direction * TURN) / 8)];
    risk += Number(ground.waterAt(aroundX, aroundZ) > 0);
    risk += Math.max(0, Math.abs(ground.heightAt(aroundX, aroundZ) - height) - 2);
  }
  trunks.near(x, z, 5, (trunkX, _y, trunkZ) => {
    risk += 6 / (0.2 + length2(trunkX - x, trunkZ - z));
  });
  boulders.within(squareAround(x, z, 5), (boulderX, _y, boulderZ, radius) => {
    risk += Number(length2(boulderX - x, boulderZ - z) < radius + 3);
  });
  return risk;
}

/** How much open foreground, water and distant forest is visible along one heading, and the skyline's slope. */
function sightFrom(
  { ground, trunks }: IslandWorld,
  x: number,
  z: number,
  heading: number,
): { water: number; woods: number; foreground: number; skyline: number } {
  const eye = ground.heightAt(x, z) + 1.7;
  const sight = { water: 0, woods: 0, foreground: 0, skyline: -Infinity };
  for (const distance of SAMPLE_DISTANCES) {
    const [atX, atZ] = [x + distance * sin(heading), z + distance * cos(heading)];
    if (!ground.isLoaded(atX, atZ)) break;
    let tallest = 0;
    trunks.near(atX, atZ, 4, (_x, _y, _z, _radius, height) => {
      tallest = Math.max(tallest, height);
    });
    const elevation = (surfaceAt(ground, atX, atZ) + tallest - eye) / distance;
    if (elevation < sight.skyline) continue;
    sight.skyline = elevation;
    if (ground.waterAt(atX, atZ) > 0) sight.water++;
    else if (tallest > 0) sight.woods += smoothstep(10, 80, distance);
    else if (distance <= FOREGROUND_DISTANCE) sight.foreground++;
  }
  return sight;
}
