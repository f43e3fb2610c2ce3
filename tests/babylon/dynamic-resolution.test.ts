import { expect, test } from "vitest";
import { DynamicResolution } from "../../src/babylon/dynamic-resolution.js";
import { guessQuality } from "../../src/babylon/quality.js";

/** A screen of 60 frames a second, whose frames take as long as `cost` says for the width of a pixel. */
function screenWith(level) {
  const engine = { level, changes: 0, getHardwareScalingLevel: () => engine.level };
  engine.setHardwareScalingLevel = (next) => Object.assign(engine, { level: next, changes: engine.changes + 1 });
  const resolution = new DynamicResolution(engine);
  const run = (seconds, cost) => {
    for (let left = 1000 * seconds, frame = 0; left > 0; left -= frame) {
      frame = Math.max(1000 / 60, cost(engine.level));
      resolution.recordFrame(frame);
    }
  };
  return { engine, resolution, run };
}

test("slow frames coarsen the picture until they are smooth, and it comes back when they allow", () => {
  const { engine, run } = screenWith(0.5);
  run(10, (level) => 12 / level ** 2);
  expect(12 / engine.level ** 2).toBeLessThanOrEqual(22);
  expect(engine.level).toBeLessThan(1);
  run(60, () => 5);
  expect(engine.level).toBe(0.5);
});

test("it does not flicker between two resolutions", () => {
  const { engine, run } = screenWith(1);
  run(600, (level) => (level < 1.1 ? 33 : 16));
  expect(engine.changes).toBeLessThan(20);
});

test("a stall changes nothing, and a screen held to 30 frames a second keeps its pixels", () => {
  const { engine, resolution, run } = screenWith(1);
  resolution.recordFrame(600_000);
  run(3, () => 16);
  expect(engine.changes).toBe(0);
  run(30, () => 33.3);
  expect(engine.level).toBe(1);
});

test("it goes no coarser than a pixel and a half, and gives the host's resolution back", () => {
  const { engine, resolution, run } = screenWith(1);
  run(30, (level) => 400 / level ** 2);
  expect(engine.level).toBe(1.5);
  resolution.dispose();
  expect(engine.level).toBe(1);
});

test.each([
  ["ANGLE (Google, Vulkan (SwiftShader Device))", "low"],
  ["Adreno (TM) 640", "low"],
  ["ANGLE (Intel, Intel(R) UHD Graphics 620)", "medium"],
  ["ANGLE (AMD, AMD Radeon(TM) Graphics)", "medium"],
  ["ANGLE (Intel, Intel(R) Arc(TM) A770)", "high"],
  ["ANGLE (NVIDIA, NVIDIA GeForce RTX 3060)", "high"],
  ["ANGLE (AMD, AMD Radeon(TM) Graphics Direct3D11)", "medium"],
  ["ANGLE (AMD, AMD Radeon(TM) Vega 8 Graphics Direct3D11)", "medium"],
  ["ANGLE (AMD, AMD Radeon 780M Graphics Direct3D11)", "medium"],
  ["ANGLE (AMD, Radeon RX Vega 56 Direct3D11)", "high"],
  ["ANGLE (AMD, AMD Radeon RX 6800M Direct3D11)", "high"],
])("%s starts at %s quality", (driver, quality) => {
  expect(guessQuality({ extractDriverInfo: () => driver, hostInformation: {} })).toBe(quality);
});

test.each([
  [{ vendor: "google", renderer: "swiftshader" }, "low"],
  [{ vendor: "qualcomm", renderer: "adreno-7xx" }, "low"],
  [{ vendor: "intel", renderer: "gen-12lp" }, "medium"],
  [{ vendor: "intel", renderer: "gen-12hp" }, "high"],
  [{ vendor: "amd", renderer: "rdna-2" }, "medium"],
  [{ vendor: "amd", renderer: "rdna-3", version: "AMD Radeon RX 7800 XT" }, "high"],
  [{ vendor: "nvidia", renderer: "ampere" }, "high"],
])("the WebGPU adapter %o starts at %s quality", (info, quality) => {
  expect(guessQuality({ isWebGPU: true, getInfo: () => ({ version: "", ...info }), hostInformation: {} })).toBe(
    quality,
  );
});
