import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { afterAll, beforeAll, expect } from "vitest";
import { openPage, playFrames, waitForIsland } from "../support/browser.js";
import { browserSuite } from "../support/browser-suite.js";

const suite = browserSuite("portal", ["index.html", "swarm.html"]);
const SCREEN = { width: 640, height: 480 };
const GAME = "index.html?level=tiny.json&quality=low";
const STUDIO = "swarm.html?grammar=tree";
const TINY_LEVEL = JSON.stringify({
  name: "Tiny",
  terrain: { size: 256, spacing: 2, height: 12, lakes: { enabled: false }, streams: { enabled: false } },
  forest: { age: 10 },
  fauna: { counts: { gull: 0, fish: 0, goat: 0 } },
});
const POLICY = "gamepad=(), fullscreen=(), autoplay=(), clipboard-read=(), clipboard-write=()";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };
/** What Chromium itself logs when it refuses something, which no page can prevent. */
const REFUSAL = /^(Permissions policy violation|Blocked pointer lock|Download is disallowed)/;

/** A game portal. `/embed?page=…&sandbox=…` holds a page of the site in a sandboxed frame. */
const server = createServer(async (request, response) => {
  const { pathname, searchParams } = new URL(request.url, portalUrl);
  // A sandboxed frame has an opaque origin, so it can load even its own scripts only by CORS.
  const headers = { "Permissions-Policy": POLICY, "Access-Control-Allow-Origin": "*" };
  const send = (type, body) => response.writeHead(200, { ...headers, "Content-Type": type }).end(body);
  if (pathname === "/embed") {
    const frame = `<iframe src="${searchParams.get("page")}" sandbox="${searchParams.get("sandbox")}"></iframe>`;
    const style = "iframe { position: fixed; inset: 0; width: 100%; height: 100%; border: 0 }";
    send("text/html", `<!doctype html><link rel="icon" href="data:,"><style>${style}</style>${frame}`);
  } else if (pathname === "/tiny.json") send("application/json", TINY_LEVEL);
  else if (pathname === "/moved.json") response.writeHead(302, { ...headers, Location: "/tiny.json" }).end();
  else {
    const body = await readFile(join(suite.folder, pathname)).catch(() => undefined);
    if (body) send(TYPES[extname(pathname)] ?? "application/octet-stream", body);
    else response.writeHead(404).end();
  }
});
let portalUrl;

beforeAll(async () => {
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  portalUrl = `http://127.0.0.1:${server.address().port}/`;
});
afterAll(() => void server.close());

/** Rendering is in software, so the canvas gets few pixels and the page few frames. */
function renderCheaply() {
  window.devicePixelRatio = 0.1;
  window.requestAnimationFrame = (callback) => setTimeout(() => callback(performance.now()), 250);
  window.cancelAnimationFrame = (id) => clearTimeout(id);
}

async function open(path, { sandbox, before = () => {} } = {}) {
  const url = sandbox ? `${portalUrl}embed?${new URLSearchParams({ page: path, sandbox })}` : portalUrl + path;
  const { page, problems } = await openPage(suite.browser, url, SCREEN, {
    before: `(${renderCheaply})(); (${before})();`,
  });
  page.setDefaultTimeout(60_000);
  const frame = page.frames().at(-1);
  const downloads = [];
  page.on("download", (download) => downloads.push(download.suggestedFilename()));
  return {
    page,
    frame,
    downloads,
    click: (name) => frame.getByRole("button", { name, exact: true }).click(),
    waitForText: (selector, hasText) => frame.locator(selector, { hasText }).waitFor(),
    errors: () => problems.filter((problem) => !REFUSAL.test(problem)),
  };
}

const cameraOf = (frame) =>
  frame.evaluate(() => {
    const { position, rotation } = window.skerry.view.root.getScene().activeCamera;
    return { x: position.x, z: position.z, heading: rotation.y };
  });

