import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { readSaveFile, writeSaveFile } from "../../../src/formats/save/save-file.js";
import { loadIsland, SkerryError } from "../../../src/index.js";
import { refusal, smallIsland } from "../../support/islands.js";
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
    () => changed(12, 2),
    "unsupported-file",
    /newer Skerry: it is version 2, .* up to version 1/,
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
        const state = readSaveFile(save);
        const slots = slotsIn(state);
        const [owner, key] = slots[slot % slots.length];
        if (other !== "none") owner[key] = other;
        else if (ArrayBuffer.isView(owner[key])) owner[key][item % owner[key].length] = number;
        else owner[key] = number;
        const loaded = await loadIsland(writeSaveFile(state)).catch(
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
