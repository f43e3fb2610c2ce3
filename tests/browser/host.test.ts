import { expect } from "vitest";
import { createIsland } from "../../src/index.js";
import { openPage } from "../support/browser.js";
import { browserSuite } from "../support/browser-suite.js";
import { playMinute } from "./host/play-minute.js";

const suite = browserSuite("host", ["tests/browser/host/index.html", "examples/minimal/index.html"]);
const [width, height] = [200, 125];
const openHost = () => openPage(suite.browser, `${suite.url}tests/browser/host/`, { width, height });

suite.test(
  "the default island has the same checksum after 60 s in Chromium at 144 frames a second and in Node at 30",
  async () => {
    const { page, problems } = await openHost();
    const workers = [];
    page.on("worker", (worker) => workers.push(worker));
    const inChromium = page.evaluate(async () => host.playMinute(await host.createIsland({ seed: "skagen" }), 144));
    const inNode = playMinute(await createIsland({ seed: "skagen" }), 30);
    expect(await inChromium).toEqual(inNode);
    expect([workers.length, problems]).toEqual([1, []]);
    await page.close();
  },
);

suite.test("the minimal example draws with its own lights, and puts goats where the ground is clicked", async () => {
  const { page, problems } = await openPage(suite.browser, `${suite.url}examples/minimal/`, { width, height });
  await page.waitForFunction(() => window.view?.root.getScene().getFrameId() > 1);
  expect(await page.evaluate(() => view.root.getScene().lights.map(({ name }) => name))).toEqual(["sky", "sun"]);
  const before = await page.evaluate(() => island.animals().length);
  await page.mouse.click(width / 2, height / 2 + 12);
  await page.waitForFunction((count) => island.animals().length === count + 5, before);
  expect(problems).toEqual([]);
  await page.close();
});

suite.test("workers grow and mesh an endless world ahead of a moving camera", async () => {
  const { page, problems } = await openHost();
  await page.setViewportSize({ width: 48, height: 30 });
  const workers = [];
  page.on("worker", (worker) => workers.push(worker));
  const level = { terrain: { endless: true, size: 256, spacing: 2, reach: 300 }, forest: { age: 40 } };
  const flown = await page.evaluate(
    (level) => host.fly(level, { quality: "low", metresPerFrame: 4, frames: 192 }),
    level,
  );
  expect([flown.x, flown.error < 0.01, flown.treesAhead > 0]).toEqual([768, true, true]);
  expect([workers.length, problems]).toEqual([4, []]);
  await page.close();
});
