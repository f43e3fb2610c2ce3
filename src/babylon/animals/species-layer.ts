import type { Entity } from "../../core/entities.js";
import { TURN } from "../../core/maths.js";
import type { Population } from "../../fauna/population.js";
import type { InstanceBatch } from "../instance-batch.js";
import type { RenderContext, RenderLayer } from "../render-context.js";

/** An animal whose radius on screen is smaller than this is not drawn. */
const MIN_RADIUS_PIXELS = 0.4;
/** Within this many metres, animals that are out of view are drawn too, for their shadows. */
const SHADOW_CASTER_RANGE = 15;

type Batch = Pick<InstanceBatch, "begin" | "add" | "setMotion" | "end">;

/** Where an animal is at the moment that is drawn, which lies between two steps. One object serves them all. */
export interface AnimalPlace {
  x: number;
  y: number;
  z: number;
  /** From the eye. */
  distance: number;
  /** Its place in its stride, wing beat or tail swing, from 0 to 2π. */
  phase: number;
  /** Adds an instance there, and returns its offset in the batch's attributes. */
  addTo(batch: Batch): number;
}

/** Draws the animals of one species, with Skerry's body or with the host's model. */
export interface AnimalDrawer {
  readonly batches: readonly Batch[];
  begin?(): void;
  draw(animal: Entity, place: AnimalPlace): void;
}

/** Finds the animals of a species that the camera can see, and hands each to a drawer. */
export function createSpeciesLayer(
  context: RenderContext,
  { species, members }: Population,
  drawer: AnimalDrawer,
): RenderLayer {
  const { Position, Velocity, Animal, Motion } = context.world.components;
  const { radius } = species.body;
  // The island's seconds since the frame before, for motion blur.
  let [lastTime, elapsed] = [context.world.clock.seconds, 0];
  let current: Entity = 0;

  const place: AnimalPlace = {
    x: 0.5,
    y: 0.5,
    z: 0.5,
    distance: 0.5,
    phase: 0.5,
    addTo(batch): number {
      const heading = Animal.heading[current] - Motion.turn[current] * context.lagSeconds;
      const offset = batch.add(
        place.x,
        place.y,
        place.z,
        Animal.size[current],
        heading,
        Animal.pitch[current],
        Animal.bank[current],
      );
      batch.setMotion(Velocity.x[current] * elapsed, Velocity.y[current] * elapsed, Velocity.z[current] * elapsed);
      return offset;
    },
  };

  function drawIfVisible(animal: Entity): void {
    const { lagSeconds } = context;
    place.x = Position.x[animal] - Velocity.x[animal] * lagSeconds;
    place.y = Position.y[animal] - Velocity.y[animal] * lagSeconds;
    place.z = Position.z[animal] - Velocity.z[animal] * lagSeconds;
    place.distance = context.distanceFromEye(place.x, place.y, place.z);
    if (place.distance * MIN_RADIUS_PIXELS > radius * context.pixelsPerRadian) return;
    const reach = 2 * Math.max(Animal.size[animal], 2 * radius);
    if (place.distance > SHADOW_CASTER_RANGE && !context.isSphereVisible(place.x, place.y, place.z, reach)) return;
    place.phase = (Animal.phase[animal] - Motion.beat[animal] * lagSeconds + TURN) % TURN;
    current = animal;
    drawer.draw(animal, place);
  }

  function update(): void {
    [lastTime, elapsed] = [context.uniforms.skTime, context.uniforms.skTime - lastTime];
    for (const batch of drawer.batches) batch.begin(context.renderOrigin);
    drawer.begin?.();
    for (const animal of members) drawIfVisible(animal);
    for (const batch of drawer.batches) batch.end();
  }

  return { update };
}
