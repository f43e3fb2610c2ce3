import { expect } from "vitest";
import { VIEWPOINTS } from "../../src/app/views/viewpoints.js";
import { drawFrame, goToView, openApp } from "../support/browser.js";
import { browserSuite } from "../support/browser-suite.js";

const suite = browserSuite("budgets", ["index.html"]);

suite.test.each([
  ["island", "low", 80, 300_000],
  ["island", "high", 200, 2_000_000],
  ["wheat", "low", 80, 300_000],
  ["wheat", "high", 200, 2_000_000],
  ["wildfire", "low", 80, 300_000],
  ["swarm", "low", 80, 300_000],
  ["swarm", "high", 200, 2_000_000],
])(
  "every view of %s at %s quality keeps to %i draw calls and %i triangles",
  async (level, quality, mostCalls, mostTriangles) => {
    const url = `${suite.url}?level=${level}&view=aerial&time=17.5&quality=${quality}`;
    const { page, problems } = await openApp(suite.browser, url, { width: 64, height: 36 });
    expect(await page.evaluate(() => [window.skerry.view.quality, window.skerry.view.timeOfDay])).toEqual([
      quality,
      17.5,
    ]);
    // Detail is chosen as for a full-sized window, and the draws are counted without being carried out.
    await page.evaluate(() => {
      const engine = window.skerry.view.root.getEngine();
      Object.assign(engine, { getRenderWidth: () => 1920, getRenderHeight: () => 1080, drawElementsType() {} });
    });
    for (const view of VIEWPOINTS.keys()) {
      await goToView(page, view, 12);
      const { calls, triangles } = await drawFrame(page);
      expect(calls, view).toBeLessThanOrEqual(mostCalls);
      expect(triangles, view).toBeLessThanOrEqual(mostTriangles);
      expect(triangles, view).toBeGreaterThan(10_000);
    }
    expect(problems).toEqual([]);
    await page.close();
  },
);
