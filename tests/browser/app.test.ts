import { expect } from "vitest";
import { drawFrame, goToView, openApp, openPage, playFrames } from "../support/browser.js";
import { browserSuite } from "../support/browser-suite.js";

const suite = browserSuite("app", ["index.html"]);
const TINY = { width: 160, height: 100 };

const camera = (page) => page.evaluate(() => window.skerry.view.root.getScene().activeCamera.position.asArray());
const count = (page, name) =>
  page.evaluate((wanted) => window.skerry.island.animals().filter(({ species }) => species === wanted).length, name);

async function hold(page, key, seconds) {
  await page.keyboard.down(key);
  await playFrames(page, seconds);
  await page.keyboard.up(key);
}

suite.test("a player walks, flies and spawns each animal by key, with no error and no outside request", async () => {
  const { page, problems } = await openApp(suite.browser, suite.url, TINY);
  expect(await page.evaluate(() => window.skerry.view.quality)).toBe("low");

  const start = await camera(page);
  await hold(page, "KeyW", 1);
  const [x, y, z] = await camera(page);
  expect(Math.hypot(x - start[0], z - start[2])).toBeGreaterThan(2);
  expect(y - (await page.evaluate(([x, z]) => window.skerry.island.heightAt(x, z), [x, z]))).toBeCloseTo(1.7, 1);

  await page.keyboard.press("KeyF");
  expect(await page.textContent("#mode-name")).toBe("Flying");
  await playFrames(page, 0.25);
  const launch = await camera(page);
  await hold(page, "KeyW", 2);
  const flown = await camera(page);
  expect(Math.hypot(flown[0] - launch[0], flown[2] - launch[2])).toBeGreaterThan(30);
  expect(flown[1] - launch[1]).toBeGreaterThan(5);

  for (const [view, key, species] of [
    ["gulls", "Digit1", "gull"],
    ["underwater", "Digit2", "fish"],
    ["goats", "Digit3", "goat"],
  ]) {
    await goToView(page, view, 12);
    const before = await count(page, species);
    await page.keyboard.press(key);
    const added = (await count(page, species)) - before;
    expect(added).toBeGreaterThan(0);
    expect(await page.textContent("#message")).toMatch(`Added ${added} ${species}`);
    await playFrames(page, 0.25);
  }

  await goToView(page, "underwater", 12);
  await page.evaluate(() => window.skerry.island.flatten({ x: 0, z: 0, radius: 750, height: -9, blend: 0 }));
  await page.keyboard.press("Digit3");
  expect(await page.textContent("#message")).toMatch(/^There is no .* for goats/);
  expect(problems).toEqual([]);
  await page.close();
});

suite.test("keys light a fire and put it out, and both are drawn", async () => {
  const { page, problems } = await openApp(suite.browser, `${suite.url}?level=wheat&view=aerial`, TINY);
  const press = async (key) => {
    await page.keyboard.press(key);
    await page.evaluate(() => window.skerry.island.advance(0.1) ?? window.skerry.view.ready());
    await drawFrame(page);
    return page.evaluate(() => {
      const isDrawn = (name) =>
        window.skerry.view.root.getScene().getMeshByName(`skerry:${name}`)?.isEnabled() ?? false;
      return { fires: window.skerry.island.fires().length, drawn: ["flame", "flood", "rain"].filter(isDrawn) };
    });
  };
  const lit = await press("KeyQ");
  expect(lit.fires).toBeGreaterThan(0);
  expect(lit.drawn).toEqual(["flame"]);
  expect(await press("KeyE")).toEqual({ fires: 0, drawn: ["flame", "flood"] });
  expect(await press("KeyR")).toEqual({ fires: 0, drawn: ["flame", "flood", "rain"] });
  expect(problems).toEqual([]);
  await page.close();
});

suite.test("an unknown level gets a message, with the URL's text shown as text", async () => {
  const { page } = await openPage(suite.browser, `${suite.url}?level=<b>reef</b>`);
  await page.waitForSelector("#way-out:not([hidden])");
  expect(await page.textContent("#stage")).toMatch('There is no level called "<b>reef</b>"');
  await page.close();
});
