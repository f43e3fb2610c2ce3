import type { Island } from "skerry";
import { type Pose, poseLookingAt, surfaceHeightAt } from "../modes/mode.js";
import { BEARINGS, createTreeCounter, maxBy, offsetPoint } from "./scoring.js";

/** How long a new fire is left to spread before it is shown. */
const FIRE_SECONDS = 34;
const TREE_COUNT_CELL_METRES = 60;
/** Metres above the ground at which the wind's direction is read. */
const WIND_HEIGHT = 40;
/** Metres from the fire: to the camera, and to a point on the way that must not block the view. */
const [CAMERA_DISTANCE, MIDWAY_DISTANCE] = [110, 45];

/**
 * A view from above the trees, across the wind, of the densest part of a fire. If nothing is burning, it advances the
 * simulation, after lighting the forest unless the level has a scripted fire or flood still to come.
 */
export function fireViewpoint(island: Island): Pose | undefined {
  const hasPendingPath = island.level.elements.paths.some(({ waypoints }) => island.time < waypoints[0].seconds);
  if (island.fires().length === 0) {
    const treesNear = createTreeCounter(island, TREE_COUNT_CELL_METRES);
    const treeToIgnite = maxBy(
      island.trees(),
      (tree) => Math.min(80, treesNear(tree)) + tree.height - 0.3 * tree.y + (tree.species === "pine" ? 20 : 0),
    );
    if (hasPendingPath || (treeToIgnite && island.ignite(treeToIgnite.x, treeToIgnite.z, { radius: 22 })))
      island.advance(FIRE_SECONDS);
  }
  const fires = island.fires().slice(0, 500);
  const centre = maxBy(fires, ({ x, z }) => fires.filter((other) => Math.hypot(other.x - x, other.z - z) < 30).length);
  if (!centre) return undefined;
  const wind = island.windAt(centre.x, centre.z, WIND_HEIGHT);
  const crosswindScore = (bearing: number): number => Math.abs(Math.sin(bearing - Math.atan2(wind.x, wind.z)));
  const obstacleHeight = (bearing: number, distance: number): number => {
    const { x, z } = offsetPoint(centre, bearing, distance);
    return surfaceHeightAt(island, x, z) + 20 * island.fireAt(x, z);
  };
  const bearing =
    maxBy(
      BEARINGS,
      (candidate) =>
        25 * crosswindScore(candidate) -
        obstacleHeight(candidate, MIDWAY_DISTANCE) -
        obstacleHeight(candidate, CAMERA_DISTANCE),
    ) ?? 0;
  const y = Math.max(
    centre.y + 16,
    obstacleHeight(bearing, MIDWAY_DISTANCE) + 30,
    obstacleHeight(bearing, CAMERA_DISTANCE) + 30,
  );
  return poseLookingAt({ ...offsetPoint(centre, bearing, CAMERA_DISTANCE), y }, { ...centre, y: centre.y + 30 });
}
