import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { build, preview } from "vite";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];
const QUIET = [
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];
const SOFTWARE_GPU = [
  "--enable-unsafe-swiftshader",
  "--enable-unsafe-webgpu",
  "--use-webgpu-adapter=swiftshader",
  "--enable-features=Vulkan",
  "--use-vulkan=swiftshader",
  "--use-angle=swiftshader",
];

export const NO_CHROME = "No Chrome or Chromium was found. Put one on PATH, or set CHROME_PATH.";

export const findChrome = () => findProgram(NAMES, process.env.CHROME_PATH);

/** The program at `given`, or else the first of these names on PATH. */
export function findProgram(names, given) {
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  return (given ? [given] : onPath).find((path) => {
    try {
      accessSync(path, constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

/** Software rendering, so that every machine draws the same. */
export function launchChrome() {
  const executablePath = findChrome();
  if (!executablePath) throw new Error(NO_CHROME);
  return chromium.launch({ executablePath, args: [...QUIET, ...SOFTWARE_GPU] });
}

/** Builds some pages of the project, and gives the folder that they are in. */
export async function buildSite(name, pages, alias = []) {
  const outDir = `node_modules/.cache/skerry/site-${name}`;
  await build({
    logLevel: "error",
    resolve: { alias },
    build: { outDir, emptyOutDir: true, minify: false, rolldownOptions: { input: pages } },
  });
  return outDir;
}

/** Builds some pages and serves them on loopback, under a sub-path as a static host might. */
export async function serveSite(name, pages, alias) {
  const outDir = await buildSite(name, pages, alias);
  const server = await preview({
    base: "/games/skerry/",
    logLevel: "error",
    build: { outDir },
    preview: { host: "127.0.0.1", port: 0 },
  });
  return { url: server.resolvedUrls.local[0], folder: outDir, close: () => server.close() };
}

/** Opens a page that may reach only its own origin. Errors and any other requests are listed in `problems`. `before` runs ahead of its scripts. */
export async function openPage(browser, url, viewport = { width: 480, height: 300 }, { context, before } = {}) {
  const page = await browser.newPage({ viewport, ...context });
  if (before) await page.addInitScript(before);
  const problems = [];
  page.setDefaultTimeout(120_000);
  page.on("pageerror", (error) => problems.push(String(error)));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  await page.route(
    (requested) => requested.origin !== new URL(url).origin,
    (route) => {
      problems.push(`Outside request: ${route.request().url()}`);
      return route.abort();
    },
  );
  await page.goto(url);
  return { page, problems };
}

export async function openApp(browser, url, viewport) {
  const opened = await openPage(browser, url, viewport);
  await waitForIsland(opened.page);
  return opened;
}

/** Waits for the app's first frame, then stops its render loop so that frames can be driven by hand. */
export function waitForIsland(page) {
  return page.evaluate(async () => {
    // An error in a frame would otherwise leave this waiting for ever.
    const failed = new Promise((_, reject) => addEventListener("error", ({ error }) => reject(error)));
    await Promise.race([window.skerry.ready, failed]);
    window.skerry.view.root.getEngine().stopRenderLoop();
  });
}

/** Draws one frame of the app, and counts its draw calls and triangles, shadow passes included. */
export function drawFrame(page) {
  return page.evaluate(() => {
    const scene = window.skerry.view.root.getScene();
    const engine = scene.getEngine();
    const counts = { calls: 0, triangles: 0 };
    const draw = engine.drawElementsType;
    engine.drawElementsType = (mode, start, indices, instances) => {
      counts.calls++;
      counts.triangles += (indices / 3) * (instances || 1);
      draw.call(engine, mode, start, indices, instances);
    };
    engine.beginFrame();
    scene.render();
    engine.endFrame();
    engine.drawElementsType = draw;
    return counts;
  });
}

/** Frames of a quarter of a second each, whatever they really take. */
export async function playFrames(page, seconds) {
  await page.evaluate(() => void Object.assign(window.skerry.view.root.getEngine(), { getDeltaTime: () => 250 }));
  for (let frame = 0; frame < 4 * seconds; frame++) await drawFrame(page);
}

/** Pauses the app at a named view, with all streamed in. */
export function goToView(page, name, timeOfDay) {
  return page.evaluate(
    async ([value, timeOfDay]) => {
      const { view } = window.skerry;
      // Twice, since a view is chosen for its light, and leaving a tour moves the sun on.
      for (const name of ["start", value]) {
        Object.assign(view, { timeOfDay, paused: true });
        Object.assign(document.getElementById("view"), { value: name }).dispatchEvent(new Event("change"));
      }
      await view.ready();
      await view.root.getScene().whenReadyAsync(true);
    },
    [name, timeOfDay],
  );
}
