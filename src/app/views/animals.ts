import type { Island, Vector } from "skerry";
import { type Pose, poseLookingAt, surfaceHeightAt } from "../modes/mode.js";
import { BEARINGS, createSunshineEstimator, createTreeCounter, maxBy, offsetPoint, sunAngleScore } from "./scoring.js";

const SETTLING_SECONDS = 14;
const TREE_COUNT_CELL_METRES = 10;

/** The camera's distance from the animal and height above it, in metres, and its heading from the sun's, in radians. */
export interface Framing {
  readonly distance: number;
  readonly heightAbove: number;
  readonly angleFromSun: number;
}

/**
 * A close-up of a sunlit animal in a group, with the others behind it. Scores each animal to pick one, and then
 * each bearing to place the camera. The weights are a matter of taste.
 */
export function animalViewpoint(
  island: Island,
  sun: Vector,
  species: string,
  { distance, heightAbove, angleFromSun }: Framing,
): Pose | undefined {
  const [treesNear, sunshine] = [
    createTreeCounter(island, TREE_COUNT_CELL_METRES),
    createSunshineEstimator(island, sun),
  ];
  // Animals all start in the same state, and need some seconds to begin behaving naturally.
  island.advance(Math.max(0, SETTLING_SECONDS - island.time));
  const candidates = island
    .animals()
    .filter((animal) => animal.species === species)
    .slice(0, 500);
  const neighboursOf = ({ x, y, z }: Vector): Vector[] =>
    candidates.filter((other) => Math.hypot(other.x - x, other.y - y, other.z - z) < 3 * distance);
  // Fish look best over a sea bed that is near enough to see.
  const depthScore = ({ x, y, z }: Vector): number =>
    species !== "fish" ? 0 : y < 0 ? -3 * Math.abs(island.waterAt(x, z) - 3.5) : -30;
  const awayFromShorelineScore = ({ x, z }: Vector): number =>
    species === "gull" ? Math.min(6, Math.abs(island.heightAt(x, z))) : 0;
  const chosen = maxBy(
    candidates,
    (animal) =>
      4 * Math.sqrt(neighboursOf(animal).length) +
      9 * sunshine(animal) +
      25 * island.normalAt(animal.x, animal.z).y -
      treesNear(animal) +
      depthScore(animal) +
      awayFromShorelineScore(animal),
  );
  if (!chosen) return undefined;
  const neighbours = neighboursOf(chosen);
  const watch = island.watchAnimal(chosen.id);
  const heading = watch.read()?.heading ?? 0;
  watch.remove();
  const ceiling = species === "fish" ? surfaceHeightAt(island, chosen.x, chosen.z) - 0.6 : Infinity;
  const cameraPosition = (bearing: number): Vector => ({
    ...offsetPoint(chosen, bearing, -distance),
    y: Math.min(ceiling, chosen.y + heightAbove),
  });
  const heightAhead = (from: Vector, bearing: number, range: number): number => {
    const { x, z } = offsetPoint(from, bearing, range);
    return Math.max(0, island.heightAt(x, z));
  };
  const bearing = maxBy(BEARINGS, (candidate) => {
    const eye = cameraPosition(candidate);
    const clearance = Math.min(0.9, eye.y - island.heightAt(eye.x, eye.z));
    const inView = neighbours.filter(({ x, z }) => Math.cos(Math.atan2(x - eye.x, z - eye.z) - candidate) > 0.8).length;
    const crowding = neighbours.filter(
      ({ x, y, z }) => Math.hypot(x - eye.x, y - eye.y, z - eye.z) < 0.75 * distance,
    ).length;
    const obstacles = island.trees({ ...eye, radius: 3 }).length + island.boulders({ ...eye, radius: 3 }).length;
    // A white gull is hard to see against cloud or foam, so prefer land behind it.
    const backdrop =
      species === "gull"
        ? Math.min(40, Math.max(...[50, 100, 200].map((range) => heightAhead(eye, candidate, range)))) / 6
        : 0;
    // A fish is recognisable only from the side.
    const profile = species === "fish" ? 10 * Math.abs(Math.sin(candidate - heading)) : 0;
    return (
      backdrop +
      profile +
      20 * clearance +
      3 * sunAngleScore(sun, candidate, angleFromSun) +
      (6 * inView) / neighbours.length -
      3 * crowding -
      4 * obstacles
    );
  });
  return poseLookingAt(cameraPosition(bearing ?? 0), { ...chosen, y: chosen.y + Math.max(0.1, 0.5 * heightAbove) });
}
