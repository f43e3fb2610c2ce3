import * as z from "zod";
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
import type { Kind } from "./kind.js";
import type { ParkedGroup } from "./park.js";
import { componentsOfAnimals } from "./entities.js";
import { MAX_ANIMALS } from "./species-schema.js";
import type { FaunaWorld } from "./world.js";

/** Metres a second. No species comes near either end. */
const SPEEDS: Range = [-10_000, 10_000];

export const savedAnimals = savedTable(MAX_ANIMALS, {
  Velocity: SPEEDS,
  Drift: SPEEDS,
  "Motion.speed": SPEEDS,
  "Intent.speed": SPEEDS,
});

/**
 * One species. Its animals steer a few at a time, by where their neighbours were when the round began, and `survey`
 * holds those places. It is left out when they are due to be indexed again.
 */
const savedKind = z.object({
  members: savedIndices,
  survey: z.object({ places: savedDoubles, leaders: savedIndices, threats: savedIndices }).optional(),
});

export const savedFauna = z
  .object({ animals: savedAnimals, kinds: z.array(savedKind) })
  .refine(
    ({ animals: { columns }, kinds }) =>
      kinds.every(({ members }, species) => members.every((row) => columns["Animal.species"]?.[row] === species)),
    { path: ["animals", "Animal.species"] },
  );

type SavedFauna = z.output<typeof savedFauna>;
type Survey = z.output<typeof savedKind>["survey"];

export function saveFauna(world: FaunaWorld): SavedFauna {
  const indicesOf = indexLookup(world.fauna.animals);
  const animals = saveTable(world.fauna.animals, componentsOfAnimals(world));
  animals.columns["Mind.leader"] = indicesOf(animals.columns["Mind.leader"]);
  return {
    animals,
    kinds: world.fauna.kinds.map((kind) => ({ members: indicesOf(kind.members), survey: surveyOf(kind) })),
  };
}

function surveyOf({ isDisturbed, members, neighbourhood, leaders, threats }: Kind): Survey {
  if (isDisturbed) return undefined;
  const indicesOf = indexLookup(members);
  return {
    places: neighbourhood.places(),
    leaders: indicesOf(leaders?.listed ?? []),
    threats: indicesOf(threats?.listed ?? []),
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
  for (const kind of world.fauna.kinds) {
    const savedSpecies = saved.kinds[speciesNames.indexOf(kind.species.name)];
    if (!savedSpecies) continue;
    for (const animal of entitiesAt(savedSpecies.members, animals, "animals")) {
      attach(world, animal, kind.tag);
    }
    restoreSurvey(kind, savedSpecies.survey);
  }
  const listed = world.fauna.kinds.reduce((sum, { members }) => sum + members.length, 0);
  checkSave(listed === animals.length, "species of animals");
}

function restoreSurvey(kind: Kind, survey: Survey): void {
  kind.isDisturbed = !survey;
  if (!survey) return;
  const { places } = survey;
  checkSave(places.length === 3 * kind.members.length && places.every(Number.isFinite), "animals");
  kind.neighbourhood.adopt(places);
  for (const list of ["leaders", "threats"] as const) {
    for (const [at, animal] of entitiesAt(survey[list], kind.members, "animals").entries())
      kind[list]?.add(animal, places[3 * survey[list][at]], places[3 * survey[list][at] + 2]);
  }
}

export function saveParked(world: FaunaWorld, group: ParkedGroup): Table {
  const columns = fieldsOf(componentsOfAnimals(world)).map(({ name }, field) => [
    name,
    Float64Array.from(group, (animal) => animal[field]),
  ]);
  return { rows: group.length, columns: Object.fromEntries(columns) };
}

export function restoreParked(world: FaunaWorld, table: Table): ParkedGroup {
  const columns = matchColumns(table, componentsOfAnimals(world));
  return Array.from({ length: table.rows }, (_, row) => Float64Array.from(columns, (column) => column[row]));
}
