import { beforeAll, describe, expect, test } from "vitest";
import { ACTIVITIES } from "../../src/fauna/activities.js";
import { loadIsland } from "../../src/index.js";
import { readState, writeState } from "../support/saves.js";
import { HASHES, readPinned } from "./files.js";
import { fingerprintSave, visitRegion } from "./fingerprint.js";
import { buildLaterRelease } from "./later-release.js";

const NAMES = Object.keys(HASHES.saves);
const saveNamed = (name) => readPinned(`saves/${name}.skerry`);

test.each(NAMES)("the released save %s opens whole, and goes on", async (name) => {
  const island = await loadIsland(saveNamed(name));
  expect(fingerprintSave(island)).toEqual(HASHES.saves[name]);
  island.advance(2);
  expect((await loadIsland(island.save())).checksum()).toBe(island.checksum());
});

describe("in a later release, with one more biome, species and column", () => {
  let later;
  beforeAll(async () => {
    later = await buildLaterRelease();
  });

  const activitiesOf = (island) => island.animals().map(({ id }) => island.watchAnimal(id).read().activity);

  test.each(NAMES)("the released save %s opens whole", async (name) => {
    expect(fingerprintSave(await later.loadIsland(saveNamed(name)))).toEqual(HASHES.saves[name]);
  });

  test.each(NAMES)("the released save %s goes on just as it does today", async (name) => {
    const islands = [await loadIsland(saveNamed(name)), await later.loadIsland(saveNamed(name))];
    const [today, grown] = islands.map((island) => {
      const activities = activitiesOf(island);
      island.advance(8);
      return { activities, trees: island.trees(), animals: island.animals(), fires: island.fires() };
    });
    expect(grown).toEqual(today);
  });

  test("the new columns hold their defaults, for animals of an unloaded region too", async () => {
    const island = await later.loadIsland(saveNamed("endless"));
    const { components, world } = island;
    expect(new Set(world.forest.trees.map((tree) => components.Tree.moss[tree]))).toEqual(new Set([0]));
    const staminaOf = (animals) => new Set(animals.map((animal) => components.Motion.stamina[animal]));
    expect(staminaOf(world.fauna.animals)).toEqual(new Set([0.75]));
    visitRegion(island, 0, 0);
    const spawned = world.fauna.animals.filter((animal) => components.Identity.id[animal] < 1000);
    expect(staminaOf(spawned)).toEqual(new Set([0.75]));
  });

  test("the new species can be used, and are kept by the next save", async () => {
    const island = await later.loadIsland(saveNamed("own-species"));
    const [palm, [boar]] = [island.plant("palm", island.start), island.spawn("boar", island.start)];
    const again = await later.loadIsland(island.save());
    expect(again.trees().find(({ id }) => id === palm).species).toBe("palm");
    expect(again.animals().find(({ id }) => id === boar).species).toBe("boar");
  });

  test("an animal keeps its activity, and the species of the seed that it carries", async () => {
    const state = readState((await loadIsland(saveNamed("own-species"))).save());
    const { columns } = state.fauna.animals;
    columns["Mind.activity"][0] = ACTIVITIES.indexOf("resting");
    columns["Mind.seed"][0] = state.names.trees.indexOf("yew") + 1;
    const island = await later.loadIsland(writeState(state));
    const { forest, fauna, components } = island.world;
    const [animal] = fauna.animals;
    expect(island.watchAnimal(components.Identity.id[animal]).read().activity).toBe("resting");
    expect(forest.species[components.Mind.seed[animal] - 1].name).toBe("yew");
  });

  test("a band that shares its name with a biome, old or new, stays a band", async () => {
    const state = readState((await loadIsland(saveNamed("bands"))).save());
    state.level = state.level.replace('"pasture"', '"lava"').replace('"fell"', '"meadow"');
    state.names.biomes = state.names.biomes.map((name) => ({ pasture: "lava", fell: "meadow" })[name] ?? name);
    const coloursOf = ({ world: { terrain } }) =>
      Array.from(terrain.regions.loaded[0].biomes, (biome) => terrain.biomes[biome].colour).join();
    expect(coloursOf(await later.loadIsland(writeState(state)))).toBe(coloursOf(await loadIsland(saveNamed("bands"))));
  });
});
