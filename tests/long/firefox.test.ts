import { expect, test } from "vitest";
import { createIsland } from "../../src/index.js";
import { playMinute } from "../browser/host/play-minute.js";
import { buildSite } from "../support/browser.js";
import { findFirefox, findVirtualDisplay, NO_FIREFOX, runInFirefox } from "../support/firefox.js";

const PAGE = "tests/browser/host/index.html";
const isSkipped = !findFirefox() && !process.env.CI;
if (isSkipped) console.warn(`Skipping Firefox tests. ${NO_FIREFOX}`);

test.skipIf(isSkipped)(
  "the default island has the same checksum in Firefox as in Node, at the start and after 60 s",
  { timeout: 300_000 },
  async () => {
    const play = async (seed) => ({
      isFirefox: navigator.userAgent.includes("Firefox"),
      checksums: host.playMinute(await host.createIsland({ seed }), 144),
    });
    const inFirefox = await runInFirefox(await buildSite("firefox", [PAGE]), PAGE, play, "skagen");
    expect(inFirefox).toEqual({ isFirefox: true, checksums: playMinute(await createIsland({ seed: "skagen" }), 30) });
  },
);

const hasNoDisplay = !findVirtualDisplay() && !process.env.CI;
if (hasNoDisplay) console.warn("Skipping the test that draws in Firefox, since there is no xvfb-run on PATH.");

test.skipIf(isSkipped || hasNoDisplay)("Firefox draws the island on llvmpipe", { timeout: 300_000 }, async () => {
  const draw = async (qualities) => {
    const game = await Game.open("wild");
    const view = game.attach();
    game.lookAtShore();
    const shares = [];
    for (const quality of qualities) {
      view.quality = quality;
      const picture = await game.picture(quality);
      shares.push(
        picture.share(({ r, g, b }) => g > r && g > b),
        picture.share(({ r, b }) => b > r + 40),
      );
    }
    const pictures = game.scene.textures.filter(({ isCube, isRenderTarget }) => !isCube && !isRenderTarget);
    const anisotropy = Math.max(...pictures.map(({ anisotropicFilteringLevel }) => anisotropicFilteringLevel));
    return { device: game.engine.extractDriverInfo(), shares, anisotropy };
  };
  const page = "tests/browser/game/index.html";
  const folder = await buildSite("firefox-game", [page]);
  const { device, shares, anisotropy } = await runInFirefox(folder, page, draw, ["low", "high"], { draws: true });
  expect(device).toMatch(/llvmpipe/);
  // With anisotropic filtering, its first frame can take minutes.
  expect(anisotropy).toBe(1);
  // Woods and sky, at each quality.
  expect(Math.min(...shares)).toBeGreaterThan(0.1);
});
