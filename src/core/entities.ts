import { addComponent, addEntity, commitRemovals, query, removeComponent, removeEntity, type World } from "bitecs";
import { type NumberArray, withRoomFor } from "./typed-arrays.js";

/** A bitECS entity id. These are recycled at once: to name a thing for long, use its `Identity`. */
export type Entity = number;

/** One typed array per field, indexed by entity. An array is replaced when it runs out of room. */
export type Component = Record<string, NumberArray>;

/** Adds an entity with these components. bitECS leaves old data behind, so set every field. */
export function createEntity(world: World, components: readonly Component[]): Entity {
  const entity = addEntity(world);
  for (const component of components) attach(world, entity, component);
  return entity;
}

export function attach(world: World, entity: Entity, component: Component): void {
  for (const field in component) {
    if (entity < component[field].length) break;
    component[field] = withRoomFor(component[field], entity);
  }
  addComponent(world, entity, component);
}

// bitECS defers removals until the next query, which makes the order of every list depend on who
// queried when and on which ids were recycled. Committing at once leaves it to our own history.

export function detach(world: World, entity: Entity, component: Component): void {
  removeComponent(world, entity, component);
  commitRemovals(world);
}

export function destroyEntity(world: World, entity: Entity): void {
  removeEntity(world, entity);
  commitRemovals(world);
}

/**
 * The entities that have these components, as a list that stays up to date. Ask once and keep it,
 * since each query allocates. A removal moves the last entity into the gap, so remove backwards.
 */
export function liveQuery(world: World, components: Component[]): readonly Entity[] {
  return query(world, components) as readonly Entity[];
}
