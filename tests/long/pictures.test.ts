import { expect } from "vitest";
import { openPage } from "../support/browser.js";
import { browserSuite } from "../support/browser-suite.js";

const suite = browserSuite("pictures", ["tests/browser/host/index.html"]);
const [width, height] = [200, 125];
const openHost = () => openPage(suite.browser, `${suite.url}tests/browser/host/`, { width, height });
const LEVEL = { seed: "mirror", terrain: { size: 256 }, fields: [{ x: 0, z: 0, width: 30, depth: 30, density: 10 }] };
const difference = (a, b) => a.reduce((sum, value, at) => sum + Math.abs(value - b[at]), 0) / a.length;

suite.test("the picture is the same on WebGPU, and is its mirror image in a right-handed scene", async () => {
  const draw = async (options) => {
    const { page, problems } = await openHost();
    const pixels = await page.evaluate(
      ([level, options]) => host.draw(level, options),
      [LEVEL, { quality: "high", rightHanded: false, hasFireAndFlood: true, ...options }],
    );
    expect(problems).toEqual([]);
    await page.close();
    return pixels;
  };
  const mirrored = (pixels) => pixels.map((_, at) => pixels[at + 4 * (width - 1 - 2 * ((at >> 2) % width))]);
  const usual = await draw({});
  expect(difference(usual, mirrored(usual))).toBeGreaterThan(8);
  expect(difference(usual, await draw({ webgpu: true }))).toBeLessThan(2);
  expect(difference(usual, mirrored(await draw({ rightHanded: true })))).toBeLessThan(2);
});

suite.test("wind leaves a plant's root still, and moves each point downwind by the square of its height", async () => {
  const middles = [];
  for (const speed of [0, 30]) {
    const { page, problems } = await openHost();
    middles.push(await page.evaluate((speed) => host.lean(speed), speed));
    expect(problems).toEqual([]);
    await page.close();
  }
  const movedAt = (share) => {
    const row = Math.round((1 - share) * (height - 1));
    return middles[1][row] - middles[0][row];
  };
  expect(Math.abs(movedAt(0.02))).toBeLessThan(1);
  expect(movedAt(0.9)).toBeGreaterThan(10);
  expect(movedAt(0.45) / movedAt(0.9)).toBeCloseTo(0.25, 1);
});

suite.test("a level is lit the same whichever islands came before it or stand beside it, on WebGPU too", async () => {
  const firstPictures = [];
  for (const webgpu of [false, true]) {
    const { page, problems } = await openHost();
    const { alone, ...others } = await page.evaluate(
      ([level, options]) => host.changeLevels(level, options),
      [LEVEL, { webgpu }],
    );
    expect(problems).toEqual([]);
    const greens = alone.filter((_, at) => at % 4 === 1);
    expect(greens.filter((green) => green < 10).length / greens.length).toBeLessThan(0.05);
    for (const [name, pixels] of Object.entries(others))
      expect(difference(alone, pixels), `${name} on ${webgpu ? "WebGPU" : "WebGL2"}`).toBeLessThan(0.5);
    firstPictures.push(alone);
    await page.close();
  }
  expect(difference(...firstPictures)).toBeLessThan(2);
});
