import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { preview } from "vite";
import { afterAll, beforeAll, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { createIsland } from "../../src/index.js";
import { openPage } from "../support/browser.js";
import { browserSuite } from "../support/browser-suite.js";
import { emptyGame, packSkerry, run } from "../support/games.js";
import { snippetsOf } from "../support/manual.js";

// Games with no bundler, with Babylon 8, or with strict type checks of their libraries.

const suite = browserSuite();
const game = emptyGame();
const VERSIONS = { 9: manifest.devDependencies["@babylonjs/core"], 8: "8.56" };
const LEVEL = { seed: "fjäll", terrain: { size: 128 } };
let server;

beforeAll(async () => {
  const globals = ["babylonjs-8@npm:babylonjs@8.56", "babylonjs-9@npm:babylonjs@9.35"];
  await game.install(await packSkerry(game), `@babylonjs/core@${VERSIONS[8]}`, ...globals);
  cpSync("node_modules/@babylonjs/havok/lib/umd", join(game.folder, "havok"), { recursive: true });
  const options = { root: game.folder, configFile: false, logLevel: "error", build: { outDir: "." } };
  server = await preview({ ...options, preview: { host: "127.0.0.1", port: 0 } });
}, 600_000);
afterAll(() => server?.close());

/** One of the manual's pages, with its addresses pointed at what is installed here. It declares no charset. */
async function openManualPage(index, babylon) {
  const { code } = snippetsOf("html", ["docs/set-up.md"])[index];
  const local = code
    .replace("https://cdn.babylonjs.com", `/node_modules/${babylon}`)
    .replace(/https:\/\/cdn.jsdelivr.net\/npm\/@babylonjs\/core@[\d.]+/, `/node_modules/${babylon}`)
    .replace(/createIsland\(.*?\)/, `createIsland(${JSON.stringify(LEVEL).replace("ä", "\\u00e4")})`)
    .replace("engine.runRenderLoop", "Object.assign(window, { island, scene }); engine.runRenderLoop");
  game.write(`page-${index}.html`, `<link rel="icon" href="data:,">${local}`);
  const opened = await openPage(suite.browser, `${server.resolvedUrls.local[0]}page-${index}.html`, {
    width: 96,
    height: 60,
  });
  await expect
    .poll(async () => opened.problems[0] ?? opened.page.evaluate(() => window.scene?.getActiveIndices() > 1000), {
      timeout: 90_000,
    })
    .toSatisfy(Boolean);
  expect(opened.problems.join()).toBe("");
  await opened.page.evaluate(() => scene.getEngine().stopRenderLoop());
  return opened;
}

async function expectTheIslandOfNode(page) {
  const heightOf = () => [island.heightAt(3, 4), island.level.seed];
  expect(await page.evaluate(heightOf)).toEqual([(await createIsland(LEVEL)).heightAt(3, 4), LEVEL.seed]);
}

test("built code is ASCII", () => {
  const folder = join(game.folder, "node_modules/skerry/dist");
  const scripts = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith(".js"));
  expect(scripts.length).toBeGreaterThan(50);
  expect(scripts.filter((path) => readFileSync(join(folder, path)).some((byte) => byte > 127))).toEqual([]);
});

suite.test.each([9, 8])(
  "the script works beside the BABYLON global of Babylon %i, with systems and Havok",
  async (major) => {
    const { page, problems } = await openManualPage(0, `babylonjs-${major}`);
    await expectTheIslandOfNode(page);
    const bundle = readFileSync(join(game.folder, "node_modules/skerry/dist/bundles/skerry.module.js"), "utf8");
    const used = [...bundle.matchAll(/import\s*\{([^}]*)\}\s*from\s*"@babylonjs/g)].flatMap(([, names]) =>
      names.split(",").map((name) => name.trim().split(" ")[0]),
    );
    expect(used.length).toBeGreaterThan(30);
    expect(await page.evaluate((names) => names.filter((name) => !(name in BABYLON)), used)).toEqual([]);
    await page.addScriptTag({ url: "/havok/HavokPhysics_umd.js" });
    const result = await page.evaluate(async () => {
      const Health = island.defineComponent("Health", { value: "f32" });
      Skerry.bitecs.addComponent(island.world, island.entityOf(island.createEntity(island.start)), Health);
      scene.enablePhysics(new BABYLON.Vector3(0, -9.81, 0), new BABYLON.HavokPlugin(true, await HavokPhysics()));
      Skerry.attachColliders(scene, island);
      const { x, z } = island.start;
      const y = island.buildPad({ x, z, width: 6, depth: 6 });
      const ball = BABYLON.MeshBuilder.CreateSphere("ball");
      ball.position.set(x, y + 2, z);
      new BABYLON.PhysicsAggregate(ball, BABYLON.PhysicsShapeType.SPHERE, { mass: 1 });
      for (let step = 0; step < 180; step++) scene.getPhysicsEngine()._step(1 / 60);
      return [Skerry.bitecs.query(island.world, [Health]).length, ball.position.y - y];
    });
    expect([result, problems]).toEqual([[1, expect.closeTo(0.5, 1)], []]);
    await page.close();
  },
);

suite.test("the module works with an import map, and Babylon 8's own files", async () => {
  const { page, problems } = await openManualPage(1, "@babylonjs/core");
  await expectTheIslandOfNode(page);
  expect(problems).toEqual([]);
  await page.close();
});

test.each([8, 9])(
  "with Babylon %i, the README's game and every entry pass strict tsc without skipLibCheck",
  { timeout: 300_000 },
  async (major) => {
    await game.install(`@babylonjs/core@${VERSIONS[major]}`);
    const entries = Object.keys(manifest.exports).filter((entry) => manifest.exports[entry].types);
    game.write("main.ts", snippetsOf("ts", ["README.md"])[0].code);
    game.write(
      "entries.ts",
      entries.map((entry, index) => `export * as entry${index} from "${entry.replace(".", "skerry")}";`).join("\n"),
    );
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: false,
      target: "es2022",
      module: "nodenext",
      types: [],
    };
    game.write("tsconfig.json", JSON.stringify({ compilerOptions, files: ["main.ts", "entries.ts"] }));
    const report = await run(".", "npx", "tsc", "-p", game.folder).catch(({ message }) => message);
    const errors = report.split("\n").filter((line) => line.includes("error TS"));
    // Babylon 8's own types for WebGPU clash with those that TypeScript now has.
    expect(
      errors.filter((line) => major > 8 || !/@babylonjs\/core|typescript\/lib/.test(line.split("(")[0])).slice(0, 9),
    ).toEqual([]);
    if (major > 8) expect(report).toBe("");
  },
);
