import { expect } from "vitest";
import { writeGrey16Png } from "../../src/formats/write-png.js";
import { drawFrame, goToView, openApp, playFrames, waitForIsland } from "../support/browser.js";
import { browserSuite } from "../support/browser-suite.js";

const suite = browserSuite("app-features", ["index.html"]);
const TINY = { width: 160, height: 100 };

const camera = (page) => page.evaluate(() => window.skerry.view.root.getScene().activeCamera.position.asArray());

suite.test("a dropped heightmap becomes the island, and a bad file leaves it running", async () => {
  const { page, problems } = await openApp(suite.browser, `${suite.url}?level=wheat&view=aerial`, TINY);
  const drop = (name, bytes) =>
    page.evaluate(
      ([name, bytes]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
        dispatchEvent(new DragEvent("drop", { dataTransfer }));
      },
      [name, [...bytes]],
    );
  const ridge = Uint16Array.from(
    { length: 65 * 9 },
    (_, at) => 9000 * Math.sin((Math.PI * (at % 65)) / 64) * Math.sin((Math.PI * Math.floor(at / 65)) / 8),
  );
  const png = writeGrey16Png({ width: 65, height: 9 }, ridge);
  const island = () =>
    page.evaluate(() => [
      window.skerry.island.level.name,
      window.skerry.island.bounds.maxZ,
      window.skerry.view.root.isDisposed(),
    ]);

  await drop("ridge.png", png);
  await waitForIsland(page);
  expect(await island()).toEqual(["ridge.png", 128, false]);
  await drop("<i>cut</i>.png", png.subarray(0, 90));
  await page.waitForFunction(() => document.getElementById("message").textContent.includes("cut</i>.png: "));
  expect([await island(), problems]).toEqual([["ridge.png", 128, false], []]);
  await page.close();
});

suite.test("the wheat level's tour moves the camera and the sun, keeps to the budget, and can be skipped", async () => {
  const { page, problems } = await openApp(suite.browser, `${suite.url}?level=wheat&quality=low`, TINY);
  const state = async () => [
    await page.textContent("#caption"),
    await page.evaluate(() => Math.floor(window.skerry.view.timeOfDay)),
  ];
  const before = await camera(page);
  expect(await state()).toEqual([expect.stringMatching(/^Dawn/), 5]);
  await page.evaluate(() => window.skerry.island.advance(28 - window.skerry.island.time));
  await drawFrame(page);
  await page.evaluate(() => window.skerry.view.ready());
  const inTheEars = await drawFrame(page);
  expect([await state(), await camera(page)]).toEqual([
    [expect.stringContaining("ear"), 11],
    expect.not.arrayContaining(before),
  ]);

  await page.keyboard.press("KeyF");
  expect([await state(), await page.textContent("#mode-name")]).toEqual([["", 18], "Walking"]);
  await goToView(page, "wheat", 17);
  for (const { calls, triangles } of [inTheEars, await drawFrame(page)]) {
    expect(calls).toBeLessThanOrEqual(80);
    expect(triangles).toBeLessThanOrEqual(300_000);
  }
  expect(problems).toEqual([]);
  await page.close();
});

suite.test(
  "the pine study shows its zones and their curves, skips ahead, and draws the wind and the seeds' trails",
  async () => {
    const { page, problems } = await openApp(suite.browser, `${suite.url}?level=pine-study`, {
      width: 420,
      height: 420,
    });
    const legend = () => page.locator("#density li").allTextContents();
    const colours = () =>
      page.evaluate(() => {
        const meshes = window.skerry.view.root.getScene().meshes.filter(({ name }) => name === "overlay");
        const drawn = meshes.flatMap((mesh) => [
          ...mesh.getVerticesData("color").slice(0, (4 * mesh.subMeshes[0].indexCount) / 3),
        ]);
        return {
          overlays: meshes.length,
          trails: drawn.filter((value, at) => at % 4 === 2 && Math.abs(value - 0.15) < 1e-6).length,
        };
      });
    expect(await legend()).toEqual(["144 sparse", "0 medium", "0 dense"]);

    await page.evaluate(() => document.getElementById("skip").click());
    await page.evaluate(() => {
      const scene = window.skerry.view.root.getScene();
      window.skerry.view.paused = true;
      for (let frame = 0; frame < 5000 && window.skerry.island.time < 600; frame++)
        scene.onBeforeRenderObservable.notifyObservers(scene);
    });
    const counts = (await legend()).map((text) => Number.parseInt(text, 10));
    expect(await page.textContent("#zone-time")).toBe("600 s");
    expect(counts[0] + counts[1] + counts[2]).toBe(144);
    expect(counts[2]).toBeGreaterThan(30);

    await page.keyboard.press("KeyZ");
    await page.keyboard.press("KeyG");
    await drawFrame(page);
    const { overlays, trails } = await colours();
    expect(overlays).toBe(1);
    expect(trails).toBeGreaterThan(1000);
    expect(await page.isVisible("#density")).toBe(false);
    expect(await page.isVisible("#wind-key")).toBe(true);
    await page.keyboard.press("KeyG");
    expect([(await colours()).overlays, problems]).toEqual([0, []]);
    await page.close();
  },
);

suite.test("the camera follows an animal, and the overlay names the forces that steer it", async () => {
  const { page, problems } = await openApp(suite.browser, `${suite.url}?level=wheat&view=gulls`, {
    width: 120,
    height: 80,
  });
  const rangeToNearest = async (name) => {
    const [x, y, z] = await camera(page);
    const animals = await page.evaluate(() => window.skerry.island.animals());
    return Math.min(
      ...animals
        .filter(({ species }) => species === name)
        .map((each) => Math.hypot(each.x - x, each.y - y, each.z - z)),
    );
  };
  await page.keyboard.press("KeyB");
  for (const [species, behaviour] of [
    ["gull", "wander"],
    ["fish", "wander"],
  ]) {
    await page.keyboard.press("KeyV");
    await playFrames(page, 2);
    expect(await page.textContent("#mode-name")).toBe(`Following a ${species}`);
    expect(await rangeToNearest(species)).toBeLessThan(6);
    await expect
      .poll(async () => (await playFrames(page, 0.25)) ?? page.locator("#forces li").allTextContents(), {
        timeout: 30_000,
      })
      .toContain(behaviour);
    expect(await page.textContent("#activity")).toMatch(`This ${species} is `);
  }
  await page.evaluate(() => window.skerry.island.animals().map(({ id }) => window.skerry.island.remove(id)));
  await playFrames(page, 0.75);
  expect([await page.textContent("#mode-name"), problems]).toEqual(["Free camera", []]);
  await page.close();
});
