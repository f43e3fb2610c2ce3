import { expect } from "vitest";
import { gameSuite } from "../support/game-suite.js";

const test = gameSuite("game-own-models");

test(
  "a glTF tree looks alike as a mesh, a coarse mesh and an impostor, and it and its shadow sway",
  async () => {
    const results = [];
    for (const useRightHandedSystem of [false, true]) {
      const game = await Game.open("lawn", {
        scene: { useRightHandedSystem, clearColor: new BABYLON.Color4(1, 0, 1, 1) },
      });
      game.attach({
        quality: "high",
        sky: false,
        undergrowth: false,
        timeOfDay: 15,
        plants: { spruce: await game.loadModel("tree") },
      });
      const { height } = game.island.trees()[0];
      const levels = [];
      for (const distance of [25, 85, 130]) {
        game.look([60 - 0.6 * distance, 5, -0.8 * distance], [60, 4 + height / 2, 0]).fov =
          2 * Math.atan((0.6 * height) / distance);
        const picture = await game.picture(`own-tree-${distance}${useRightHandedSystem ? "-right" : ""}`);
        const sum = { r: 0, g: 0, b: 0 };
        const area = picture.share((colour, column, row) => {
          const isCrown = colour.g > 0 && row < 115 && Math.abs(column - 160) < 80;
          if (isCrown) for (const name in sum) sum[name] += colour[name] / (320 * 180);
          return isCrown;
        });
        levels.push({ area, r: sum.r / area, g: sum.g / area, b: sum.b / area });
      }
      const [x, , z] = game.shadowOf([60, 4 + 0.65 * height, 0]);
      game.look([x, 16, z - 1], [x, 4, z]).fov = 1;
      const before = await game.picture("own-tree-shadow");
      game.island.advance(1);
      results.push({ levels, moved: (await game.picture("own-tree-shadow-later")).shareUnlike(before, { by: 8 }) });
    }
    return results;
  },
  (results) => {
    for (const { levels, moved } of results) {
      const [fine, ...others] = levels;
      for (const level of others) {
        expect(Math.abs(level.area / fine.area - 1)).toBeLessThan(0.25);
        for (const channel of ["r", "g", "b"]) expect(Math.abs(level[channel] - fine[channel])).toBeLessThan(30);
      }
      expect(fine.r).toBeGreaterThan(fine.b + 60);
      expect(moved).toBeGreaterThan(0.01);
    }
  },
);

test(
  "a skinned glTF animal stands, grazes and walks on the spot where the island has it",
  async () => {
    const game = await Game.open("lawn", { scene: { clearColor: new BABYLON.Color4(1, 0, 1, 1) } });
    const { island, scene } = game;
    const view = game.attach({
      quality: "medium",
      undergrowth: false,
      animals: { goat: await game.loadModel("deer") },
    });
    new BABYLON.MotionBlurPostProcess("blur", scene, 1, game.camera);
    const [id] = island.spawn("goat", { x: 0, z: -60, count: 1 });
    const { Animal, Mind, Motion, Position } = island.world.components;
    const goat = island.entityOf(id);
    const [x, z] = [Position.x[goat], Position.z[goat]];
    Object.assign(Animal.heading, { [goat]: Math.PI / 2 });
    Animal.size[goat] = 1;
    game.look([x, 4.8, z - 3], [x, 4.8, z]);
    const poses = {
      idle: [0, 0, 0],
      graze: [2, 0, 0],
      together: [0, 1, Math.PI],
      apart: [0, 1, Math.PI / 2],
      run: [1, 3, Math.PI / 2],
    };
    const seen = {};
    for (const [name, [activity, speed, phase]] of Object.entries(poses)) {
      [Mind.activity[goat], Motion.speed[goat], Animal.phase[goat]] = [activity, speed, phase];
      // The fade from the last clip begins in one frame, and is over in the next.
      await game.picture("own-animal");
      island.world.clock.seconds += 0.12;
      if (name === "graze") await game.picture("own-animal-fading");
      island.world.clock.seconds += 1;
      const picture = await game.picture(`own-animal-${name}`);
      const isCoat = ({ r, g }) => r > 1.25 * g;
      const feet = picture.locate([x, 4.15, z])[1];
      const columns = [...Array(320).keys()].filter((column) => isCoat(picture.pixel(column, feet)));
      seen[name] = {
        head: isCoat(picture.at([x + 0.7, 5.32, z], 0)),
        body: isCoat(picture.at([x - 0.4, 4.82, z], 0)),
        span: columns.at(-1) - columns[0],
      };
    }
    const picked = view.pick(160, 90);
    island.remove(id);
    return { seen, picked, id };
  },
  ({ seen, picked, id }) => {
    expect([seen.idle.head, seen.graze.head]).toEqual([true, false]);
    expect(Object.values(seen).map(({ body }) => body)).toEqual(Array(5).fill(true));
    expect(seen.apart.span).toBeGreaterThan(seen.together.span + 15);
    expect(picked).toMatchObject({ kind: "animal", id });
  },
);

test(
  "with a tree of 5,000 triangles for every species, and 300 skinned animals, the high budgets hold",
  async () => {
    const game = await Game.open("full");
    const { island } = game;
    const plants = {};
    for (const name of ["pine", "spruce", "birch", "juniper", "oak"]) plants[name] = await game.loadModel("tree");
    const goat = await game.loadModel("deer");
    game.attach({ quality: "high", timeOfDay: 16, plants, animals: { goat } });
    const { x, y, z, heading } = island.start;
    const [aheadX, aheadZ] = [x + 20 * Math.sin(heading), z + 20 * Math.cos(heading)];
    island.spawn("goat", { x: aheadX, z: aheadZ, count: 300 });
    island.advance(5);
    const crowding = (tree) => island.trees({ x: tree.x, z: tree.z, radius: 100 }).length;
    const [wood] = island
      .trees()
      .filter((_, index) => index % 100 === 0)
      .sort((a, b) => crowding(b) - crowding(a));
    const views = {
      herd: [
        [x, y + 2.5, z],
        [aheadX, island.heightAt(aheadX, aheadZ) + 2, aheadZ],
      ],
      wood: [
        [wood.x + 2, wood.y + 2, wood.z + 2],
        [wood.x + 50, wood.y + 8, wood.z],
      ],
      canopy: [
        [wood.x - 40, wood.y + 45, wood.z],
        [wood.x + 50, wood.y, wood.z],
      ],
      aerial: [
        [0, 260, -700],
        [0, 0, 0],
      ],
    };
    const counts = [];
    for (const [name, pose] of Object.entries(views)) {
      game.look(...pose);
      await game.picture(`own-models-${name}`);
      counts.push(await game.countDraws(1920, 1080));
    }
    return { counts, goats: island.animals().filter(({ species }) => species === "goat").length };
  },
  ({ counts, goats }) => {
    expect(goats).toBe(300);
    expect(Math.max(...counts.map(({ calls }) => calls))).toBeLessThanOrEqual(200);
    expect(Math.max(...counts.map(({ triangles }) => triangles))).toBeLessThanOrEqual(2_000_000);
  },
  ["webgl2"],
);
