import type { Island, Vector } from "skerry";
import { lookingAt, type Pose, surfaceAt } from "../modes/mode.js";
import { BEARINGS, best, countTrees, gaugeSunshine, sunAside, toward } from "./scouting.js";

const SETTLING_SECONDS = 14;

/** Where the camera stands from its subject, in metres, and how far round from the sun it faces, in radians. */
export interface Framing {
  readonly distance: number;
  readonly rise: number;
  readonly fromSun: number;
}

/** Beside an animal that has company and sunshine, with the others behind it. */
export function beside(
  island: Island,
  sun: Vector,
  species: string,
  { distance, rise, fromSun }: Framing,
): Pose | undefined {
  const [treesNear, sunshine] = [countTrees(island, 10), gaugeSunshine(island, sun)];
  // Animals begin all alike, and need a moment to go about their business.
  island.advance(Math.max(0, SETTLING_SECONDS - island.time));
  const kind = island
    .animals()
    .filter((animal) => animal.species === species)
    .slice(0, 500);
  const companyOf = ({ x, y, z }: Vector): Vector[] =>
    kind.filter((other) => Math.hypot(other.x - x, other.y - y, other.z - z) < 3 * distance);
  // Fish look best over a sea bed that is near enough to see.
  const depth = ({ x, y, z }: Vector): number =>
    species !== "fish" ? 0 : y < 0 ? -3 * Math.abs(island.waterAt(x, z) - 3.5) : -30;
  const offShore = ({ x, z }: Vector): number =>
    species === "gull" ? Math.min(6, Math.abs(island.heightAt(x, z))) : 0;
  const subject = best(
    kind,
    (animal) =>
      4 * Math.sqrt(companyOf(animal).length) +
      9 * sunshine(animal) +
      25 * island.normalAt(animal.x, animal.z).y -
      treesNear(animal) +
      depth(animal) +
      offShore(animal),
  );
  if (!subject) return undefined;
  const company = companyOf(subject);
  const watch = island.watchAnimal(subject.id);
  const heading = watch.read()?.heading ?? 0;
  watch.remove();
  const ceiling = species === "fish" ? surfaceAt(island, subject.x, subject.z) - 0.6 : Infinity;
  const eyeFor = (bearing: number): Vector => ({
    ...toward(subject, bearing, -distance),
    y: Math.min(ceiling, subject.y + rise),
  });
  const heightAhead = (from: Vector, bearing: number, far: number): number => {
    const { x, z } = toward(from, bearing, far);
    return Math.max(0, island.heightAt(x, z));
  };
  const bearing = best(BEARINGS, (each) => {
    const eye = eyeFor(each);
    const clearance = Math.min(0.9, eye.y - island.heightAt(eye.x, eye.z));
    const inView = company.filter(({ x, z }) => Math.cos(Math.atan2(x - eye.x, z - eye.z) - each) > 0.8).length;
    const crowding = company.filter(
      ({ x, y, z }) => Math.hypot(x - eye.x, y - eye.y, z - eye.z) < 0.75 * distance,
    ).length;
    const obstacles = island.trees({ ...eye, radius: 3 }).length + island.boulders({ ...eye, radius: 3 }).length;
    // A white bird is lost against cloud or foam.
    const backdrop =
      species === "gull" ? Math.min(40, Math.max(...[50, 100, 200].map((far) => heightAhead(eye, each, far)))) / 6 : 0;
    // A fish is known only from the side.
    const profile = species === "fish" ? 10 * Math.abs(Math.sin(each - heading)) : 0;
    return (
      backdrop +
      profile +
      20 * clearance +
      3 * sunAside(sun, each, fromSun) +
      (6 * inView) / company.length -
      3 * crowding -
      4 * obstacles
    );
  });
  return lookingAt(eyeFor(bearing ?? 0), { ...subject, y: subject.y + Math.max(0.1, 0.5 * rise) });
}
