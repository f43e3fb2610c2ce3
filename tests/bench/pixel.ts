import { findChrome, launchChrome, NO_CHROME, openPage, serveSite } from "../support/browser.js";
import { median, type Row } from "./report.js";

const SIZES = [
  [960, 540],
  [320, 180],
];
const ROUNDS = 5;
const TARGETS = { low: "≤ 10", high: "≤ 35" };
/** The layers, by the tags of their meshes. */
const LAYERS = {
  ground: ["terrain"],
  "far trees": ["far-tree"],
  "near trees": ["tree"],
  undergrowth: ["herb", "far-herb"],
  sky: ["sky"],
  water: ["sea", "sea-floor", "fresh-water", "seaweed"],
  "stones and animals": ["stone", "animal", "seed"],
};

/**
 * What a pixel costs on the software renderer, which stands in for a GPU: a large frame's time less a small one's, over
 * the same for a plain PBR ground. A layer is drawn alone, and the cost of an empty frame is taken off.
 */
export async function benchPixel(): Promise<Row[]> {
  if (!findChrome()) return [{ name: `Skipped. ${NO_CHROME}`, value: Number.NaN, unit: "" }];
  const [site, browser] = await Promise.all([serveSite("pixel", ["tests/bench/pixel/index.html"]), launchChrome()]);
  const { page, problems } = await openPage(browser, `${site.url}tests/bench/pixel/`);
  await page.evaluate(() => addPeer());
  const rows = [];
  for (const [quality, target] of Object.entries(TARGETS)) {
    await page.evaluate((options) => addIsland(options), { quality, seed: "skagen", viewpoint: "meadow" });
    const layers = Object.values(LAYERS).map((tags) => ["island", tags]);
    const [peer, whole, empty, ...costs] = await measure(page, [["peer"], ["island"], ["island", []], ...layers]);
    rows.push({ name: `a pixel at ${quality}`, value: whole, unit: "ns", peer, ratio: whole / peer, target });
    for (const [index, name] of Object.keys(LAYERS).entries()) {
      const value = costs[index] - empty;
      rows.push({ name: `  ${name}`, value, unit: "ns", ratio: value / peer });
    }
  }
  await Promise.all([browser.close(), site.close()]);
  if (problems.length > 0) throw new Error(problems.join("\n"));
  return rows;
}

/** Nanoseconds a pixel for each subject. They take turns, so that all meet the same machine. */
async function measure(page, subjects): Promise<number[]> {
  const bySize = [];
  for (const size of SIZES) {
    for (const name of ["peer", "island"]) await page.evaluate((given) => resize(...given), [name, ...size]);
    const times = subjects.map(() => []);
    for (let round = 0; round < ROUNDS; round++)
      for (const [index, subject] of subjects.entries())
        times[index].push(await page.evaluate((given) => timeFrame(...given), subject));
    bySize.push(times.map(median));
  }
  const [large, small] = SIZES.map(([width, height]) => width * height);
  return subjects.map((_, index) => (1e6 * (bySize[0][index] - bySize[1][index])) / (large - small));
}
