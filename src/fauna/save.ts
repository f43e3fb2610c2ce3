import * as z from "zod";
import { attach, createEntity } from "../core/entities.js";
import {
  checkSave,
  checkSavedRange,
  columnsOf,
  entitiesAt,
  indexLookup,
  restoreTable,
  savedDoubles,
  savedIndices,
  savedTable,
  saveTable,
  type Table,
} from "../core/saving.js";
import { ACTIVITIES } from "./activities.js";
import type { Kind } from "./kind.js";
import type { ParkedGroup } from "./park.js";
import { componentsOfAnimals } from "./spawn.js";
import { MAX_ANIMALS } from "./species-schema.js";
import type { FaunaWorld } from "./world.js";

/** Metres a second. No species comes near it. */
const FASTEST = 10_000;
const SPEEDS = /^(Velocity\.|Drift\.|Motion\.speed|Intent\.speed)/;

/** Animals think in turns, by where the others were when the round began. A disturbed species has no such survey. */
const savedKind = z.object({
  members: savedIndices,
  survey: z.object({ places: savedDoubles, leaders: savedIndices, threats: savedIndices }).optional(),
});

export const savedFauna = z.object({ animals: savedTable, kinds: z.array(savedKind) });

type SavedFauna = z.output<typeof savedFauna>;
type Survey = z.output<typeof savedKind>["survey"];

export function saveFauna(world: FaunaWorld): SavedFauna {
  const ranksOf = indexLookup(world.fauna.animals);
  const animals = saveTable(world.fauna.animals, componentsOfAnimals(world));
  animals.columns["Mind.leader"] = ranksOf(animals.columns["Mind.leader"]);
  return {
    animals,
    kinds: world.fauna.kinds.map((kind) => ({ members: ranksOf(kind.members), survey: surveyOf(kind) })),
  };
}

function surveyOf({ isDisturbed, members, neighbourhood, leaders, threats }: Kind): Survey {
  if (isDisturbed) return undefined;
  const ranksOf = indexLookup(members);
  return {
    places: neighbourhood.places(),
    leaders: ranksOf(leaders?.listed ?? []),
    threats: ranksOf(threats?.listed ?? []),
  };
}

export function restoreFauna(world: FaunaWorld, saved: SavedFauna): void {
  const { kinds } = world.fauna;
  const { Animal, Mind } = world.components;
  const parts = componentsOfAnimals(world);
  checkAnimals(world, saved.animals);
  checkSavedRange(saved.animals.columns["Mind.leader"], 0, saved.animals.rows - 1, "leaders");
  const animals = restoreTable(saved.animals, parts, MAX_ANIMALS, () => createEntity(world, Object.values(parts)));
  for (const animal of animals) Mind.leader[animal] = animals[Mind.leader[animal]];
  const listed = saved.kinds.reduce((sum, { members }) => sum + members.length, 0);
  checkSave(saved.kinds.length === kinds.length && listed === animals.length, "species of animals");
  for (const [index, { members, survey }] of saved.kinds.entries()) {
    for (const animal of entitiesAt(members, animals, "animals")) {
      checkSave(Animal.species[animal] === index, "species of animals");
      attach(world, animal, kinds[index].tag);
    }
    restoreSurvey(kinds[index], survey);
  }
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
  const columns = columnsOf(componentsOfAnimals(world)).map(([name], field) => [
    name,
    Float64Array.from(group, (animal) => animal[field]),
  ]);
  return { rows: group.length, columns: Object.fromEntries(columns) };
}

export function restoreParked(world: FaunaWorld, table: Table): ParkedGroup {
  const columns = columnsOf(componentsOfAnimals(world)).map(([name]) => table.columns[name]);
  checkSave(
    columns.every((column) => column?.length === table.rows),
    "animals",
  );
  checkAnimals(world, table);
  return Array.from({ length: table.rows }, (_, row) => Float64Array.from(columns, (column) => column[row]));
}

function checkAnimals({ fauna }: FaunaWorld, { columns }: Table): void {
  checkSavedRange(columns["Animal.species"], 0, fauna.kinds.length - 1, "species of animals");
  checkSavedRange(columns["Mind.activity"], 0, ACTIVITIES.length - 1, "activities");
  for (const [name, column] of Object.entries(columns))
    if (SPEEDS.test(name)) checkSavedRange(column, -FASTEST, FASTEST, name);
}
