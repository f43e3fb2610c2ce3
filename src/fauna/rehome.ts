import type { Entity } from "../core/entities.js";
import { createRandom } from "../core/random.js";
import { surfaceAt } from "../core/surroundings.js";
import { findHome, findPlaces } from "./find-places.js";
import { kindOf } from "./kind-of.js";
import { mediumOf } from "./media/media.js";
import { writePlace } from "./thought.js";
import type { FaunaWorld } from "./world.js";

/** After the ground has changed, moves an animal to the nearest place that suits it. Returns false if there is none. */
export function rehomeAnimal(world: FaunaWorld, animal: Entity): boolean {
  const { Home, Identity, Position } = world.components;
  const { ground } = world;
  const kind = kindOf(world, animal);
  const { species } = kind;
  kind.isDisturbed = true;
  const { habitat } = species;
  const [x, y, z] = [Position.x[animal], Position.y[animal], Position.z[animal]];
  const medium = mediumOf(habitat);
  if (medium.suits(ground, habitat, x, z)) {
    const [bed, surface] = [ground.heightAt(x, z), surfaceAt(ground, x, z)];
    const isInPlace = { land: y === bed, water: y > bed && y < surface, air: y > surface }[habitat.medium];
    if (!isInPlace) Position.y[animal] = medium.startingHeight(ground, habitat, x, z, 0.5);
    return true;
  }
  const home = findHome(world, species, { x, z });
  const [place] = home
    ? findPlaces(world, species, home, 1, createRandom(world.seed, `fauna/rehome/${Identity.id[animal]}`))
    : [];
  if (!place) return false;
  writePlace(Position, animal, place);
  writePlace(Home, animal, place);
  return true;
}
