import { addComponent, hasComponent } from "bitecs";
import type { Entity } from "../../core/entities.js";
import type { GameComponent, GameWorld } from "./world.js";

// The values of the game's components, by id. That is how they are saved, and how they outlast a region that is freed.

type Values = Record<string, number>;

function valuesOf({ arrays }: GameComponent, entity: Entity): Values {
  return Object.fromEntries(Object.entries(arrays).map(([field, values]) => [field, values[entity]]));
}

export function setValues(world: GameWorld, { arrays }: GameComponent, entity: Entity, values: Values): void {
  addComponent(world, entity, arrays);
  for (const [field, value] of Object.entries(values)) arrays[field][entity] = value;
}

/** Keeps an entity's components for when it comes back. Call it just before the entity goes. Returns whether it has any. */
export function storeComponents(world: GameWorld, entity: Entity): boolean {
  let hasAny = false;
  for (const component of world.game.components.values()) {
    if (!component.members.has(entity)) continue;
    component.unloaded.set(world.components.Identity.id[entity], valuesOf(component, entity));
    hasAny = true;
  }
  return hasAny;
}

/** Gives an entity that has come back what `storeComponents` kept. */
export function restoreComponents(world: GameWorld, entity: Entity): void {
  const id = world.components.Identity.id[entity];
  for (const component of world.game.components.values()) {
    const values = component.unloaded.get(id);
    if (values) setValues(world, component, entity, values);
    component.unloaded.delete(id);
  }
}

/** For a tree or an animal that will not come back. */
export function forgetComponents({ game }: GameWorld, id: number): void {
  for (const { unloaded } of game.components.values()) unloaded.delete(id);
}

/** A component's values as a table, in order of id and of field name. An entity that has no id is left out. */
export function tableOf(
  world: GameWorld,
  component: GameComponent,
): { ids: Float64Array; columns: [string, number[]][] } {
  const { Identity } = world.components;
  const entities = new Map<number, Entity>();
  for (const entity of component.members)
    if (hasComponent(world, entity, Identity)) entities.set(Identity.id[entity], entity);
  const ids = Float64Array.from([...entities.keys(), ...component.unloaded.keys()]).sort();
  const columnOf = (field: string): number[] =>
    Array.from(ids, (id) => {
      const entity = entities.get(id);
      return entity === undefined ? (component.unloaded.get(id)?.[field] ?? 0) : component.arrays[field][entity];
    });
  return {
    ids,
    columns: Object.keys(component.arrays)
      .sort()
      .map((field) => [field, columnOf(field)]),
  };
}
