import { expect } from "vitest";
import { gameSuite } from "../support/game-suite.js";

const test = gameSuite("game-lights");

test(
  "six lamps light the ground at every quality, and twelve do not put out the sun",
  async () => {
    const game = await Game.open("lawn");
    const view = game.attach({ timeOfDay: 0, undergrowth: false });
    const spots = Array.from({ length: 12 }, (_, index) => [8 * (index % 6) - 20, 4, index < 6 ? 4 : -6]);
    const light = ([x, y, z]) =>
      Object.assign(new BABYLON.PointLight("lamp", new BABYLON.Vector3(x, y + 1.5, z)), { range: 5, intensity: 2 });
    game.look([0, 40, -10], [0, 4, 0]);
    const dark = await game.picture("lamps-none");
    spots.slice(0, 6).forEach(light);
    const gains = [];
    for (const quality of ["low", "medium", "high"]) {
      view.quality = quality;
      const lit = await game.picture(`lamps-${quality}`);
      gains.push(...spots.slice(0, 6).map((spot) => lit.at(spot).light - dark.at(spot).light));
    }
    spots.slice(6).forEach(light);
    Object.assign(view, { quality: "low", timeOfDay: 12 });
    return { gains, byDay: (await game.picture("lamps-by-day")).at([0, 4, 12], 4).light };
  },
  ({ gains, byDay }) => {
    expect(Math.min(...gains)).toBeGreaterThan(40);
    expect(byDay).toBeGreaterThan(95);
  },
);

test(
  "twenty clustered lamps light the ground and the grass",
  async () => {
    const game = await Game.open("lawn");
    game.attach({ timeOfDay: 0 });
    const spots = Array.from({ length: 20 }, (_, index) => [6 * (index % 5) - 12, 4, 5 * Math.floor(index / 5) - 8]);
    game.look([0, 26, -12], [0, 4, -1]);
    const dark = await game.picture("clustered-none");
    const lamps = spots.map(([x, y, z]) =>
      Object.assign(new BABYLON.PointLight("lamp", new BABYLON.Vector3(x, y + 1, z), game.scene, true), {
        range: 3,
        intensity: 2,
      }),
    );
    // Older lamps fill the two places that a material once had.
    for (const x of [-1, 1]) new BABYLON.PointLight("far", new BABYLON.Vector3(x, 500, 0)).range = 1;
    new BABYLON.ClusteredLightContainer("lamps", lamps, game.scene);
    const lit = await game.picture("clustered");
    return spots.map((spot) => lit.at(spot, 2).light - dark.at(spot, 2).light);
  },
  (gains) => expect(Math.min(...gains)).toBeGreaterThan(30),
);

test(
  "trees cast into a host's cascaded shadows, and the island takes them",
  async () => {
    const game = await Game.open("lawn");
    const toSun = new BABYLON.Vector3(-1, 1, 0).normalize();
    const sun = new BABYLON.DirectionalLight("sun", toSun.negate());
    new BABYLON.HemisphericLight("sky", BABYLON.Vector3.Up()).intensity = 0.3;
    const cascades = Object.assign(new BABYLON.CascadedShadowGenerator(1024, sun), { shadowMaxZ: 120, bias: 0.003 });
    game.attach({ quality: "high" });
    const [x, , z] = game.shadowOf([60, 4 + 0.35 * game.island.trees()[0].height, 0], toSun);
    const [inShade, inSun] = [game.addBox([x, 4.4, z], 1.2), game.addBox([x, 8, z - 12], 3)];
    for (const box of [inShade, inSun]) box.receiveShadows = true;
    cascades.addShadowCaster(inSun);
    game.look([x, 30, z - 16], [x, 4, z - 7]);
    const picture = await game.picture("cascades");
    game.look([x + 4, 6, z - 30], [x - 6, 8, z]);
    const atEyeHeight = await game.picture("cascades-eye");
    return {
      inShade: picture.at([x, 5, z], 0).light,
      inSun: picture.at([x, 9.5, z - 12]).light,
      shadow: picture.at(game.shadowOf([x, 8, z - 12], toSun)).light,
      lawn: picture.at([x - 7, 4, z - 12], 4).light,
      black: atEyeHeight.share(({ light }) => light < 3),
    };
  },
  ({ inShade, inSun, shadow, lawn, black }) => {
    expect(inShade).toBeLessThan(0.6 * inSun);
    expect(shadow).toBeLessThan(0.75 * lawn);
    expect(black).toBeLessThan(0.01);
  },
);

test(
  "the view's own shadows reach 110 m at high",
  async () => {
    const game = await Game.open("lawn");
    const view = game.attach({ quality: "high", timeOfDay: 15 });
    view.shadows.addShadowCaster(game.addBox([0, 12, 0], 8));
    game.look([0, 40, -104], [0, 4, 0]).fov = 0.4;
    const picture = await game.picture("far-shadow");
    return { shadow: picture.at(game.shadowOf([0, 12, 0])).light, lawn: picture.at([-14, 4, 0], 3).light };
  },
  ({ shadow, lawn }) => expect(shadow).toBeLessThan(0.8 * lawn),
);

test(
  "without uniform buffers, as in Chrome on a Mac, the picture is the same",
  async () => {
    const pictures = [];
    for (const disableUniformBuffers of [false, true]) {
      const game = await Game.open("wild", { engine: { disableUniformBuffers } });
      game.lookAtShore();
      const view = game.attach({ quality: "medium", timeOfDay: 18 });
      const { x, y, z } = game.island.start;
      view.include(game.addBall([x, y + 3, z], 6, { metallic: 0, roughness: 0.5 }));
      pictures.push(await game.picture(`uniform-buffers-${disableUniformBuffers ? "off" : "on"}`));
    }
    return pictures[0].shareUnlike(pictures[1], { by: 4 });
  },
  (unlike) => expect(unlike).toBeLessThan(0.002),
  ["webgl2"],
);

test(
  "a software adapter is guessed to need low quality",
  async () => {
    const game = await Game.open("lawn");
    game.look([0, 20, -40], [0, 4, 0]);
    game.attach({ quality: undefined });
    const guessed = await game.picture("guessed-quality");
    game.view.quality = "low";
    return guessed.shareUnlike(await game.picture("guessed-quality-low"), { by: 2 });
  },
  (unlike) => expect(unlike).toBe(0),
);
