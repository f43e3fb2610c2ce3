import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { loadIsland, SkerryError } from "../../../src/index.js";
import { SAVE_VERSION } from "../../../src/island/saves/migrations.js";
import { refusal, smallIsland } from "../../support/islands.js";
import { readState, writeState } from "../../support/saves.js";
import { stir } from "../../support/stir.js";

let island;
let save;
beforeAll(async () => {
  island = await smallIsland({
    terrain: { size: 128, spacing: 4 },
    forest: { age: 40, yearsPerMinute: 30, seedBodies: 3 },
  });
  stir(island, 2);
  save = island.save();
});

const changed = (at, byte) => save.map((each, index) => (index === at ? byte : each));

test.each([
  ["truncated", () => save.subarray(0, 1000), "invalid-file", /truncated: it has 1000 of its \d+ bytes/],
  ["cut within its header", () => save.subarray(0, 9), "invalid-file", /truncated: it ends after 9 bytes/],
  ["empty", () => new ArrayBuffer(0), "invalid-file", /is empty/],
  [
    "from a newer version",
    () => changed(12, SAVE_VERSION + 1),
    "unsupported-file",
    new RegExp(`newer Skerry: it is version ${SAVE_VERSION + 1}, .* up to version ${SAVE_VERSION}`),
  ],
  ["one bit off", () => changed(500, save[500] ^ 1), "invalid-file", /checksum does not match/],
  ["stored as text", () => Buffer.from(Buffer.from(save).toString()), "invalid-file", /stored as text/],
  ["a level", () => Buffer.from('{ "seed": 1 }'), "invalid-file", /not a Skerry save.*parseLevel/],
  ["not bytes", () => "save", "invalid-argument", /takes the bytes/],
])("a save that is %s is refused by name, and the running island is untouched", async (_, make, code, message) => {
  const before = island.checksum();
  expect(await refusal(() => loadIsland(make()))).toMatchObject({ code, message: expect.stringMatching(message) });
  expect(island.checksum()).toBe(before);
});

test("it may be part of a larger buffer, and loading can be cancelled", async () => {
  const padded = Uint8Array.of(7, ...save, 7);
  expect((await loadIsland(padded.subarray(1, -1))).checksum()).toBe(island.checksum());
  await expect(loadIsland(save, { signal: AbortSignal.abort() })).rejects.toMatchObject({ name: "AbortError" });
});

test("any change to its bytes is refused", async () => {
  const change = fc.tuple(fc.oneof(fc.nat(27), fc.nat(save.length - 1)), fc.integer({ min: 1, max: 255 }));
  await fc.assert(
    fc.asyncProperty(
      change,
      async ([at, bits]) => void (await refusal(() => loadIsland(changed(at, save[at] ^ bits)))),
    ),
    { numRuns: 200 },
  );
});

test.each([
  [
    "column",
    ({ forest: { trees } }) => Object.assign(trees.columns, { "Tree.moss": new Uint8Array(trees.rows) }),
    "Tree.moss",
  ],
  ["biome", ({ names }) => names.biomes.splice(0, 1, "lagoon"), "lagoon"],
  ["tree", ({ names }) => names.trees.splice(names.trees.indexOf("oak"), 1, "palm"), "palm"],
  ["animal", ({ names }) => names.animals.splice(0, 1, "parrot"), "parrot"],
])("a save that uses an unknown %s is refused, and not opened without it", async (noun, change, name) => {
  const state = readState(save);
  change(state);
  expect(await refusal(() => loadIsland(writeState(state)))).toMatchObject({
    code: "unsupported-file",
    message: `The save is from a newer Skerry: it has the ${noun} "${name}". Update Skerry to open it.`,
  });
});

test("a column of another type opens if its values fit, and is refused if they do not", async () => {
  const state = readState(save);
  const { columns } = state.forest.trees;
  columns["Tree.height"] = Float64Array.from(columns["Tree.height"]);
  expect((await loadIsland(writeState(state))).checksum()).toBe(island.checksum());
  columns["Tree.height"][0] = 0.1;
  expect((await refusal(() => loadIsland(writeState(state)))).message).toContain("its Tree.height cannot be right");
});

test.each([
  ["Position", "x", "trees", Number.NaN, "forest.trees.Position.x"],
  ["Position", "z", "animals", Infinity, "fauna.animals.Position.z"],
  ["Velocity", "y", "animals", 1e9, "fauna.animals.Velocity.y"],
  ["Tree", "height", "trees", -1, "forest.trees.Tree.height"],
  ["Tree", "species", "trees", 200, "tree number 200"],
  ["Animal", "species", "animals", 2, "fauna.animals.Animal.species"],
])("after a host spoils %s.%s, saving names it and writes no file", async (component, field, list, value, part) => {
  const spoilt = await loadIsland(save);
  const [entity] = list === "trees" ? spoilt.world.forest.trees : spoilt.world.fauna.animals;
  spoilt.components[component][field][entity] = value;
  const expected = { code: "invalid-argument", message: expect.stringContaining(`save: the island's ${part} could`) };
  expect(await refusal(() => spoilt.save())).toMatchObject(expected);
  expect(await refusal(() => spoilt.saveAsync())).toMatchObject(expected);
});

/** Every owner and key in the state, short of the items of typed arrays. */
function slotsIn(owner) {
  return Object.entries(owner).flatMap(([key, value]) => [
    [owner, key],
    ...(typeof value === "object" && value !== null && !ArrayBuffer.isView(value) ? slotsIn(value) : []),
  ]);
}

test("wrong contents under a right checksum give an island that runs, or a SkerryError", async () => {
  const number = fc.constantFrom(-1, 0, 1, 0.5, 255, 1e5, 1e9, -1e9, 1e300, Infinity, Number.NaN);
  const other = fc.constantFrom(undefined, null, "", "__proto__", true, [], {}, new Uint8Array(3), new Float64Array(0));
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(
      fc.noBias(fc.nat()),
      fc.noBias(fc.nat()),
      number,
      fc.option(other, { freq: 2, nil: "none" }),
      async (slot, item, number, other) => {
        const state = readState(save);
        const slots = slotsIn(state);
        const [owner, key] = slots[slot % slots.length];
        if (other !== "none") owner[key] = other;
        else if (ArrayBuffer.isView(owner[key])) owner[key][item % owner[key].length] = number;
        else owner[key] = number;
        const loaded = await loadIsland(writeState(state)).catch(
          (error) => expect(error).toBeInstanceOf(SkerryError) && undefined,
        );
        loaded?.advance(1);
        outcomes.add(loaded ? "ran" : "refused");
      },
    ),
    { numRuns: 80 },
  );
  expect([...outcomes].sort()).toEqual(["ran", "refused"]);
});
