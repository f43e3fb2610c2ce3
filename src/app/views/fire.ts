import type { Island } from "skerry";
import { lookingAt, type Pose, surfaceAt } from "../modes/mode.js";
import { BEARINGS, best, countTrees, toward } from "./scouting.js";

const FIRE_SECONDS = 34;

/** Over the trees, across the wind from the thick of a fire. If nothing burns, it lights the forest and waits. */
export function fire(island: Island): Pose | undefined {
  const isDirected = island.level.elements.paths.some(({ waypoints }) => island.time < waypoints[0].seconds);
  if (island.fires().length === 0) {
    const treesNear = countTrees(island, 60);
    const wood = best(
      island.trees(),
      (tree) => Math.min(80, treesNear(tree)) + tree.height - 0.3 * tree.y + (tree.species === "pine" ? 20 : 0),
    );
    if (isDirected || (wood && island.ignite(wood.x, wood.z, { radius: 22 }))) island.advance(FIRE_SECONDS);
  }
  const fires = island.fires().slice(0, 500);
  const heart = best(fires, ({ x, z }) => fires.filter((other) => Math.hypot(other.x - x, other.z - z) < 30).length);
  if (!heart) return undefined;
  const wind = island.windAt(heart.x, heart.z, 40);
  const sideOn = (bearing: number): number => Math.abs(Math.sin(bearing - Math.atan2(wind.x, wind.z)));
  const ground = (bearing: number, distance: number): number => {
    const { x, z } = toward(heart, bearing, distance);
    return surfaceAt(island, x, z) + 20 * island.fireAt(x, z);
  };
  const bearing = best(BEARINGS, (each) => 25 * sideOn(each) - ground(each, 45) - ground(each, 110)) ?? 0;
  const y = Math.max(heart.y + 16, ground(bearing, 45) + 30, ground(bearing, 110) + 30);
  return lookingAt({ ...toward(heart, bearing, 110), y }, { ...heart, y: heart.y + 30 });
}
