import { expect } from "vitest";
import { createIsland } from "../../src/index.js";
import { openPage } from "../support/browser.js";
import { browserSuite } from "../support/browser-suite.js";

const suite = browserSuite("saves", ["tests/browser/saves/index.html"]);
const LEVEL = { seed: "saved", terrain: { size: 192 }, forest: { age: 40 } };

async function saveAndLoad(level) {
  const island = await window.createIsland(level);
  const [sync, saving] = [island.save(), island.saveAsync()];
  const checksum = island.checksum();
  island.advance(1);
  const bytes = await saving;
  const loaded = await window.loadIsland(bytes);
  const refusal = await window.loadIsland(bytes.subarray(0, 500)).catch(({ name, code }) => ({ name, code }));
  const hash = async (file) => new Uint8Array(await crypto.subtle.digest("SHA-256", file)).join();
  return { hashes: [await hash(sync), await hash(bytes)], checksums: [checksum, loaded.checksum()], refusal };
}

suite.test.each([
  ["in workers, which are then stopped", undefined, 4],
  ["on the page itself where there are no workers", () => Reflect.deleteProperty(window, "Worker"), 0],
])("saveAsync and loadIsland work %s", async (_, before, workerCount) => {
  const { page, problems } = await openPage(suite.browser, `${suite.url}tests/browser/saves/`, undefined, { before });
  const workers = [];
  page.on("worker", (worker) => workers.push(worker));
  const inNode = await createIsland(LEVEL);
  const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", inNode.save())).join();
  expect(await page.evaluate(saveAndLoad, LEVEL)).toEqual({
    hashes: [hash, hash],
    checksums: [inNode.checksum(), inNode.checksum()],
    refusal: { name: "SkerryError", code: "invalid-file" },
  });
  expect(workers).toHaveLength(workerCount);
  await expect.poll(() => page.workers().length, { timeout: 20_000 }).toBe(0);
  expect(problems).toEqual([]);
  await page.close();
});
