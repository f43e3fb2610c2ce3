import { expect } from "vitest";
import { gameSuite } from "../support/game-suite.js";

const test = gameSuite("game-models");

test(
  "the sky lights a PBR model and is mirrored in it, by the hour, unless that is turned off",
  async () => {
    const game = await Game.open("lawn");
    game.look([0, 6, -8], [0, 6, 0]);
    game.addBall([-2, 6, 0], 3, { metallic: 1, roughness: 0.15 });
    game.addBall([2, 6, 0], 3, { metallic: 0, roughness: 1, albedoColor: new BABYLON.Color3(0.3, 0.3, 0.3) });
    const read = (picture) => ({
      top: picture.at([-2, 7.1, -1]),
      foot: picture.at([-2, 4.9, -1]),
      matte: picture.at([2, 6.5, -1.4]),
    });
    const view = game.attach({ timeOfDay: 9 });
    const day = read(await game.picture("environment-day"));
    view.timeOfDay = 0;
    const night = read(await game.picture("environment-night"));
    view.dispose();
    const leftBehind = game.scene.environmentTexture;
    game.attach({ timeOfDay: 9, environment: false });
    return { day, night, leftBehind, off: read(await game.picture("environment-off")) };
  },
  ({ day, night, leftBehind, off }) => {
    expect(day.top.light).toBeGreaterThan(120);
    expect(day.top.b).toBeGreaterThan(day.top.r + 15);
    expect(day.foot.g).toBeGreaterThan(day.foot.b + 15);
    expect(night.top.light).toBeLessThan(0.6 * day.top.light);
    expect(day.matte.light).toBeGreaterThan(off.matte.light + 20);
    expect([leftBehind, off.foot.light < 10]).toEqual([null, true]);
  },
);

test(
  "an included model is hazed far off, shaded by a hill and tinted under water, and one that shares its material is not",
  async () => {
    const game = await Game.open("lawn");
    const view = game.attach({ timeOfDay: 17 });
    const box = game.addBox([0, 0, 0], 4, "#701810");
    const ball = game.addBall([0, 0, 0], 4, { metallic: 0, roughness: 1, albedoColor: new BABYLON.Color3(0.15, 0, 0) });
    const [plainBox, plainBall] = [box.clone(), ball.clone()];
    const models = { box, ball, plainBox, plainBall };
    const inclusions = [view.include(box), view.include(ball)];
    // The camera is in the west, with the sun behind it.
    const show = async (name, [x, y, z], distance, scale = 1) => {
      for (const [index, model] of Object.values(models).entries())
        model.position.set(x, y, z + 5 * scale * (index - 1.5)) && model.scaling.setAll(scale);
      game.look([x - distance, y + 0.3 * distance, z], [x, y, z]);
      const picture = await game.picture(`include-${name}`);
      return Object.fromEntries(
        Object.entries(models).map(([key, { position }]) => [key, picture.at(position.asArray())]),
      );
    };
    const near = await show("near", [20, 6, -60], 18);
    const far = await show("far", [2000, 220, 0], 1900, 100);
    const shaded = await show("shaded", [-45, 6, 8], 16);
    const sunk = await show("sunk", [120, -3, 120], 7, 0.3);
    for (const inclusion of inclusions) inclusion.remove();
    return { near, far, shaded, sunk, removed: await show("removed", [2000, 220, 0], 1900, 100) };
  },
  ({ near, far, shaded, sunk, removed }) => {
    for (const [model, plain] of [
      ["box", "plainBox"],
      ["ball", "plainBall"],
    ]) {
      expect(far[model].b).toBeGreaterThan(near[model].b + 25);
      expect(far[plain].b).toBeLessThan(near[plain].b + 10);
      expect(shaded[model].r).toBeLessThan(0.85 * near[model].r);
      expect(shaded[plain].r).toBeGreaterThan(0.95 * near[plain].r);
      expect(sunk[model].r).toBeLessThan(0.5 * sunk[plain].r);
      expect(Math.abs(removed[model].b - removed[plain].b)).toBeLessThan(8);
    }
  },
);

test(
  "an included model casts and takes shadows through a change of quality, and has the ground's tone curve",
  async () => {
    const game = await Game.open("lawn");
    const view = game.attach({ quality: "medium", undergrowth: false, timeOfDay: 15 });
    const parent = new BABYLON.TransformNode("house");
    view.include(parent);
    const { height } = game.island.trees()[0];
    const [x, , z] = game.shadowOf([60, 4 + 0.35 * height, 0]);
    const [inShade, inSun] = [game.addBox([x, 4.4, z], 1), game.addBox([x, 7, z - 12], 3)];
    for (const box of [inShade, inSun]) box.parent = parent;
    const grey = new BABYLON.Color3(0.11, 0.11, 0.11);
    game.addBall([x + 5, 5, z - 18], 3, { metallic: 0, roughness: 1, albedoColor: grey }).parent = parent;
    game.look([x, 34, z - 12], [x, 4, z - 8]);
    const read = (picture) => ({
      shadow: picture.at(game.shadowOf([x, 7, z - 12])).light,
      lawn: picture.at([x - 6, 4, z - 16], 4).light,
      inShade: picture.at([x, 4.9, z], 0).light,
      inSun: picture.at([x, 8.5, z - 12]).light,
      pbr: picture.at([x + 5, 6.5, z - 18], 0).light,
    });
    const medium = read(await game.picture("include-shadows-medium"));
    view.quality = "high";
    return [medium, read(await game.picture("include-shadows-high"))];
  },
  (qualities) => {
    for (const { shadow, lawn, inShade, inSun, pbr } of qualities) {
      expect(shadow).toBeLessThan(0.8 * lawn);
      expect(inShade).toBeLessThan(0.85 * inSun);
      expect(Math.abs(pbr - inSun)).toBeLessThan(10);
    }
  },
);

test(
  "a host's own trees are hazed by themselves",
  async () => {
    const game = await Game.open("lawn");
    const model = game.addBox([0, 0.5, 0], 1, "#c03020").bakeCurrentTransformIntoVertices();
    model.setEnabled(false);
    game.attach({ plants: { spruce: model }, timeOfDay: 17 });
    const middle = [60, 4 + game.island.trees()[0].height / 2, 0];
    const colours = [];
    for (const [distance, fov] of [
      [60, 0.8],
      [2400, 0.02],
    ]) {
      game.look([60 - distance, 0.3 * distance, 0], middle).fov = fov;
      colours.push((await game.picture(`own-trees-${distance}`)).at(middle));
    }
    return colours;
  },
  ([near, far]) => expect(far.b).toBeGreaterThan(near.b + 25),
);
