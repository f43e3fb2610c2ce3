import { expect, test } from "vitest";
import { createIsland } from "../../src/index.js";
import { playMinute } from "../browser/host/play-minute.js";
import { buildSite } from "../support/browser.js";
import { findFirefox, NO_FIREFOX, runInFirefox } from "../support/firefox.js";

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
