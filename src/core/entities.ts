import { addComponent, addEntity, commitRemovals, query, removeComponent, removeEntity, type World } from "bitecs";
import { type NumberArray, withRoomFor } from "./typed-arrays.js";
import type { CoreWorld } from "./world.js";

/** A bitECS entity id. These are recycled at once: for a lasting name, use its `Identity` component. */
export type Entity = number;

/** One typed array per field, indexed by entity. An array is replaced when it runs out of room. */
export type Component = Record<string, NumberArray>;

const DEFAULTS = Symbol("defaults");

/** Gives some fields a default other than 0. Entities get it when they come from a save that lacks the field. */
export function withDefaults<Fields extends Component>(
  component: Fields,
  defaults: Partial<Record<keyof Fields, number>>,
): Fields {
  return Object.assign(component, { [DEFAULTS]: defaults });
}

export function defaultOf(component: Component & { [DEFAULTS]?: Record<string, number> }, field: string): number {
  return component[DEFAULTS]?.[field] ?? 0;
}

/** Adds an entity with these components. bitECS leaves old data behind, so set every field. */
export function createEntity(world: CoreWorld, components: readonly Component[]): Entity {
  return withComponents(world, world.reservedEntities.spare.pop() ?? addEntity(world), components);
}

/** Adds an entity of a sort that can number millions, such as a tree. It never takes a reserved id. */
export function createBulkEntity(world: CoreWorld, components: readonly Component[]): Entity {
  return withComponents(world, addEntity(world), components);
}

/**
 * Holds low ids back from bulk entities. A component's arrays are as long as its highest entity, so a rare
 * component would otherwise need a million slots for one entity that was made after a million trees.
 */
export function reserveEntities(world: CoreWorld, count: number): void {
  const { reservedEntities } = world;
  for (let index = 0; index < count; index++)
    reservedEntities.highest = reservedEntities.spare[index] = addEntity(world);
  reservedEntities.spare.reverse();
}

function withComponents(world: World, entity: Entity, components: readonly Component[]): Entity {
  for (const component of components) attach(world, entity, component);
  return entity;
}

/** Adds a component to an entity, and grows the component's arrays to fit. */
export function attach(world: World, entity: Entity, component: Component): void {
  for (const field in component) {
    if (entity < component[field].length) break;
    component[field] = withRoomFor(component[field], entity);
  }
  addComponent(world, entity, component);
}

// bitECS defers removals until the next query, so the order of query results would depend on when queries ran and on
// which ids were recycled. Committing at once makes it depend only on the order of additions and removals.

export function detach(world: World, entity: Entity, component: Component): void {
  removeComponent(world, entity, component);
  commitRemovals(world);
}

export function destroyEntity(world: CoreWorld, entity: Entity): void {
  removeEntity(world, entity);
  commitRemovals(world);
  // Take a reserved id straight back: bitECS hands out the id that was freed last.
  if (entity <= world.reservedEntities.highest) world.reservedEntities.spare.push(addEntity(world));
}

/**
 * The entities that have these components, as a list that stays up to date. Ask once and keep it,
 * since each query allocates. A removal moves the last entity into the gap, so remove backwards.
 */
export function liveQuery(world: World, components: Component[]): readonly Entity[] {
  return query(world, components) as readonly Entity[];
}
