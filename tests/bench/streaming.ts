import { findChrome, launchChrome, NO_CHROME, openPage, serveSite } from "../support/browser.js";
import { median, percentile, type Row } from "./report.js";
import { archipelago, TOP_SPEED } from "./voyage.js";

export async function benchStreaming(): Promise<Row[]> {
  if (!findChrome()) return [{ name: `Skipped. ${NO_CHROME}`, value: Number.NaN, unit: "" }];
  const [site, browser] = await Promise.all([serveSite("flight", ["tests/bench/flight/index.html"]), launchChrome()]);
  const flights = [
    ["across the default island", {}, { from: -500, metres: 1000 }],
    ["2 km over the archipelago", archipelago(), { from: 0, metres: 2000 }],
  ];
  const rows = [];
  for (const [name, level, route] of flights) {
    const { page } = await openPage(browser, `${site.url}tests/bench/flight/`, { width: 64, height: 36 });
    await browser.startTracing(page, { categories: ["devtools.timeline"] });
    const mostMeshes = await page.evaluate(
      ([level, route]) => fly(level, route),
      [level, { ...route, metresPerSecond: TOP_SPEED }],
    );
    const { traceEvents } = JSON.parse(String(await browser.stopTracing()));
    await page.close();
    const [busy, elapsed] = ["tts", "ts"].map((clock) => millisecondsByFrame(traceEvents, clock));
    rows.push(
      { name: `${name}: thread time, 99%`, value: percentile(busy, 0.99), unit: "ms", target: "≤ 2" },
      { name: "  thread time, median", value: median(busy), unit: "ms" },
      { name: "  elapsed time, 99%", value: percentile(elapsed, 0.99), unit: "ms" },
      { name: "  elapsed time, worst", value: Math.max(...elapsed), unit: "ms" },
      { name: "  most meshes", value: mostMeshes, unit: "" },
    );
  }
  await Promise.all([browser.close(), site.close()]);
  return rows;
}

/** `tts` runs only while the main thread does. `ts` also counts the time for which other threads had its core. */
export function millisecondsByFrame(events, clock): number[] {
  const frames = [];
  for (const event of events.filter(({ name }) => name === "TimeStamp").sort((a, b) => a.ts - b.ts)) {
    const mark = event.args.data.message;
    if (mark === "frame") frames.push(0);
    else if (frames.length > 0) frames[frames.length - 1] += ((mark === "end" ? 1 : -1) * event[clock]) / 1000;
  }
  return frames;
}
