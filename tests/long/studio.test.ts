import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { createSwarm, parseSwarm } from "../../src/swarm/index.js";
import { openPage } from "../support/browser.js";
import { browserSuite } from "../support/browser-suite.js";
import { shipped } from "../swarm/sweeps.js";

const suite = browserSuite("studio", ["swarm.html"]);
const MIDDLE = [320, 260] as const;

const open = (grammar) =>
  openPage(suite.browser, `${suite.url}swarm.html?grammar=${grammar}&seed=5`, { width: 640, height: 480 });
const actors = (page) => page.evaluate(() => window.studio.swarm.actors());
const iteration = (page) => page.evaluate(() => window.studio.swarm.iteration);
const frames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

async function finish(page) {
  await page.keyboard.press("KeyE");
  await page.waitForFunction(() => window.studio.playback === "paused");
  await frames(page);
}

async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click(button)]);
  return readFileSync(await download.path());
}

suite.test(
  "a swarm plays, pauses, steps and ends as it does in Node, and a click adds or removes an actor",
  async () => {
    const { page, problems } = await open("water");
    await page.waitForFunction(() => window.studio?.swarm.iteration > 2);
    await page.keyboard.press("KeyP");
    const paused = await iteration(page);
    await frames(page);
    await page.keyboard.press("KeyN");
    await frames(page);
    expect(await page.textContent("#iteration")).toBe(`Water, iteration ${paused + 1}`);

    await finish(page);
    const inNode = createSwarm(shipped("water"), { seed: 5 });
    await inNode.run();
    const before = await actors(page);
    expect(before).toEqual(inNode.actors());

    await page.selectOption("#tool", "A");
    await page.mouse.click(...MIDDLE);
    await page.waitForFunction((count) => window.studio.swarm.actors().length === count + 1, before.length);
    await page.selectOption("#tool", "-");
    await page.mouse.click(...MIDDLE, { delay: 20 });
    await page.waitForFunction((count) => window.studio.swarm.actors().length === count, before.length);
    expect(await actors(page)).toEqual(before);

    const buffer = await downloaded(page, "#save");
    await page.keyboard.press("KeyR");
    await page.setInputFiles("#files", { name: "save.json", mimeType: "application/json", buffer });
    await page.waitForFunction(() => window.studio.swarm.iteration === 1000);
    expect([await actors(page), problems]).toEqual([before, []]);
    await page.close();
  },
);

suite.test("a designer breeds a grammar and keeps a variant, and a bad file changes nothing", async () => {
  const { page, problems } = await open("terrain");
  await page.waitForFunction(() => window.studio);
  await page.keyboard.press("KeyB");
  await finish(page);
  expect(await page.evaluate(() => window.studio.views.length)).toBe(9);
  await page.mouse.click(MIDDLE[0] + 150, MIDDLE[1]);
  await page.waitForFunction(() => window.studio.views.length === 1);
  const kept = parseSwarm(await downloaded(page, "#download"));
  expect(kept.agents.A.urges).not.toEqual(shipped("terrain").agents.A.urges);

  await page.setInputFiles("#files", {
    name: "bad.json",
    mimeType: "application/json",
    buffer: Buffer.from('{ "start": "<b>" }'),
  });
  await page.waitForFunction(() => document.getElementById("message").textContent.includes('no type called "<b>"'));
  expect([await page.evaluate(() => window.studio.grammar), problems]).toEqual([kept, []]);
  await page.close();
});
