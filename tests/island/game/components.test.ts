import { addComponent, addEntity, hasComponent, observe, onRemove, query, removeComponent, removeEntity } from "bitecs";
import { expect, test } from "vitest";
import { createIsland, loadIsland } from "../../../src/index.js";
import { addHunting } from "../../browser/host/hunting.js";
import { refusal, smallIsland } from "../../support/islands.js";
import { readState, writeState } from "../../support/saves.js";

const FIELDS = { value: "f32", team: "u8" };

function give(island, Health, id, value) {
  addComponent(island.world, island.entityOf(id), Health);
  Health.value[island.entityOf(id)] = value;
}

const valuesIn = (island, Health) =>
  query(island.world, [Health]).map((entity) => [island.components.Identity.id[entity], Health.value[entity]]);

test("a component is typed, goes on trees, animals and the game's own entities, and comes back from a save", async () => {
  const island = await smallIsland();
  const Health = island.defineComponent("Health", FIELDS);
  expect([Health.value.constructor, Health.team.constructor]).toEqual([Float32Array, Uint8Array]);
  const ids = [island.trees()[3].id, island.animals()[0].id, island.createEntity({ x: 3, z: 4 })];
  for (const index of [2, 0, 1]) give(island, Health, ids[index], [1.5, Number.NaN, -7][index]);
  island.data = { score: 3, $array: "f32", bag: ["rope", null], "naïve ☃": true };
  const expected = [
    [ids[0], 1.5],
    [ids[1], Number.NaN],
    [ids[2], -7],
  ];
  expect(valuesIn(island, Health)).toEqual(expected);

  // Saved again before the game has defined anything.
  const loaded = await loadIsland((await loadIsland(await island.saveAsync())).save());
  expect([loaded.checksum(), loaded.data]).toEqual([island.checksum(), island.data]);
  expect(valuesIn(loaded, loaded.defineComponent("Health", { team: "u8", value: "f32" }))).toEqual(expected);
  const { x, y } = loaded.components.Position;
  expect([x, y].map((values) => values[loaded.entityOf(ids[2])])).toEqual([
    3,
    island.heightAt(3, 4) + island.waterAt(3, 4),
  ]);
});

test("arrays grow with the entities, and a write before addComponent is kept", async () => {
  const island = await smallIsland();
  const Health = island.defineComponent("Health", FIELDS);
  const ids = Array.from({ length: 20_000 }, (_, x) => island.createEntity({ x, y: 1, z: 0 }));
  const last = island.entityOf(ids.at(-1));
  Health.value[last] = 9;
  addComponent(island.world, last, Health);
  island.components.Velocity.x[last] = 2;
  expect([Health.value[last], island.components.Position.x[last], island.components.Velocity.x[last]]).toEqual([
    9, 19_999, 2,
  ]);
});

test("a recycled entity, and one that takes a component again, start at zero", async () => {
  const island = await smallIsland();
  const Health = island.defineComponent("Health", FIELDS);
  const first = island.createEntity({ x: 0, z: 0 });
  const entity = island.entityOf(first);
  give(island, Health, first, 5);
  removeComponent(island.world, entity, Health);
  addComponent(island.world, entity, Health);
  expect(Health.value[entity]).toBe(0);
  Health.value[entity] = island.components.Velocity.y[entity] = 6;
  expect([island.remove(first), island.remove(first), island.entityOf(first)]).toEqual([true, false, undefined]);
  const second = island.createEntity({ x: 0, z: 0 });
  expect([island.entityOf(second), Health.value[entity], island.components.Velocity.y[entity]]).toEqual([entity, 0, 0]);
  expect(hasComponent(island.world, entity, Health)).toBe(false);
  removeEntity(island.world, entity);
  expect(island.entityOf(second)).toBeUndefined();
});

test("an observer of a removal can still read the values", async () => {
  const island = await smallIsland();
  const Health = island.defineComponent("Health", FIELDS);
  const [{ id }, last] = [island.trees()[0], []];
  give(island, Health, id, 7);
  observe(island.world, onRemove(Health), (entity) => last.push(Health.value[entity], entity));
  island.remove(id);
  expect([last[0], Health.value[last[1]]]).toEqual([7, 0]);
});

test("values, tags and entities count in the checksum, and a definition or data does not", async () => {
  const island = await smallIsland();
  const sums = [island.checksum()];
  const [Health, Marked] = [island.defineComponent("Health", FIELDS), island.defineComponent("Marked")];
  island.data.name = "player";
  expect(island.checksum()).toBe(sums[0]);
  const { id } = island.trees()[0];
  for (const change of [
    () => give(island, Health, id, 1),
    () => give(island, Health, id, 2),
    () => addComponent(island.world, island.entityOf(id), Marked),
    () => island.createEntity({ x: 0, z: 0 }),
    () => island.components.Position.x[island.entityOf(island.createEntity({ x: 0, z: 0 }))]++,
  ]) {
    change();
    sums.push(island.checksum());
  }
  expect(new Set(sums).size).toBe(6);
});

