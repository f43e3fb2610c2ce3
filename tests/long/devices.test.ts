import { expect } from "vitest";
import { drawFrame, openApp, openPage, playFrames, waitForIsland } from "../support/browser.js";
import { browserSuite } from "../support/browser-suite.js";

const suite = browserSuite("devices", ["index.html"]);
const TINY = { width: 120, height: 80 };
/** A small island with no tour. */
const urlOf = (query = "") => `${suite.url}?level=swarm&quality=low${query}`;

const stateOf = (page) =>
  page.evaluate(() => {
    const { island, view } = window.skerry;
    const { position, rotation } = view.root.getScene().activeCamera;
    return {
      x: position.x,
      y: position.y,
      z: position.z,
      heading: rotation.y,
      time: island.time,
      animals: island.animals().length,
    };
  });
const distance = (a, b) => Math.hypot(a.x - b.x, a.z - b.z);

suite.test("on a phone, one thumb walks while the other looks round, and the buttons fit and work", async () => {
  const phone = { width: 390, height: 844 };
  const { page, problems } = await openPage(suite.browser, urlOf(), phone, {
    context: { hasTouch: true, isMobile: true },
  });
  await waitForIsland(page);
  await page.evaluate(() => window.skerry.view.root.getEngine().setHardwareScalingLevel(8));
  const screen = await page.context().newCDPSession(page);
  const touch = (type, ...points) =>
    screen.send("Input.dispatchTouchEvent", { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) });
  const before = await stateOf(page);
  await touch("touchStart", [80, 600], [300, 400]);
  await touch("touchMove", [80, 660], [340, 400]);
  await playFrames(page, 1);
  await touch("touchEnd");
  await playFrames(page, 0.5);
  const after = await stateOf(page);
  await playFrames(page, 0.5);
  expect(distance(before, after)).toBeGreaterThan(2);
  expect(distance(after, await stateOf(page))).toBeLessThan(0.01);
  expect(after.heading - before.heading).toBeCloseTo(0.2, 3);

  await page.tap("#up");
  await playFrames(page, 0.5);
  expect((await stateOf(page)).y - after.y).toBeGreaterThan(0.2);
  await page.tap("#gull");
  expect((await stateOf(page)).animals).toBeGreaterThan(before.animals);
  await page.tap("summary");
  const boxes = await page.$$eval("#hud :is(button, select, summary)", (all) =>
    all.filter((each) => each.checkVisibility()).map((each) => each.getBoundingClientRect().toJSON()),
  );
  expect(boxes.length).toBeGreaterThan(20);
  expect(
    boxes.filter(({ left, right, top, bottom }) => left < 0 || top < 0 || right > phone.width || bottom > phone.height),
  ).toEqual([]);
  expect(problems).toEqual([]);
  await page.close();
});

