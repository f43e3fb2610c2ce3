import type { Island, Point, Vector } from "skerry";
import { type Pose, surfaceHeightAt } from "../modes/mode.js";
import { BEARINGS, createSunshineEstimator, maxBy, offsetPoint, sampleGround, sunAngleScore } from "./scoring.js";

/** Streams are narrow, so the search for them uses a finer grid than the default. */
const STREAM_SAMPLES_PER_SIDE = 300;
const MAX_CANDIDATE_POSITIONS = 150;
/** Radians from the view direction to the sun. From behind the shoulder, it lights the far bank. */
const LAKE_SUN_ANGLE = 2.2;

/** From just above a lake, looking across as much water as possible to a sunny bank. */
export function lakeViewpoint(island: Island, sun: Vector): Pose | undefined {
  const sunshine = createSunshineEstimator(island, sun);
  const isLake = ({ x, z }: Point): boolean => island.biomeAt(x, z) === "lake";
  const found = maxBy(candidatesFrom(sampleGround(island).filter(isLake)), ({ position, bearing }) => {
    const lakeSamplesInView = [-0.4, 0, 0.4]
      .flatMap((angle) => [10, 25, 45, 70].map((distance) => offsetPoint(position, bearing + angle, distance)))
      .filter(isLake).length;
    const bank = offsetPoint(position, bearing, 90);
    return (
      lakeSamplesInView +
      2 * sunAngleScore(sun, bearing, LAKE_SUN_ANGLE) +
      2 * sunshine({ ...bank, y: island.heightAt(bank.x, bank.z) + 10 })
    );
  });
  return (
    found && {
      ...found.position,
      y: surfaceHeightAt(island, found.position.x, found.position.z) + 2,
      heading: found.bearing,
      pitch: 0.04,
      roll: 0,
    }
  );
}

/** From just above a stream, looking upstream at a sunlit slope. */
export function streamViewpoint(island: Island, sun: Vector): Pose | undefined {
  const sunshine = createSunshineEstimator(island, sun);
  const isStream = ({ x, z }: Point): boolean => island.biomeAt(x, z) === "stream";
  const found = maxBy(
    candidatesFrom(sampleGround(island, STREAM_SAMPLES_PER_SIDE).filter(isStream)),
    ({ position, bearing }) => {
      const ahead = [3, 6, 9, 13, 18].map((distance) => offsetPoint(position, bearing, distance)).filter(isStream);
      if (ahead.length < 3) return -Infinity;
      const rise = surfaceHeightAt(island, ahead[2].x, ahead[2].z) - surfaceHeightAt(island, position.x, position.z);
      return (
        ahead.length +
        2 * Math.min(1, rise) -
        4 * Math.max(0, rise - 1.6) +
        8 * sunshine({ ...ahead[1], y: position.y }) -
        3 * island.trees({ ...ahead[0], radius: 7 }).filter(({ species }) => species === "spruce").length -
        2 * island.trees({ ...position, radius: 4 }).length -
        4 * Number(position.y < 3)
      );
    },
  );
  return (
    found && {
      ...found.position,
      y: surfaceHeightAt(island, found.position.x, found.position.z) + 2.2,
      heading: found.bearing,
      pitch: -0.05,
      roll: 0,
    }
  );
}

/** Every bearing from each of an evenly spread selection of the places. */
function candidatesFrom(places: readonly Vector[]): { position: Vector; bearing: number }[] {
  const stride = Math.ceil(places.length / MAX_CANDIDATE_POSITIONS);
  return places.flatMap((position, index) =>
    index % stride === 0 ? BEARINGS.map((bearing) => ({ position, bearing })) : [],
  );
}
