import { expect } from "vitest";
import { VIEWPOINTS } from "../../src/app/views/viewpoints.js";
import { drawFrame, goToView, openApp } from "../support/browser.js";
import { browserSuite } from "../support/browser-suite.js";

const suite = browserSuite("budgets", ["index.html"]);

const BUDGETS = { low: [80, 300_000], high: [200, 2_000_000] };

/** Every view of the default island, and of the other levels those that show what is their own. */
suite.test.each([
  ["island", [...VIEWPOINTS.keys()]],
  ["wheat", ["wheat", "aerial"]],
  ["swarm", ["forest", "shore", "aerial"]],
  ["wildfire", ["fire"]],
])("the views of %s keep to the budgets of low and of high quality", async (level, views) => {
  const url = `${suite.url}?level=${level}&view=aerial&time=17.5&quality=low`;
  const { page, problems } = await openApp(suite.browser, url, { width: 64, height: 36 });
  expect(await page.evaluate(() => [window.skerry.view.quality, window.skerry.view.timeOfDay])).toEqual(["low", 17.5]);
  // Detail is chosen as for a full-sized window, and the draws are counted without being carried out.
  await page.evaluate(() => {
    const engine = window.skerry.view.root.getEngine();
    Object.assign(engine, { getRenderWidth: () => 1920, getRenderHeight: () => 1080, drawElementsType() {} });
  });
  for (const [quality, [mostCalls, mostTriangles]] of Object.entries(BUDGETS)) {
    await page.evaluate((name) => void Object.assign(window.skerry.view, { quality: name }), quality);
    for (const view of views) {
      await goToView(page, view, 12);
      const { calls, triangles } = await drawFrame(page);
      expect(calls, `${view} at ${quality}`).toBeLessThanOrEqual(mostCalls);
      expect(triangles, `${view} at ${quality}`).toBeLessThanOrEqual(mostTriangles);
      expect(triangles, `${view} at ${quality}`).toBeGreaterThan(10_000);
    }
  }
  expect(problems).toEqual([]);
  await page.close();
});
