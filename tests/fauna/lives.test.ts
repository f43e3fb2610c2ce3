import { describe, expect, test } from "vitest";
import gull from "../../assets/species/gull.json";
import { STEP } from "../../src/core/world.js";
import { ACTIVITIES } from "../../src/fauna/activities.js";
import { listAnimals } from "../../src/fauna/list-animals.js";
import { removeAnimal, spawnAnimals } from "../../src/fauna/spawn.js";
import { groundFrom, steadyAir } from "../support/surroundings.js";
import { meadow, run, shallows, worldOn } from "./test-island.js";

const ORIGIN = { x: 0, z: 0 };
const distances = (world, to) => listAnimals(world).map(({ x, z }) => Math.hypot(x - to.x, z - to.z));
const spread = (world) => Math.max(...distances(world, listAnimals(world)[0]));
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

function groupOn(ground, species, options) {
  const world = worldOn(ground, options);
  spawnAnimals(world, species, ORIGIN);
  run(world, 15);
  return world;
}

/** One sample of the first animal for each step. */
function watch(world, seconds) {
  const { Animal, Position } = world.components;
  const fields = Object.entries({ ...Animal, ...Position });
  const samples = [];
  run(world, seconds, () =>
    samples.push(Object.fromEntries(fields.map(([name, values]) => [name, values[world.fauna.animals[0]]]))),
  );
  return samples;
}

/** Gulls that neither hunt nor land. */
const SOARING = {
  species: [{ name: "gull", behaviours: gull.behaviours.filter(({ kind }) => kind !== "hunt" && kind !== "rest") }],
};
const activitiesOf = (world) => world.fauna.animals.map((animal) => ACTIVITIES[world.components.Mind.activity[animal]]);

/** Steps until `holds`, or for at most `seconds`. The caller asserts which it was. */
function runUntil(world, holds, seconds = 300) {
  for (let step = 0; step < 60 * seconds && !holds(); step++) run(world, STEP);
}

describe("gulls", () => {
  test.each([
    ["stand on the ground", meadow, 10, 0.2, 2],
    ["float on the sea", shallows, 0, 0.035, 1],
  ])("land, %s with folded wings, and take off when a visitor comes", (_what, ground, surface, height, posture) => {
    const world = worldOn(ground, { air: steadyAir(6, 0) });
    spawnAnimals(world, "gull", { ...ORIGIN, count: 1 });
    runUntil(world, () => activitiesOf(world)[0] === "resting");
    expect(activitiesOf(world)[0]).toBe("resting");
    run(world, 2);
    const [first, ...others] = watch(world, 3);
    expect(others.at(-1)).toMatchObject({
      x: first.x,
      z: first.z,
      y: expect.closeTo(surface + height * first.size, 4),
      posture,
      effort: expect.closeTo(0, 3),
    });
    world.visitors.push({ x: first.x + 5, y: surface, z: first.z });
    const startled = watch(world, 4).at(-1);
    expect(startled.posture).toBe(0);
    expect(startled.y).toBeGreaterThan(surface + 3);
  });

  test("find a school far off, circle it and dive on it, and it scatters and regroups", () => {
    const world = worldOn(shallows);
    spawnAnimals(world, "fish", ORIGIN);
    spawnAnimals(world, "gull", { x: 150, z: 0, count: 1 });
    const school = () => listAnimals(world).slice(0, 24);
    const width = () => Math.max(...school().map(({ x, z }) => Math.hypot(x - school()[0].x, z - school()[0].z)));
    const bird = () => listAnimals(world)[24];
    runUntil(world, () => activitiesOf(world)[24] === "diving");
    expect(activitiesOf(world)[24]).toBe("diving");
    expect(Math.hypot(bird().x - school()[0].x, bird().z - school()[0].z)).toBeLessThan(20);
    expect(width()).toBeLessThan(4);
    expect(activitiesOf(world)).not.toContain("fleeing");
    runUntil(world, () => bird().y < 0.1, 3);
    expect(bird().y).toBeLessThan(0.1);
    expect(activitiesOf(world).filter((activity) => activity === "fleeing").length).toBeGreaterThan(8);
    runUntil(world, () => width() > 5, 3);
    expect(width()).toBeGreaterThan(5);
    removeAnimal(world, world.fauna.animals[24]);
    runUntil(world, () => width() < 3, 20);
    expect(width()).toBeLessThan(3);
  });

  test("circle their home, bank into the turn, and flap and glide by turns", () => {
    const samples = watch(groupOn(meadow, "gull", SOARING), 60);
    const turns = samples.slice(1).map(({ heading }, step) => Math.sin(heading - samples[step].heading));
    expect(Math.max(...samples.map(({ x, z }) => Math.hypot(x, z)))).toBeLessThan(60);
    expect(Math.abs(mean(turns) * turns.length)).toBeGreaterThan(4 * Math.PI);
    expect(mean(samples.map(({ bank }) => bank)) * Math.sign(mean(turns))).toBeGreaterThan(0.1);
    const efforts = samples.map(({ effort }) => effort);
    expect(Math.min(...efforts)).toBeLessThan(0.01);
    expect(Math.max(...efforts)).toBeGreaterThan(0.99);
  });

  test("drift downwind, but hold their home in a gale", () => {
    const centre = (wind) =>
      mean(watch(groupOn(meadow, "gull", { ...SOARING, air: steadyAir(wind, 0) }), 90).map(({ x }) => x));
    expect(centre(30)).toBeGreaterThan(centre(0) + 1);
    expect(centre(30)).toBeLessThan(40);
  });

  test("follow a visitor who comes close, until left behind", () => {
    const world = groupOn(meadow, "gull", SOARING);
    const visitor = { ...listAnimals(world)[0], y: 10 };
    world.visitors.push(visitor);
    run(world, 30, () => {
      visitor.x += 3 * STEP;
    });
    expect(distances(world, visitor)[0]).toBeLessThan(25);
    visitor.x += 500;
    run(world, 30);
    expect(Math.max(...distances(world, ORIGIN))).toBeLessThan(60);
  });
});

