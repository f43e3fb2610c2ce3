import * as z from "zod/mini";
import type { Table } from "../../core/saved-table.js";
import { checkSave, refuseNewerSave } from "../../core/saving.js";
import { listOf } from "../../core/schemas.js";
import type { Task } from "../../core/task.js";
import type { NumberArray } from "../../core/typed-arrays.js";
import { MATERIAL_NAMES } from "../../elements/automaton/materials.js";
import { ACTIVITIES } from "../../fauna/activities.js";
import { packedTreeCount } from "../../forest/packed-trees.js";
import { biomesOf } from "../../terrain/biomes.js";
import type { IslandPlan } from "../plan.js";

// Biomes, species and the like are stored as indices into lists, and a later release may add to those lists
// anywhere. So a save carries its own lists of names, and loading turns each index into today's for the same name.

const nameList = z.readonly(listOf(z.string(), { max: 4096 }));

export const savedNames = z.object({
  biomes: nameList,
  trees: nameList,
  animals: nameList,
  activities: nameList,
  materials: nameList,
});

export type Names = z.output<typeof savedNames>;

const NOUNS: Record<keyof Names, string> = {
  biomes: "biome",
  trees: "tree",
  animals: "animal",
  activities: "activity",
  materials: "material",
};
const NOT_FOUND = -1;

/** The parts of a save that hold indices into its lists of names. */
interface IndexedParts {
  readonly names: Names;
  /** The regions of the world. A `stand` is a region's generated trees. */
  readonly lands: {
    readonly loaded: readonly { readonly region: { readonly biomes: Uint8Array }; readonly stand: Float64Array }[];
    readonly changes: readonly {
      readonly trees: readonly { readonly record: { species: number } }[];
      readonly animals: readonly Table[];
    }[];
  };
  /** Terrain edits. */
  readonly scars: readonly { readonly tiles: readonly { readonly biomes: Uint8Array }[] }[];
  readonly forest: { readonly trees: Table; readonly seeds: Table };
  readonly fauna: { readonly animals: Table };
  /** Fire and water. */
  readonly elements: { readonly cells: Table };
}

export function namesOf({ terrain, forest, fauna }: Pick<IslandPlan, "terrain" | "forest" | "fauna">): Names {
  const names = (list: readonly { readonly name: string }[]): string[] => list.map(({ name }) => name);
  return {
    biomes: names(biomesOf(terrain.settings)),
    trees: names(forest.species),
    animals: names(fauna),
    activities: ACTIVITIES,
    materials: MATERIAL_NAMES,
  };
}

/** Rewrites every index in a save, in place, to index the lists in `current`. It refuses a name that they lack. */
export function* remapSavedIndices(saved: IndexedParts, current: Names): Task<void> {
  const [biome, tree, animal, activity, material] = (Object.keys(NOUNS) as (keyof Names)[]).map((list) =>
    createIndexMap(saved.names[list], current[list], NOUNS[list]),
  );
  const { loaded, changes } = saved.lands;
  for (const [index, { region, stand }] of loaded.entries()) {
    yield { stage: "heights", fraction: index / loaded.length };
    remap(region.biomes, biome);
    // A stand is a flat array with the same few fields for each tree, of which the species is the first.
    remap(stand, tree, stand.length / packedTreeCount(stand));
  }
  for (const { biomes } of saved.scars.flatMap(({ tiles }) => tiles)) remap(biomes, biome);
  for (const { record } of changes.flatMap(({ trees }) => trees)) record.species = tree(record.species);
  remapColumn(saved.forest.trees, "Tree.species", tree);
  remapColumn(saved.forest.seeds, "Seed.species", tree);
  remapColumn(saved.elements.cells, "Cell.material", material);
  for (const table of [saved.fauna.animals, ...changes.flatMap(({ animals }) => animals)]) {
    remapColumn(table, "Animal.species", animal);
    remapColumn(table, "Mind.activity", activity);
    // The species of the seed that an animal carries counts from 1, and 0 is none.
    remapColumn(table, "Mind.seed", (seed) => seed && tree(seed - 1) + 1);
  }
}

type IndexMap = (savedIndex: number) => number;

function createIndexMap(saved: readonly string[], current: readonly string[], noun: string): IndexMap {
  // A level's own biomes come last, and may share a name with a built-in one, so pair the names from the end.
  const unpaired: (string | undefined)[] = [...current];
  const indices = new Int32Array(saved.length);
  for (let index = saved.length - 1; index >= 0; index--) {
    indices[index] = unpaired.lastIndexOf(saved[index]);
    if (indices[index] !== NOT_FOUND) unpaired[indices[index]] = undefined;
  }
  return (index) => {
    if (indices[index] >= 0) return indices[index];
    checkSave(indices[index] === NOT_FOUND, `${noun} number ${index}`);
    return refuseNewerSave(`it has the ${noun} ${JSON.stringify(saved[index].slice(0, 80))}`);
  };
}

function remapColumn({ columns }: Table, name: string, map: IndexMap): void {
  checkSave(name in columns, name);
  remap(columns[name], map);
}

function remap(values: NumberArray, map: IndexMap, stride = 1): void {
  for (let at = 0; at < values.length; at += stride) values[at] = map(values[at]);
}
