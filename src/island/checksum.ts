import { Checksum } from "../core/checksum.js";
import type { Component, Entity } from "../core/entities.js";
import { tableOf } from "./game/component-values.js";
import { componentsOfGameEntities } from "./game/entities.js";
import type { IslandWorld } from "./world.js";

/** A hash of the simulation's state. Terrain chunks and entity ids depend on the camera, so they are left out. */
export function checksumOf(world: IslandWorld): string {
  const { Position, Velocity, Identity, WindZone, Seed, Tree, Grain, Volunteer, Animal } = world.components;
  const sum = new Checksum();
  sum.add(world.clock.step, world.nextId, world.forest.year, world.forest.yearsPerSecond);
  for (const { column, row, heights, waterLevels } of world.terrain.regions.loaded) {
    sum.add(column, row);
    sum.addFloats(heights.values);
    sum.addFloats(waterLevels.values);
  }
  addEntities(sum, world.wind.zones, [Velocity, WindZone]);
  addEntities(sum, world.forest.seeds, [Position, Velocity, Seed]);
  addEntities(sum, world.forest.trees, [Identity, Position, Tree]);
  addEntities(sum, world.crops.grains, [Position, Velocity, Grain]);
  // Volunteers are self-sown wheat plants.
  addEntities(sum, world.crops.volunteers, [Position, Volunteer]);
  addEntities(sum, world.fauna.animals, [Identity, Position, Velocity, Animal]);
  // The elements are fire and water, simulated on a grid of cells.
  const { byPosition, cells, column, row, ash } = world.elements.sparseGrid;
  const { temperature, mass, damage, wetness, water } = cells;
  addEntities(sum, [...byPosition.values()], [{ column, row, ash, temperature, mass, damage, wetness, water }]);
  sum.add(world.elements.rain);
  for (const { position, velocity } of world.physics.bodies) sum.add(...position.toArray(), ...velocity.toArray());
  for (const { position, heading, speed } of world.aeroplanes)
    sum.add(position.x, position.y, position.z, heading, speed);
  addGame(sum, world);
  return sum.toString();
}

/** It adds nothing for a game that has no entities and has used no component. */
function addGame(sum: Checksum, world: IslandWorld): void {
  const { byId, components } = world.game;
  if (byId.size > 0) addEntities(sum, [...byId.values()], Object.values(componentsOfGameEntities(world)));
  for (const [name, component] of [...components].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const { ids, columns } = tableOf(world, component);
    if (ids.length === 0) continue;
    sum.add(ids.length, ...[...name].map((letter) => letter.charCodeAt(0)));
    for (const values of [ids, ...columns.map(([, column]) => column)]) for (const value of values) sum.add(value);
  }
}

function addEntities(sum: Checksum, entities: readonly Entity[], components: Component[]): void {
  sum.add(entities.length);
  for (const values of components.flatMap(Object.values)) for (const entity of entities) sum.add(values[entity]);
}
