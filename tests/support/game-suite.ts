import { mkdirSync, writeFileSync } from "node:fs";
import { expect } from "vitest";
import { openPage } from "./browser.js";
import { browserSuite } from "./browser-suite.js";

const PAGE = "tests/browser/game/index.html";
const PICTURES = "shots/games";
/** WebGPU reports a pipeline that it refuses as a warning. */
const REFUSAL = /uncaptured error|invalid \w+|GL_INVALID/i;

/** The glTF loader here is Babylon 9's, so with another Babylon it is left out. */
const aliasesFor = (babylon) => [
  { find: /^@babylonjs\/loaders.*/, replacement: babylon },
  { find: /^@babylonjs\/core/, replacement: babylon },
];

/**
 * Gives a function that declares a test for WebGL2 and one for WebGPU. Its `play` runs in the page, with `Game` and `BABYLON`,
 * and `judge` is given the result. Every picture that it takes is written to `shots/games`. `babylon` names a package
 * to use in place of `@babylonjs/core`.
 */
export function gameSuite(name, { babylon = process.env.SKERRY_BABYLON } = {}) {
  const suite = browserSuite(name, [PAGE], babylon ? aliasesFor(babylon) : []);
  return (title, play, judge, backends = ["webgl2", "webgpu"]) =>
    suite.test.each(backends)(`${title} (%s)`, { timeout: 300_000 }, async (backend) => {
      const { page, problems } = await openPage(suite.browser, suite.url + PAGE);
      // A shader that fails is never ready, so the first problem ends the test.
      const failure = new Promise((_, reject) =>
        page.on("console", (message) => {
          if (REFUSAL.test(message.text()) || /^BJS.*Error:/.test(message.text())) reject(new Error(message.text()));
        }),
      );
      try {
        await page.evaluate((backend) => void Object.assign(Game, { backend }), backend);
        const result = await Promise.race([page.evaluate(play), failure]);
        mkdirSync(PICTURES, { recursive: true });
        for (const [picture, png] of Object.entries(await page.evaluate(() => Game.pictures)))
          writeFileSync(`${PICTURES}/${picture}-${backend}.png`, png, "base64");
        if (process.env.SHOW)
          console.log(
            title,
            backend,
            JSON.stringify(result, (_, v) => (typeof v === "number" ? +v.toPrecision(3) : v)),
          );
        expect(problems).toEqual([]);
        judge(result);
      } finally {
        await page.close();
      }
    });
}
