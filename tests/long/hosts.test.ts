import { expect } from "vitest";
import { fitForest, growStand } from "../../src/forest/index.js";
import { openPage } from "../support/browser.js";
import { browserSuite } from "../support/browser-suite.js";
import { standMakers } from "../support/stands.js";

const suite = browserSuite("hosts", ["tests/browser/host/index.html"]);
const [width, height] = [200, 125];
const openHost = () => openPage(suite.browser, `${suite.url}tests/browser/host/`, { width, height });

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
  expect(flown.x).toBe(768);
  expect(flown.error).toBeLessThan(0.01);
  expect(flown.treesAhead).toBeGreaterThan(0);
  const growers = await page.evaluate(() => Math.min(4, navigator.hardwareConcurrency));
  expect([workers.length, problems]).toEqual([3 + growers, []]);
  await page.close();
});

suite.test("a fit runs in a worker, and finds what it does in Node", async () => {
  const { page, problems } = await openHost();
  const workers = [];
  page.on("worker", (worker) => workers.push(worker));
  const { points, ...plot } = standMakers("browser").spaced(120, 2.6, 40, 40);
  const { reports, ...inChromium } = await page.evaluate(
    async ([points, plot]) => {
      let reports = 0;
      const settings = await host.fitForest(points, { ...plot, onProgress: () => reports++ });
      const refused = await host.growStand(settings, { width: 1e5, depth: 1e5 }).catch(({ code }) => code);
      return { settings, stand: await host.growStand(settings, plot), refused, reports };
    },
    [points, plot],
  );
  const settings = await fitForest(points, plot);
  expect(inChromium).toEqual({
    settings,
    stand: await growStand(settings, plot),
    refused: "limit-exceeded",
  });
  expect(reports).toBeGreaterThan(0);
  expect([workers.length, problems]).toEqual([3, []]);
  await page.close();
});
