import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, createServer, preview } from "vite";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { openApp, openPage } from "../support/browser.js";
import { browserSuite } from "../support/browser-suite.js";
import { emptyGame, expectToWorkWithoutBabylon, packSkerry, run } from "../support/games.js";
import { AMBIENT_NAMES, snippetsOf } from "../support/manual.js";

// These follow a stranger's steps in order, so each needs the installs before it.

const suite = browserSuite();
const game = emptyGame();
const tarball = join(game.folder, `skerry-${manifest.version}.tgz`);
const TINY = { width: 96, height: 60 };
const LOOPBACK = { host: "127.0.0.1", port: 0 };
const host = { root: game.folder, configFile: false, logLevel: "error", server: LOOPBACK, preview: LOOPBACK };

beforeAll(async () => {
  await game.install(await packSkerry(game));
}, 300_000);

test("the command and the library work in plain Node, without Babylon", () => expectToWorkWithoutBabylon(game));

test("publint and attw find nothing wrong", async () => {
  expect(await run(".", "npx", "publint", tarball, "--strict")).toContain("All good");
  expect(await run(".", "npx", "attw", tarball, "--profile", "esm-only")).toContain("skerry/babylon");
});

suite.test("skerry play serves the app with the level open in it", async () => {
  const server = spawn(game.command, ["play", "bay.json", "--port", "0"], { cwd: game.folder });
  onTestFinished(() => void server.kill());
  const [url] = /http\S+/.exec(await once(server.stdout, "data"));
  const { page, problems } = await openApp(suite.browser, url, TINY);
  expect([await page.evaluate(() => skerry.island.level.name), problems]).toEqual(["Bay", []]);
  await page.close();
});

test("every snippet of the manual compiles against the package's types", async () => {
  await game.install(`@babylonjs/core@${manifest.devDependencies["@babylonjs/core"]}`);
  const snippets = snippetsOf("ts");
  for (const { name, code } of snippets) game.write(`${name}.ts`, `${code}\nexport {};`);
  game.write("ambient.d.ts", AMBIENT_NAMES);
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, target: "es2022", module: "nodenext" };
  game.write("tsconfig.json", JSON.stringify({ compilerOptions }));
  expect(await run(".", "npx", "tsc", "-p", game.folder)).toBe("");
  expect(snippets.length).toBeGreaterThan(20);
});

suite.test("the README's game draws in Vite's dev server and in its build, with its workers", async () => {
  for (const [name, language] of [
    ["index.html", "html"],
    ["main.ts", "ts"],
  ])
    game.write(name, snippetsOf(language, ["README.md"])[0].code);
  game.write("main.ts", `${readFileSync(join(game.folder, "main.ts"))}\nObject.assign(window, { island, scene });`);
  for (const serve of [async () => (await createServer(host)).listen(), () => build(host).then(() => preview(host))]) {
    const server = await serve();
    const before = () => {
      const Real = Worker;
      window.answered = new Set();
      window.Worker = class extends Real {
        onmessage = this.addEventListener("message", () => answered.add(this));
      };
    };
    const { page, problems } = await openPage(suite.browser, server.resolvedUrls.local[0], TINY, { before });
    await page.waitForFunction(() => window.scene?.getActiveIndices() > 10_000);
    const found = await page.evaluate(() => [island.trees().length > 8000, answered.size]);
    expect([found, problems]).toEqual([[true, 4], []]);
    await page.close();
    await server.close();
  }
});

test("createIsland with attachIsland adds at most 200 kB gzipped to a first load, Babylon aside", async () => {
  game.write(
    "size.js",
    'import { createIsland } from "skerry"; import { attachIsland } from "skerry/babylon"; createIsland().then((island) => attachIsland(scene, island));',
  );
  const rolldownOptions = { input: join(game.folder, "size.js"), external: [/^@babylonjs/] };
  const { output } = await build({ ...host, build: { write: false, rolldownOptions } });
  const first = new Set([output[0]]);
  for (const { imports } of first) for (const chunk of output) if (imports.includes(chunk.fileName)) first.add(chunk);
  expect([...first].reduce((bytes, { code }) => bytes + gzipSync(code).length, 0)).toBeLessThanOrEqual(200_000);
});
