import { $internal, hasComponent, type InternalWorld, type Query } from "bitecs";
import type { Entity } from "../../core/entities.js";
import type { CoreWorld } from "../../core/world.js";

/**
 * Makes every query that is first made from now on list its entities by id. bitECS's own order depends on entity
 * numbers and on when the query was first made, so a game's system would run differently after a save.
 */
export function orderQueriesById(world: CoreWorld): void {
  const { Identity } = world.components;
  const idOf = (entity: Entity): number =>
    hasComponent(world, entity, Identity) ? Identity.id[entity] : Number.MAX_SAFE_INTEGER;
  // bitECS has no hook for a new query, but it lists each one here before it fills it.
  const queries = (world as CoreWorld & InternalWorld)[$internal].queriesHashMap;
  const register = queries.set.bind(queries);
  queries.set = (hash, query): typeof queries => {
    if (Array.isArray(query.dense)) sortWhenRead(query, (a, b) => idOf(a) - idOf(b));
    return register(hash, query);
  };
}

function sortWhenRead(query: Query, compare: (a: Entity, b: Entity) => number): void {
  const { dense } = query;
  let isSorted = false;
  for (const name of ["add", "remove"] as const) {
    const change = query[name];
    query[name] = (entity): void => {
      isSorted = false;
      change(entity);
    };
  }
  Object.defineProperty(query, "dense", {
    get(): Query["dense"] {
      if (!isSorted) query.sort(compare);
      isSorted = true;
      return dense;
    },
  });
}
