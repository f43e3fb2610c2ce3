import { createEntity, type Entity } from "../../core/entities.js";
import { SkerryError } from "../../core/errors.js";
import type { Vector } from "../../core/geometry.js";
import type { NamedComponents } from "../../core/saved-table.js";
import type { GameWorld } from "./world.js";

export const MAX_GAME_ENTITIES = 1_000_000;

/** The components that each of the game's own entities has. Skerry moves none of them. */
export function componentsOfGameEntities({ components: { Identity, Position, Velocity } }: GameWorld): NamedComponents {
  return { Identity, Position, Velocity };
}

/** Adds an entity of the game's own, at rest, and returns its id. */
export function createGameEntity(world: GameWorld, { x, y, z }: Vector): number {
  if (world.game.entities.length >= MAX_GAME_ENTITIES) {
    const cause = `an island holds at most ${MAX_GAME_ENTITIES} entities of yours`;
    throw new SkerryError("limit-exceeded", `createEntity: ${cause}. Remove some first.`);
  }
  const { Position, Velocity } = world.components;
  const id = world.nextId++;
  const entity = addEntityWithId(world, id);
  Position.x[entity] = x;
  Position.y[entity] = y;
  Position.z[entity] = z;
  for (const values of Object.values(Velocity)) values[entity] = 0;
  return id;
}

export function addEntityWithId(world: GameWorld, id: number): Entity {
  const entity = createEntity(world, [...Object.values(componentsOfGameEntities(world)), world.components.GameEntity]);
  world.components.Identity.id[entity] = id;
  world.game.byId.set(id, entity);
  return entity;
}
