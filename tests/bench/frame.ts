import { findChrome, launchChrome, NO_CHROME, openPage, serveSite, waitForIsland } from "../support/browser.js";
import { median, percentile, type Row } from "./report.js";
import { millisecondsByFrame } from "./streaming.js";
import { TOP_SPEED } from "./voyage.js";

const TINY = { width: 64, height: 36 };

export async function benchFrame(): Promise<Row[]> {
  if (!findChrome()) return [{ name: `Skipped. ${NO_CHROME}`, value: Number.NaN, unit: "" }];
  const [site, browser] = await Promise.all([
    serveSite("frame", ["tests/bench/flight/index.html", "index.html"]),
    launchChrome(),
  ]);
  const rows = [...(await benchFlight(browser, site.url)), ...(await benchLoading(browser, site.url))];
  await Promise.all([browser.close(), site.close()]);
  return rows;
}

async function benchFlight(browser, url): Promise<Row[]> {
  const { page } = await openPage(browser, `${url}tests/bench/flight/?all`, TINY);
  await browser.startTracing(page, { categories: ["devtools.timeline"] });
  await page.evaluate((route) => fly({}, route), { from: -500, metres: 1000, metresPerSecond: TOP_SPEED });
  const { traceEvents } = JSON.parse(String(await browser.stopTracing()));
  await page.close();
  const [busy, elapsed] = ["tts", "ts"].map((clock) => millisecondsByFrame(traceEvents, clock));
  return [
    {
      name: "Skerry's JavaScript in a frame: thread time, 99%",
      value: percentile(busy, 0.99),
      unit: "ms",
      target: "≤ 4",
    },
    { name: "  thread time, median", value: median(busy), unit: "ms" },
    { name: "  elapsed time, 99%", value: percentile(elapsed, 0.99), unit: "ms" },
    { name: "  elapsed time, worst", value: Math.max(...elapsed), unit: "ms" },
  ];
}

/** The longest that the app's page fails to answer, from its first script until the island is ready to draw. */
async function benchLoading(browser, url): Promise<Row[]> {
  const before = () => {
    window.tasks = [];
    new PerformanceObserver((list) => tasks.push(...list.getEntries())).observe({ type: "longtask" });
    // Rasterising in software would hold the page up, which a real graphics card does not.
    for (const name of ["drawElements", "drawElementsInstanced", "clear"])
      WebGL2RenderingContext.prototype[name] = () => {};
  };
  const { page } = await openPage(browser, `${url}?quality=high`, TINY, { before });
  await waitForIsland(page);
  const { tasks, total } = await page.evaluate(() => ({
    tasks: tasks.map(({ duration }) => duration),
    total: performance.now(),
  }));
  await page.close();
  return [
    { name: "loading the app, to its first frame", value: total, unit: "ms" },
    { name: "  longest task", value: Math.max(0, ...tasks), unit: "ms" },
    { name: "  tasks over 50 ms", value: tasks.length, unit: "" },
  ];
}
