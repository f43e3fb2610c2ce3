import { expect } from "vitest";
import { parseScenario, solveScenario } from "../../src/elements/index.js";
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

suite.test("the solvers run in workers, the genetic one in several, and find what they do in Node", async () => {
  const { page, problems } = await openHost();
  const workers = [];
  page.on("worker", (worker) => workers.push(worker));
  const text = "W1 B(0,0,0,30)-(3,2,0,40) F(0,2,0,42)-(2,0,0,48)";
  for (const own of [{}, { method: "network" }, { method: "genetic", population: 20, generations: 2 }]) {
    const options = { width: 4, height: 3, ...own };
    const solving = page.evaluate(
      ([text, options]) => host.solveScenario(host.parseScenario(text), options),
      [text, options],
    );
    expect(await solving).toEqual(await solveScenario(parseScenario(text), options));
  }
  const cores = await page.evaluate(() => Math.min(8, navigator.hardwareConcurrency));
  expect([workers.length, problems]).toEqual([2 + cores, []]);
  await page.close();
});