suite.test(
  "a gamepad plays, sound starts with a click and can be muted, and ten hidden minutes cause no jump",
  async () => {
    const before = () => {
      window.pad = {
        id: "pad",
        index: 1,
        mapping: "standard",
        connected: true,
        axes: [0.1, 0, 0, 0],
        buttons: Array.from({ length: 16 }, () => ({ pressed: false })),
      };
      navigator.getGamepads = () => [null, pad];
      window.AudioContext = class extends AudioContext {
        constructor() {
          super();
          window.audio = this;
          window.meter = new AnalyserNode(this);
          Object.defineProperty(this, "destination", { value: meter });
        }
      };
    };
    const { page, problems } = await openPage(suite.browser, urlOf(), TINY, { before });
    await waitForIsland(page);
    const start = await stateOf(page);
    await playFrames(page, 0.5);
    expect([distance(start, await stateOf(page)), await page.evaluate(() => window.audio)]).toEqual([0, undefined]);
    await page.evaluate(() => pad.axes.splice(0, 4, 0, 1, 1, 0));
    await playFrames(page, 0.5);
    const walked = await stateOf(page);
    expect(distance(start, walked)).toBeGreaterThan(0.3);
    expect(walked.heading - start.heading).toBeCloseTo(1.4, 3);
    await page.evaluate(() => [pad.axes.fill(0), Object.assign(pad.buttons[3], { pressed: true })]);
    await playFrames(page, 0.5);
    expect(await page.textContent("#mode-name")).toBe("Flying");

    const audioIs = (state) => page.waitForFunction((wanted) => window.audio?.state === wanted, state);
    await page.dispatchEvent("#scene", "pointerup", { pointerType: "touch" });
    await page.keyboard.press("KeyX");
    await audioIs("running");
    await playFrames(page, 0.75);
    await page.waitForFunction(() => {
      const samples = new Float32Array(meter.fftSize);
      meter.getFloatTimeDomainData(samples);
      const peak = Math.max(...samples);
      return peak > 0.005 && peak < 0.5;
    });

    const hide = (hidden) =>
      page.evaluate(
        (value) =>
          Object.defineProperty(document, "hidden", { value, configurable: true }).dispatchEvent(
            new Event("visibilitychange"),
          ),
        hidden,
      );
    const leaving = await stateOf(page);
    await hide(true);
    await audioIs("suspended");
    await hide(false);
    await page.evaluate(() => {
      // The engine's own clock, ten minutes on.
      delete window.skerry.view.root.getEngine().getDeltaTime;
      const now = performance.now.bind(performance);
      performance.now = () => now() + 600_000;
    });
    await drawFrame(page);
    const back = await stateOf(page);
    expect(await page.evaluate(() => window.skerry.view.root.getEngine().getDeltaTime())).toBeGreaterThan(600_000);
    expect(back.time - leaving.time).toBeLessThan(0.04);
    expect(distance(leaving, back)).toBeLessThan(2);
    await audioIs("running");
    await page.keyboard.press("KeyM");
    await audioIs("suspended");
    expect(problems).toEqual([]);
    await page.close();
  },
);

suite.test("a lost context gets a message, and the picture is the same once it is restored", async () => {
  const { page, problems } = await openApp(suite.browser, urlOf("&view=shore"), TINY);
  const picture = () =>
    page.evaluate(async () => {
      const { view } = window.skerry;
      const [scene, engine] = [view.root.getScene(), view.root.getEngine()];
      view.paused = true;
      await view.ready();
      await scene.whenReadyAsync(true);
      scene.render();
      return [...(await engine.readPixels(0, 0, engine.getRenderWidth(), engine.getRenderHeight()))];
    });
  const before = await picture();
  await page.evaluate(() => {
    window.loser = document.getElementById("scene").getContext("webgl2").getExtension("WEBGL_lose_context");
    loser.loseContext();
  });
  await page.waitForFunction(() => document.getElementById("message").textContent.includes("graphics"));
  await page.evaluate(
    () =>
      new Promise((resolve) => [
        window.skerry.view.root.getEngine().onContextRestoredObservable.addOnce(() => resolve()),
        loser.restoreContext(),
      ]),
  );
  const after = await picture();
  expect(new Set(before).size).toBeGreaterThan(100);
  expect(after.reduce((sum, value, at) => sum + Math.abs(value - before[at]), 0) / after.length).toBeLessThan(1);
  expect([await page.textContent("#message"), problems]).toEqual(["", []]);
  await page.close();
});

suite.test("without WebGL2 there is a message, and no blank page", async () => {
  const before = () => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind === "webgl2" ? null : getContext.call(this, kind, ...rest);
    };
  };
  const { page, problems } = await openPage(suite.browser, suite.url, TINY, { before });
  await page.waitForSelector("#progress", { state: "hidden" });
  expect([await page.innerText("#stage"), problems]).toEqual([expect.stringMatching(/^Skerry needs WebGL2/), []]);
  await page.close();
});