describe("a school", () => {
  test("stays together and near its home", () => {
    const world = groupOn(shallows, "fish");
    for (let check = 0; check < 10; check++) {
      run(world, 8);
      expect(spread(world)).toBeLessThan(4);
      expect(distances(world, ORIGIN)[0]).toBeLessThan(18);
    }
  });

  test("scatters from a visitor and regroups", () => {
    const world = groupOn(shallows, "fish");
    world.visitors.push(listAnimals(world)[5]);
    run(world, 3);
    expect(Math.min(...distances(world, world.visitors[0]))).toBeGreaterThan(3);
    expect(spread(world)).toBeGreaterThan(6);
    world.visitors.pop();
    run(world, 15);
    expect(spread(world)).toBeLessThan(4);
  });

  test("replaces a lost leader", () => {
    const world = groupOn(shallows, "fish");
    const { animals } = world.fauna;
    removeAnimal(world, animals[0]);
    expect(new Set(animals.map((fish) => world.components.Mind.leader[fish]))).toEqual(new Set([animals[0]]));
    run(world, 20);
    expect(spread(world)).toBeLessThan(4);
  });
});

describe("goats", () => {
  test("wander in a loose herd, and hold still to graze", () => {
    const world = groupOn(meadow, "goat");
    const samples = watch(world, 120);
    const grazing = samples.filter((sample) => sample.posture === 1);
    expect(grazing.length / samples.length).toBeGreaterThan(0.25);
    expect(Math.max(...grazing.map(({ effort }) => effort))).toBeLessThan(0.1);
    expect(Math.max(...samples.map(({ x, z }) => Math.hypot(x, z)))).toBeGreaterThan(10);
    expect(spread(world)).toBeLessThan(20);
  });

  test("stride by the distance walked, and pitch with the slope", () => {
    const world = groupOn(
      groundFrom((_x, z) => 100 + 0.5 * z),
      "goat",
    );
    const samples = watch(world, 60);
    const { stride } = world.fauna.species[2].body;
    const steps = samples.slice(1).map((now, step) => ({ now, last: samples[step] }));
    const straight = steps.filter(({ now, last }) => now.effort > 0.9 && Math.abs(now.heading - last.heading) < 1e-3);
    expect(straight.length).toBeGreaterThan(100);
    for (const { now, last } of straight) {
      const walked = Math.hypot(now.x - last.x, now.y - last.y, now.z - last.z);
      const strides = Math.asin(Math.sin(now.phase - last.phase)) / (2 * Math.PI);
      expect(Math.abs((strides * stride * now.size * now.effort) / walked - 1)).toBeLessThan(0.15);
      expect(Math.abs(now.pitch - Math.atan(0.5 * Math.cos(now.heading)))).toBeLessThan(0.1);
    }
  });

  test("climb a mountain as a herd", () => {
    const world = groupOn(
      groundFrom((x, z) => 100 - 0.4 * Math.hypot(x - 130, z)),
      "goat",
    );
    let highest = 0;
    run(world, 700, () => {
      highest = Math.max(highest, Math.min(...world.fauna.animals.map((goat) => world.components.Position.y[goat])));
    });
    expect(highest).toBeGreaterThan(48 + 15);
  });

  test("leave their meal and shy from a visitor", () => {
    const world = groupOn(meadow, "goat");
    world.visitors.push(listAnimals(world)[1]);
    run(world, 6);
    expect(Math.min(...distances(world, world.visitors[0]))).toBeGreaterThan(6);
  });
});
