import type { AnimalState, Island, Vector } from "skerry";
import { directionOf, type Mode, type ModeMaker, type Pose, surfaceAt } from "./mode.js";

/** The camera stays this many of the animal's radii away. */
const DISTANCE = { usual: 9, nearest: 3.5, furthest: 60 };
/** Per second: how quickly it swings round behind the animal, and closes in. */
const [SWING, CLOSING] = [0.9, 4];
/** It rests to one side of straight behind, where more of the animal shows. */
const ASIDE = 0.9;
const SECONDS_BEFORE_SWINGING = 3;

/** A camera that keeps by one animal, and can be swung round it. */
export function follow(id: number): ModeMaker {
  return ({ island, controls }, pose): Mode => {
    const watch = island.watchAnimal(id);
    const first = watch.read();
    let radii = DISTANCE.usual;
    let distance = first
      ? Math.hypot(pose.x - first.position.x, pose.y - first.position.y, pose.z - first.position.z)
      : 0;
    let sinceLooking = SECONDS_BEFORE_SWINGING;
    Object.assign(pose, { pitch: -0.2, roll: 0 });
    const mode = {
      name: `Following a ${first?.species}`,
      hint: "Mouse swings round · W closer · S further · V next animal · F leave",
      subject: id,
      isOver: false,
      update(seconds: number): void {
        const animal = watch.read();
        mode.isOver = !animal;
        if (!animal) return;
        const { look } = controls;
        sinceLooking = look.right || look.down ? 0 : sinceLooking + seconds;
        pose.heading += look.right;
        pose.pitch = Math.min(0.9, Math.max(-1.4, pose.pitch - look.down));
        const offBehind = animal.heading + ASIDE - pose.heading;
        if (sinceLooking >= SECONDS_BEFORE_SWINGING)
          pose.heading += Math.atan2(Math.sin(offBehind), Math.cos(offBehind)) * (1 - Math.exp(-SWING * seconds));
        radii = Math.min(
          DISTANCE.furthest,
          Math.max(DISTANCE.nearest, radii * Math.exp(-1.5 * controls.forward * seconds)),
        );
        distance += (radii * animal.radius - distance) * (1 - Math.exp(-CLOSING * seconds));
        placeCamera(island, pose, animal, distance);
      },
      leave: () => watch.remove(),
    };
    return mode;
  };
}

/** The middle of an animal's body, where it is drawn in this frame. */
export function middleOf(island: Island, { position, velocity, radius }: AnimalState): Vector {
  const lag = (1 - island.interpolation) / 60;
  const isOnFoot = Math.abs(position.y - island.heightAt(position.x, position.z)) < 1e-3;
  const y = position.y - velocity.y * lag + (isOnFoot ? 1.7 * radius : 0);
  return { x: position.x - velocity.x * lag, y, z: position.z - velocity.z * lag };
}

/** It stays out of the ground, and on the animal's side of the water's surface. */
function placeCamera(island: Island, pose: Pose, animal: AnimalState, distance: number): void {
  const middle = middleOf(island, animal);
  const ahead = directionOf(pose);
  pose.x = middle.x - distance * ahead.x;
  pose.z = middle.z - distance * ahead.z;
  const surface = surfaceAt(island, pose.x, pose.z);
  const isUnder = middle.y < surfaceAt(island, middle.x, middle.z);
  const y = middle.y - distance * ahead.y;
  pose.y = Math.max(
    island.heightAt(pose.x, pose.z) + 0.3,
    isUnder ? Math.min(y, surface - 0.25) : Math.max(y, surface + 0.3),
  );
}

/** The animal nearest the middle of the picture, favouring those close by. */
export function animalInView(island: Island, pose: Pose): number | undefined {
  const ahead = directionOf(pose);
  let [chosen, least]: [number | undefined, number] = [undefined, Infinity];
  for (const { id, x, y, z } of island.animals()) {
    const distance = Math.hypot(x - pose.x, y - pose.y, z - pose.z);
    const cosine = ((x - pose.x) * ahead.x + (y - pose.y) * ahead.y + (z - pose.z) * ahead.z) / (distance || 1);
    const cost = distance * (1.03 - cosine);
    if (cost < least) [chosen, least] = [id, cost];
  }
  return chosen;
}

/** The nearest animal of the next species in turn, or the next of the same if there is no other. */
export function nextAnimal(island: Island, pose: Pose, after: number): number | undefined {
  const animals = island.animals();
  const species = [...new Set(animals.map((animal) => animal.species))].sort();
  const current = animals.find(({ id }) => id === after)?.species ?? "";
  const wanted = species[(species.indexOf(current) + 1) % species.length];
  const range = ({ x, z }: Vector): number => Math.hypot(x - pose.x, z - pose.z);
  return (
    animals.filter(({ id, species: kind }) => kind === wanted && id !== after).sort((a, b) => range(a) - range(b))[0]
      ?.id ?? after
  );
}
