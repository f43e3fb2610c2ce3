import { mkdirSync } from "node:fs";
import { parse } from "node:path";
import { parseArgs } from "node:util";
import { VIEWPOINTS } from "../src/app/views/viewpoints.js";
import { drawFrame, goToView, launchChrome, openPage, serveSite, waitForIsland } from "../tests/support/browser.js";

const { values } = parseArgs({
  options: {
    level: { type: "string", default: "island" },
    files: { type: "string" },
    seeds: { type: "string", default: "" },
    views: { type: "string", default: [...VIEWPOINTS.keys()].join() },
    times: { type: "string", default: "17" },
    quality: { type: "string", default: "high" },
    size: { type: "string", default: "1280x720" },
    out: { type: "string", default: "shots" },
    engine: { type: "string", default: "webgl2" },
    overlay: { type: "string", default: "" },
    after: { type: "string", default: "0" },
    hud: { type: "boolean", default: false },
  },
});
const { level, quality, out } = values;
const [width, height] = values.size.split("x").map(Number);

mkdirSync(out, { recursive: true });
const [site, browser] = await Promise.all([serveSite("shots", ["index.html"]), launchChrome()]);
try {
  for (const seed of values.seeds.split(","))
    for (const file of values.files?.split(",") ?? [undefined]) await shootIsland(seed, file);
} finally {
  await Promise.all([browser.close(), site.close()]);
}

/** With a file, it is opened in place of the level. */
async function shootIsland(seed, file) {
  // Loading in a tiny window spares a software renderer some large frames.
  const query = new URLSearchParams({ level, seed, quality, overlay: values.overlay, engine: values.engine });
  const { page, problems } = await openPage(browser, `${site.url}?${query}`, { width: 64, height: 36 });
  // A shader that does not compile is never ready, so its error is shown at once.
  page.on(
    "console",
    (message) => /unable to compile|error while parsing|error: /i.test(message.text()) && console.error(message.text()),
  );
  await waitForIsland(page);
  if (file) {
    await page.setInputFiles("#files", file);
    await waitForIsland(page);
  }
  await page.setViewportSize({ width, height });
  await page.evaluate(() => window.skerry.view.root.getEngine().resize());
  // In steps, so that what follows the island from frame to frame sees it happen.
  await page.evaluate((seconds) => {
    const { island, view } = window.skerry;
    view.paused = true;
    while (island.time < seconds) {
      island.advance(0.25);
      if (island.time % 2 < 0.25 || seconds - island.time < 5)
        view.root.getScene().onBeforeRenderObservable.notifyObservers(view.root.getScene());
    }
  }, Number(values.after));
  if (!values.hud) await page.addStyleTag({ content: "#hud { display: none }" });
  for (const view of values.views.split(",")) {
    for (const time of values.times.split(",")) {
      await goToView(page, view, Number(time));
      const { calls, triangles } = await drawFrame(page);
      const path = `${out}/${file ? parse(file).name : level}-${seed || "own"}-${view}-${time}-${quality}.png`;
      await page.screenshot({ path });
      console.log(`${path}: ${calls} draw calls, ${triangles} triangles`);
    }
  }
  for (const problem of problems) console.error(problem);
  if (problems.length > 0) process.exitCode = 1;
  await page.close();
}