test("a system whose order matters gives the same checksum across a save, wherever the camera is", async () => {
  const island = await smallIsland();
  addHunting(island);
  island.advance(4);
  const loaded = await loadIsland(island.save());
  addHunting(loaded);
  loaded.addFocus({ x: 60, z: 60 });
  const trees = island.trees().length;
  for (const each of [island, loaded]) each.advance(6);
  expect([loaded.checksum(), loaded.data]).toEqual([island.checksum(), island.data]);
  expect(island.data.felled).toBeGreaterThan(20);
  expect(island.trees().length).toBeLessThan(trees);
});

test("components follow trees and animals out of a freed region, through a save, and back", async () => {
  let island = await createIsland({
    seed: "roam",
    terrain: { endless: true, size: 128, reach: 128 },
    forest: { age: 40, yearsPerMinute: 600 },
  });
  let Health = island.defineComponent("Health", FIELDS);
  let focus = island.addFocus({ x: 0, z: 0 });
  const sprouted = [];
  island.on("treeAdded", ({ id, cause, x, z }) => cause === "sprouted" && Math.hypot(x, z) < 64 && sprouted.push(id));
  island.advance(20);
  island.yearsPerMinute = 0;
  const home = { x: 0, z: 0, radius: 64 };
  const ids = [
    sprouted.findLast((id) => island.entityOf(id) !== undefined),
    island.plant("oak", island.start),
    island.spawn("gull", { ...island.start, count: 3 })[1],
    island.createEntity(island.start),
    island.trees(home).at(-1).id,
    island.animals(home).find(({ id }) => id > 2 ** 32).id,
  ];
  const doomed = island.trees(home).at(-2).id;
  for (const [index, id] of [...ids, doomed].entries()) give(island, Health, id, index + 1);
  const expected = valuesIn(island, Health).filter(([id]) => id !== doomed);
  focus.moveTo(5000, 0, 0);
  island.advance(10);
  expect(valuesIn(island, Health)).toEqual([[ids[3], 4]]);
  expect(island.remove(doomed)).toBe(true);

  const checksum = island.checksum();
  island = await loadIsland(island.save());
  expect(island.checksum()).toBe(checksum);
  Health = island.defineComponent("Health", FIELDS);
  focus = island.addFocus({ x: 0, z: 0 });
  island.advance(5);
  expect(valuesIn(island, Health)).toEqual(expected);
  expect(readState(island.save()).game.components[0].ids.length).toBe(6);
});

test("a component that is defined again differently is refused, but one from a save may gain a field", async () => {
  const island = await smallIsland();
  const Health = island.defineComponent("Health", { value: "f32" });
  give(island, Health, island.trees()[0].id, 4);
  expect(island.defineComponent("Health", { value: "f32" })).toBe(Health);
  for (const fields of [{ value: "u8" }, {}, FIELDS])
    expect((await refusal(() => island.defineComponent("Health", fields))).message).toMatch(
      /Health is already defined as {"value":"f32"}/,
    );
  const loaded = await loadIsland(island.save());
  expect((await refusal(() => loaded.defineComponent("Health", { hp: "f32" }))).message).toMatch(/Health was saved as/);
  const Wider = loaded.defineComponent("Health", FIELDS);
  const tree = loaded.entityOf(island.trees()[0].id);
  expect([Wider.value[tree], Wider.team[tree]]).toEqual([4, 0]);
});

test.each([
  ["Position", {}, /one of Skerry's own/],
  ["two words", {}, /is no name/],
  [undefined, {}, /is no name/],
  ["A", JSON.parse('{ "__proto__": "f32" }'), /is no name/],
  ["A", { value: "float" }, /type of A.value must be one of f32, f64/],
  ["A", ["value"], /give a name and then the fields/],
])("defineComponent(%j, %j) is refused", async (name, fields, message) => {
  const island = await smallIsland({ forest: { founders: 0 } });
  expect((await refusal(() => island.defineComponent(name, fields))).message).toMatch(message);
});

test("what a save would lose is refused by name", async () => {
  const island = await smallIsland({ forest: { founders: 0 } });
  const loop = {};
  loop.self = loop;
  for (const [data, message] of [
    [{ bag: [1, Number.NaN] }, "island.data.bag[1] is NaN"],
    [{ seen: new Set() }, "island.data.seen is a Set"],
    [{ when: { at: new Date(0) } }, "island.data.when.at is a Date"],
    [{ loop }, "holds itself"],
  ]) {
    island.data = data;
    expect((await refusal(() => island.save())).message).toContain(message);
  }
  expect((await refusal(() => Object.assign(island, { data: [] }))).message).toMatch(/plain object/);
  island.data = {};
  addComponent(island.world, addEntity(island.world), island.defineComponent("Loose"));
  expect((await refusal(() => island.save())).message).toMatch(/Loose is on an entity that has no id/);
});

test("a save whose game part does not fit together is refused", async () => {
  const island = await smallIsland({ forest: { founders: 0 } });
  give(island, island.defineComponent("Health", FIELDS), island.createEntity({ x: 0, z: 0 }), 1);
  for (const damage of [
    (game) => Object.assign(game, { data: "[" }),
    (game) => game.components.push(game.components[0]),
    (game) => Object.assign(game.components[0], { ids: new Float64Array(2) }),
    (game) => game.entities.columns["Identity.id"].fill(island.animals()[0].id),
  ]) {
    const state = readState(island.save());
    damage(state.game);
    expect((await refusal(() => loadIsland(writeState(state)))).message).toMatch(/its game\./);
  }
});
