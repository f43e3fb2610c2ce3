import type { AnimalState, Island, Vector } from "skerry";
import { type CameraMode, forwardVector, type ModeFactory, type Pose, surfaceHeightAt } from "./mode.js";

/** The camera's distance from the animal, in multiples of the animal's radius. */
const DISTANCE_IN_RADII = { initial: 9, min: 3.5, max: 60 };
/** Damping rates, per second, of the camera's swing to behind the animal and of its change of distance. */
const [SWING_RATE, ZOOM_RATE] = [0.9, 4];
/** The camera settles this many radians to one side of straight behind, where more of the animal shows. */
const REST_ANGLE = 0.9;
/** After the player has looked round, the camera waits this long before it swings back. */
const SECONDS_BEFORE_SWINGING = 3;

/** Returns the factory of a mode whose camera follows the animal with this id, and can be orbited round it. */
export function followModeFactory(id: number): ModeFactory {
  return ({ island, controls }, pose): CameraMode => {
    // A handle that reads the animal's state, and gives undefined once the animal is gone.
    const watch = island.watchAnimal(id);
    const initialState = watch.read();
    let distanceInRadii = DISTANCE_IN_RADII.initial;
    let distance = initialState
      ? Math.hypot(pose.x - initialState.position.x, pose.y - initialState.position.y, pose.z - initialState.position.z)
      : 0;
    let secondsSinceLook = SECONDS_BEFORE_SWINGING;
    Object.assign(pose, { pitch: -0.2, roll: 0 });
    const mode: CameraMode & { isOver: boolean } = {
      name: `Following a ${initialState?.species}`,
      hint: "Mouse swings round · W closer · S further · V next animal · F leave",
      followedId: id,
      isOver: false,
      update(seconds: number): void {
        const animal = watch.read();
        mode.isOver = !animal;
        if (!animal) return;
        const { look } = controls;
        secondsSinceLook = look.right || look.down ? 0 : secondsSinceLook + seconds;
        pose.heading += look.right;
        pose.pitch = Math.min(0.9, Math.max(-1.4, pose.pitch - look.down));
        const angleToRest = animal.heading + REST_ANGLE - pose.heading;
        if (secondsSinceLook >= SECONDS_BEFORE_SWINGING)
          pose.heading +=
            Math.atan2(Math.sin(angleToRest), Math.cos(angleToRest)) * (1 - Math.exp(-SWING_RATE * seconds));
        distanceInRadii = Math.min(
          DISTANCE_IN_RADII.max,
          Math.max(DISTANCE_IN_RADII.min, distanceInRadii * Math.exp(-1.5 * controls.forward * seconds)),
        );
        distance += (distanceInRadii * animal.radius - distance) * (1 - Math.exp(-ZOOM_RATE * seconds));
        placeCamera(island, pose, animal, distance);
      },
      leave: () => watch.remove(),
    };
    return mode;
  };
}

/** The centre of an animal's body, as drawn in this frame: between its last two steps of 1/60 s. */
export function animalCentre(island: Island, { position, velocity, radius }: AnimalState): Vector {
  const lag = (1 - island.interpolation) / 60;
  const isOnFoot = Math.abs(position.y - island.heightAt(position.x, position.z)) < 1e-3;
  const y = position.y - velocity.y * lag + (isOnFoot ? 1.7 * radius : 0);
  return { x: position.x - velocity.x * lag, y, z: position.z - velocity.z * lag };
}

/** Keeps the camera above the ground, and on the same side of the water's surface as the animal. */
function placeCamera(island: Island, pose: Pose, animal: AnimalState, distance: number): void {
  const centre = animalCentre(island, animal);
  const ahead = forwardVector(pose);
  pose.x = centre.x - distance * ahead.x;
  pose.z = centre.z - distance * ahead.z;
  const surface = surfaceHeightAt(island, pose.x, pose.z);
  const isUnderWater = centre.y < surfaceHeightAt(island, centre.x, centre.z);
  const y = centre.y - distance * ahead.y;
  pose.y = Math.max(
    island.heightAt(pose.x, pose.z) + 0.3,
    isUnderWater ? Math.min(y, surface - 0.25) : Math.max(y, surface + 0.3),
  );
}

/** The id of the animal nearest the middle of the screen, favouring those close by. */
export function animalInView(island: Island, pose: Pose): number | undefined {
  const ahead = forwardVector(pose);
  let [chosen, minCost]: [number | undefined, number] = [undefined, Infinity];
  for (const { id, x, y, z } of island.animals()) {
    const distance = Math.hypot(x - pose.x, y - pose.y, z - pose.z);
    const cosine = ((x - pose.x) * ahead.x + (y - pose.y) * ahead.y + (z - pose.z) * ahead.z) / (distance || 1);
    const cost = distance * (1.03 - cosine);
    if (cost < minCost) [chosen, minCost] = [id, cost];
  }
  return chosen;
}

/** The id of the nearest animal of the next species by name. With one species, it is the nearest other animal. */
export function nextAnimal(island: Island, pose: Pose, currentId: number): number | undefined {
  const animals = island.animals();
  const species = [...new Set(animals.map((animal) => animal.species))].sort();
  const current = animals.find(({ id }) => id === currentId)?.species ?? "";
  const wanted = species[(species.indexOf(current) + 1) % species.length];
  const distanceTo = ({ x, z }: Vector): number => Math.hypot(x - pose.x, z - pose.z);
  return (
    animals
      .filter(({ id, species: name }) => name === wanted && id !== currentId)
      .sort((a, b) => distanceTo(a) - distanceTo(b))[0]?.id ?? currentId
  );
}
