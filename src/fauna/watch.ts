import { hasComponent } from "bitecs";
import type { Entity } from "../core/entities.js";
import type { Vector } from "../core/geometry.js";
import { ACTIVITIES, type Activity } from "./activities.js";
import { populationOf } from "./population-of.js";
import type { SteeringForce } from "./steering-force.js";
import type { FaunaWorld } from "./world.js";

/** A snapshot of one animal. */
export interface AnimalState {
  readonly species: string;
  readonly position: Vector;
  readonly velocity: Vector;
  /** Radians. The animal faces (sin heading, 0, cos heading). */
  readonly heading: number;
  /** About how far its body reaches, in metres. */
  readonly radius: number;
  readonly activity: Activity;
  /** The forces blended in its last steering decision. Empty until it has made one while watched. */
  readonly forces: readonly SteeringForce[];
}

/** A handle for inspecting one animal, as for a debug overlay. Watching does not affect the simulation. */
export interface AnimalWatch {
  /** Undefined once the animal is gone, or while its region is not loaded. */
  read(): AnimalState | undefined;
  /** Stops recording the animal's forces. */
  remove(): void;
}

/** Starts recording the steering forces of the animal with this stable id. */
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
      const isWatchedAnimal = (entity: Entity): boolean =>
        Identity.id[entity] === id && hasComponent(world, entity, Animal);
      // Entity numbers are recycled, so the cached one is checked against the id.
      if (animal === undefined || !isWatchedAnimal(animal)) animal = animals.find(isWatchedAnimal);
      if (animal === undefined) return undefined;
      const { name, body } = populationOf(world, animal).species;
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
