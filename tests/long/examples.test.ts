import { expect } from "vitest";
import { openPage } from "../support/browser.js";
import { browserSuite } from "../support/browser-suite.js";

const suite = browserSuite(
  "examples",
  ["lighthouse", "havok", "lockstep", "crabs", "cabin"].map((name) => `examples/${name}/index.html`),
);

/** Opens an example, and after its first frame takes over its clock. */
async function open(name) {
  const opened = await openPage(suite.browser, `${suite.url}examples/${name}/`, { width: 96, height: 60 });
  await opened.page.waitForFunction(() => window.view?.root.getScene().getFrameId() > 1);
  await opened.page.evaluate(() => view.root.getEngine().stopRenderLoop());
  return opened;
}

suite.test(
  "the lighthouse stands on level, cleared ground, and its game is won by leading the gulls and not by waiting",
  async () => {
    const { page, problems } = await open("lighthouse");
    await page.mouse.click(8, 56);
    const clicked = await page.evaluate(() => {
      const { goal, lighthouse } = game;
      const distance = Math.hypot(goal.x - lighthouse.x, goal.z - lighthouse.z);
      Object.assign(goal, { x: lighthouse.x, z: lighthouse.z });
      return distance;
    });
    expect(clicked).toBeGreaterThan(10);
    const result = await page.evaluate(() => {
      const { island, lighthouse, goal } = game;
      const playUntil = (isDone, seconds) => {
        for (const end = island.time + seconds; island.time < end && !isDone(); ) island.advance(0.25);
      };
      playUntil(() => false, 30);
      const byWaiting = game.home;
      const gulls = () => island.animals().filter(({ species }) => species === "gull");
      const gap = (a, b) => Math.hypot(a.x - b.x, a.z - b.z);
      for (let trip = 0; trip < 12 && game.home < 12; trip++) {
        const chosen = gulls()[0].id;
        const gull = () => gulls().find(({ id }) => id === chosen) ?? game.kite;
        playUntil(() => gap(game.kite, Object.assign(goal, gull())) < 10, 60);
        Object.assign(goal, lighthouse);
        playUntil(() => gull() === game.kite, 50);
      }
      const corners = [-7, 7].flatMap((x) =>
        [-7, 7].map((z) => island.heightAt(lighthouse.x + x, lighthouse.z + z) - lighthouse.y),
      );
      return { byWaiting, corners, logs: game.logs.length, trees: island.trees({ ...lighthouse, radius: 18 }) };
    });
    expect(result.byWaiting).toBeLessThan(3);
    expect(result.logs).toBeGreaterThan(0);
    expect([result.corners, result.trees]).toEqual([[0, 0, 0, 0], []]);
    expect([await page.getByRole("status").textContent(), problems]).toEqual([
      expect.stringMatching(/^All the gulls are home/),
      [],
    ]);
    await page.close();
  },
);

suite.test("a Havok ball rests on Skerry's ground, and fells the tree that it hits", async () => {
  const { page, problems } = await open("havok");
  const { gaps, speed, struck } = await page.evaluate(() => {
    const physics = view.root.getScene().getPhysicsEngine();
    const run = (steps) => Array.from({ length: steps }, () => physics._step(1 / 60));
    const [resting, rolling] = [view.root.getScene().activeCamera.target, island.findSite()].map(({ x, z }) =>
      throwBall({ x, y: island.heightAt(x, z) + 1, z }, { x: 0, y: 0, z: 0 }),
    );
    run(100);
    const hits = island
      .trunks()
      .filter(({ height }) => height > 12)
      .slice(0, 5)
      .map((trunk) => {
        throwBall({ x: trunk.x - 1.3, y: trunk.y + 6, z: trunk.z }, { x: 8, y: 0, z: 0 });
        run(20);
        return island.entityOf(trunk.id) === undefined;
      });
    return {
      gaps: [resting, rolling]
        .map(({ transformNode }) => transformNode.position)
        .map(({ x, y, z }) => (y - island.heightAt(x, z)) * island.normalAt(x, z).y),
      speed: resting.getLinearVelocity().length(),
      struck: hits,
    };
  });
  expect(gaps).toEqual(Array(2).fill(expect.closeTo(0.5, 1)));
  expect(speed).toBeLessThan(0.01);
  expect([struck, problems]).toEqual([Array(5).fill(true), []]);
  await page.close();
});

suite.test(
  "two clients at different frame rates stay in step, over a network that is late and out of order",
  async () => {
    const { page, problems } = await openPage(suite.browser, `${suite.url}examples/lockstep/`);
    await page.waitForFunction(() => window.clients);
    for (const canvas of await page.locator("canvas").all()) await canvas.click();
    await page.evaluate(() => clients[1].clicks.push(...clients[1].island.trees().slice(0, 5)));
    const seconds = await page.evaluate(() => clients[0].checksums.length + 3);
    await page.waitForFunction((seconds) => clients.every(({ checksums }) => checksums.length >= seconds), seconds);
    const [first, second] = await page.evaluate(
      (seconds) => clients.map(({ checksums, island }) => [checksums.slice(0, seconds), island.fires().length > 0]),
      seconds,
    );
    expect([second, first[1], new Set(first[0]).size, problems]).toEqual([first, true, seconds, []]);
    await page.close();
  },
);

suite.test("the crab example adds an animal with its own behaviour and mesh", async () => {
  const { page, problems } = await open("crabs");
  const { drawn, before, after } = await page.evaluate(() => {
    const scene = view.root.getScene();
    const atTheShore = () => island.animals().filter(({ species, y }) => species === "crab" && y < 0.5).length;
    const before = atTheShore();
    island.advance(40);
    const levels = scene.meshes.filter(({ name }) => name === "skerry:own-crab");
    return {
      drawn: levels.reduce((sum, { thinInstanceCount }) => sum + thinInstanceCount, 0),
      before,
      after: atTheShore(),
    };
  });
  expect(drawn).toBeGreaterThan(0);
  expect(after).toBeGreaterThan(before + 20);
  expect(problems).toEqual([]);
  await page.close();
});

suite.test("the cabin is red at noon, and by night its torches light it and the ground", async () => {
  const { page, problems } = await open("cabin");
  const shares = () =>
    page.evaluate(async () => {
      const scene = view.root.getScene();
      await view.ready();
      await scene.whenReadyAsync(true);
      scene.render();
      const bytes = await scene.getEngine().readPixels(0, 0, 96, 60);
      const pixels = Array.from({ length: 96 * 60 }, (_, index) => bytes.subarray(4 * index));
      const share = (some, test) => some.filter(test).length / some.length;
      return {
        red: share(pixels, ([r, g]) => r > 60 && r > 2 * g),
        dark: share(pixels, (pixel) => Math.max(...pixel.subarray(0, 3)) < 50),
        warmGround: share(pixels.slice(0, 96 * 15), ([r, g, b]) => r > 50 && r > 1.2 * g && r > 2 * b),
      };
    });
  const noon = await shares();
  await page.getByRole("button").click();
  const night = await shares();
  expect(Math.min(noon.red, night.red)).toBeGreaterThan(0.02);
  expect(night.dark).toBeGreaterThan(noon.dark + 0.2);
  expect(night.warmGround).toBeGreaterThan(noon.warmGround + 0.1);
  expect(problems).toEqual([]);
  await page.close();
});
