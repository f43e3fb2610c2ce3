import { hasComponent } from "bitecs";
import type { Entity } from "../core/entities.js";
import type { Vector } from "../core/geometry.js";
import { ACTIVITIES, type Activity } from "./activities.js";
import { kindOf } from "./kind-of.js";
import type { SteeringForce } from "./thought.js";
import type { FaunaWorld } from "./world.js";

/** One animal as it is now. */
export interface AnimalState {
  readonly species: string;
  readonly position: Vector;
  readonly velocity: Vector;
  readonly heading: number;
  /** About how far its body reaches, in metres. */
  readonly radius: number;
  readonly activity: Activity;
  /** What its last thought weighed. It is empty until the animal has thought while watched. */
  readonly forces: readonly SteeringForce[];
}

/** A close look at one animal. Watching changes nothing. */
export interface AnimalWatch {
  /** Undefined once the animal is gone, or while its land is not loaded. */
  read(): AnimalState | undefined;
  remove(): void;
}

export function watchAnimal(world: FaunaWorld, id: number): AnimalWatch {
  const { watched, animals } = world.fauna;
  const { Animal, Identity, Mind, Position, Velocity } = world.components;
  const entry = watched.get(id) ?? { forces: [], watchers: 0 };
  watched.set(id, entry);
  entry.watchers++;
  let animal: Entity | undefined;
  let isOpen = true;
  return {
    read(): AnimalState | undefined {
      const isIt = (entity: Entity): boolean => Identity.id[entity] === id && hasComponent(world, entity, Animal);
      if (animal === undefined || !isIt(animal)) animal = animals.find(isIt);
      if (animal === undefined) return undefined;
      const { name, body } = kindOf(world, animal).species;
      return {
        species: name,
        position: { x: Position.x[animal], y: Position.y[animal], z: Position.z[animal] },
        velocity: { x: Velocity.x[animal], y: Velocity.y[animal], z: Velocity.z[animal] },
        heading: Animal.heading[animal],
        radius: body.radius,
        activity: ACTIVITIES[Mind.activity[animal]],
        forces: [...entry.forces],
      };
    },
    remove(): void {
      if (isOpen && --entry.watchers === 0) watched.delete(id);
      isOpen = false;
    },
  };
}
