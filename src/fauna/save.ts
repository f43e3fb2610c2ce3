import * as z from "zod/mini";
import { attach, createEntity } from "../core/entities.js";
import {
  entitiesAt,
  fieldsOf,
  indexLookup,
  matchColumns,
  restoreTable,
  savedTable,
  saveTable,
  type Table,
} from "../core/saved-table.js";
import { checkSave, isAllInRange, type Range, savedDoubles, savedIndices } from "../core/saving.js";
import type { Task } from "../core/task.js";
import { componentsOfAnimals } from "./entities.js";
import type { Population } from "./population.js";
import { MAX_ANIMALS } from "./species/species-schema.js";
import type { UnloadedGroup } from "./unload-group.js";
import type { FaunaWorld } from "./world.js";

/** Metres a second. No species comes near either end. */
const SPEEDS: Range = [-10_000, 10_000];

export const savedAnimals = savedTable(MAX_ANIMALS, {
  Velocity: SPEEDS,
  // The wind that carries a flyer.
  Drift: SPEEDS,
  "Motion.speed": SPEEDS,
  "Intent.speed": SPEEDS,
});

/**
 * One species. `survey` is the snapshot behind its spatial indexes, which lags the animals by a few steps: each
 * member's position (`places`), and which members are group leaders or threats. It is left out if it is stale.
 */
const savedPopulation = z.object({
  members: savedIndices,
  survey: z.optional(z.object({ places: savedDoubles, leaders: savedIndices, threats: savedIndices })),
});

/** All the animals. `kinds` has an entry for each species. */
export const savedFauna = z
  .object({ animals: savedAnimals, kinds: z.array(savedPopulation) })
  .check(
    z.refine(
      ({ animals: { columns }, kinds }) =>
        kinds.every(({ members }, species) => members.every((row) => columns["Animal.species"]?.[row] === species)),
      { path: ["animals", "Animal.species"] },
    ),
  );

type SavedFauna = z.output<typeof savedFauna>;
type SavedIndexes = z.output<typeof savedPopulation>["survey"];

export function saveFauna(world: FaunaWorld): SavedFauna {
  const indicesOf = indexLookup(world.fauna.animals);
  const animals = saveTable(world.fauna.animals, componentsOfAnimals(world));
  animals.columns["Mind.leader"] = indicesOf(animals.columns["Mind.leader"]);
  return {
    animals,
    kinds: world.fauna.populations.map((population) => ({
      members: indicesOf(population.members),
      survey: saveIndexes(population),
    })),
  };
}

function saveIndexes({ isDirty, members, neighbourhood, leaders, threats }: Population): SavedIndexes {
  if (isDirty) return undefined;
  const indicesOf = indexLookup(members);
  return {
    places: neighbourhood.snapshot(),
    leaders: indicesOf(leaders?.animals ?? []),
    threats: indicesOf(threats?.animals ?? []),
  };
}

/** `speciesNames` are the save's own, in the order of its `kinds`. A species that it lacks has no animals. */
export function* restoreFauna(world: FaunaWorld, saved: SavedFauna, speciesNames: readonly string[]): Task<void> {
  const { Mind } = world.components;
  const components = componentsOfAnimals(world);
  const leaders = saved.animals.columns["Mind.leader"];
  checkSave(leaders !== undefined && isAllInRange(leaders, [0, saved.animals.rows - 1]), "leaders");
  const animals = yield* restoreTable(saved.animals, components, () => createEntity(world, Object.values(components)));
  for (const animal of animals) Mind.leader[animal] = animals[Mind.leader[animal]];
  for (const population of world.fauna.populations) {
    const savedSpecies = saved.kinds[speciesNames.indexOf(population.species.name)];
    if (!savedSpecies) continue;
    for (const animal of entitiesAt(savedSpecies.members, animals, "animals")) {
      attach(world, animal, population.tag);
    }
    restoreIndexes(population, savedSpecies.survey);
  }
  const listed = world.fauna.populations.reduce((sum, { members }) => sum + members.length, 0);
  checkSave(listed === animals.length, "species of animals");
}

function restoreIndexes(population: Population, survey: SavedIndexes): void {
  population.isDirty = !survey;
  if (!survey) return;
  const { places } = survey;
  checkSave(places.length === 3 * population.members.length && places.every(Number.isFinite), "animals");
  population.neighbourhood.setSnapshot(places);
  for (const list of ["leaders", "threats"] as const) {
    for (const [at, animal] of entitiesAt(survey[list], population.members, "animals").entries())
      population[list]?.add(animal, places[3 * survey[list][at]], places[3 * survey[list][at] + 2]);
  }
}

/** Saves a group that is kept outside the world while its region is not loaded, as an array of values per animal. */
export function saveUnloadedGroup(world: FaunaWorld, group: UnloadedGroup): Table {
  const columns = fieldsOf(componentsOfAnimals(world)).map(({ name }, field) => [
    name,
    Float64Array.from(group, (animal) => animal[field]),
  ]);
  return { rows: group.length, columns: Object.fromEntries(columns) };
}

export function restoreUnloadedGroup(world: FaunaWorld, table: Table): UnloadedGroup {
  const columns = matchColumns(table, componentsOfAnimals(world));
  return Array.from({ length: table.rows }, (_, row) => Float64Array.from(columns, (column) => column[row]));
}