suite.test("in a sandboxed frame under a strict policy, the game plays and explains what it may not do", async () => {
  const { page, frame, downloads, click, waitForText, errors } = await open(GAME, { sandbox: "allow-scripts" });
  await waitForIsland(frame);
  expect(await frame.evaluate(() => window.origin)).toBe("null");
  expect(await frame.evaluate(() => document.featurePolicy.allowsFeature("gamepad"))).toBe(false);

  await page.mouse.click(320, 300);
  await waitForText("#hint", "Drag to look round");
  const before = await cameraOf(frame);
  await page.mouse.down();
  await page.mouse.move(420, 300, { steps: 2 });
  await page.mouse.up();
  await page.keyboard.down("KeyW");
  await playFrames(frame, 0.75);
  await page.keyboard.up("KeyW");
  const after = await cameraOf(frame);
  expect(after.heading - before.heading).toBeCloseTo(0.24, 2);
  expect(Math.hypot(after.x - before.x, after.z - before.z)).toBeGreaterThan(0.5);

  await page.keyboard.press("KeyM");
  await page.keyboard.press("KeyH");
  await click("Copy link");
  await waitForText("#message", /^Copy this link:\s+http.*level=tiny.json/);
  await click("Save");
  await waitForText("#message", "this site blocks downloads");

  await page.keyboard.press("KeyL");
  await waitForText("#editor-message", "will not keep your work");
  await click("Text");
  await frame.locator(".cm-content").press("Control+Home");
  await page.keyboard.insertText("// An edit.\n");
  await click("Files");
  await click("Download level");
  await waitForText("#editor-message", "this site blocks downloads");

  // With no storage, the choice of sound and the undo history still last as long as the page.
  await click("Play");
  await frame.locator("#editor").waitFor({ state: "detached" });
  await waitForIsland(frame);
  expect(await frame.getAttribute("#sound", "aria-pressed")).toBe("false");
  await frame.press("#scene", "KeyL");
  expect(await frame.getByRole("button", { name: "Undo" }).isEnabled()).toBe(true);
  expect(downloads).toEqual([]);
  expect(errors()).toEqual([]);
  await page.close();
});

suite.test("in a sandboxed frame, a level's URL may not redirect", async () => {
  const { page, frame } = await open("index.html?level=moved.json", { sandbox: "allow-scripts" });
  expect(await frame.evaluate(() => window.skerry.ready.catch(({ message }) => message))).toMatch(/fetch/);
  await page.close();
});

suite.test("the studio runs in a sandboxed frame, and downloads if the sandbox allows that", async () => {
  const { page, frame, downloads, click, errors } = await open(STUDIO, { sandbox: "allow-scripts allow-downloads" });
  await frame.waitForFunction(() => window.studio?.swarm.iteration > 0);
  await click("Download grammar");
  await expect.poll(() => downloads, { timeout: 30_000 }).toEqual(["grammar.json"]);
  expect(errors()).toEqual([]);
  await page.close();
});

suite.test(
  "under the policy's header alone, and with other features missing or refused, the game still runs",
  async () => {
    // Loopback counts as a secure context, so what an insecure or locked-down browser lacks is taken away by hand.
    const before = () => {
      const refuse = () => {
        throw new DOMException("Refused.", "SecurityError");
      };
      delete Navigator.prototype.clipboard;
      delete Element.prototype.requestPointerLock;
      delete Document.prototype.exitPointerLock;
      window.AudioContext = new Proxy(AudioContext, { construct: refuse });
      History.prototype.replaceState = refuse;
      for (const name of ["localStorage", "indexedDB"]) Object.defineProperty(window, name, { value: undefined });
    };
    const { page, frame, downloads, click, waitForText, errors } = await open(GAME, { before });
    await waitForIsland(frame);
    expect(await frame.evaluate(() => document.featurePolicy.allowsFeature("gamepad"))).toBe(false);
    await page.mouse.click(320, 300);
    await waitForText("#hint", "Drag to look round");
    await page.keyboard.press("KeyH");
    await click("Save");
    await expect.poll(() => downloads, { timeout: 30_000 }).toEqual(["tiny.skerry"]);
    expect(await frame.textContent("#message")).not.toMatch("downloads");
    await click("Copy link");
    await waitForText("#message", "Copy this link:");
    await page.keyboard.press("KeyL");
    await waitForText("#editor-message", "will not keep your work");
    await waitForText("#status", "Up to date.");
    expect(errors()).toEqual([]);
    await page.close();
  },
);
