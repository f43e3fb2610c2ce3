import { expect, test } from "vitest";
import { loadIsland } from "../../src/index.js";
import { HASHES, readPinned } from "./files.js";
import { fingerprintSave } from "./fingerprint.js";

test.each(Object.keys(HASHES.saves))("the released save %s opens whole, and goes on", async (name) => {
  const island = await loadIsland(readPinned(`saves/${name}.skerry`));
  expect(fingerprintSave(island)).toEqual(HASHES.saves[name]);
  island.advance(2);
  expect((await loadIsland(island.save())).checksum()).toBe(island.checksum());
});
