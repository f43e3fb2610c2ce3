import { expect, test } from "vitest";
import { createIsland, parseLevel } from "../../src/index.js";
import { arrive } from "../../src/steering/index.js";
import { PLAIN } from "../support/forests.js";
import { refusal, smallIsland } from "../support/islands.js";

const plainWith = (species, options = {}, counts = {}) =>
  createIsland(
    { ...PLAIN, forest: { founders: 0 }, fauna: { species, counts: { ...PLAIN.fauna.counts, ...counts } } },
    options,
  );
const ofSpecies = (island, name) => island.animals().filter(({ species }) => species === name);
const DOG = { name: "dog", behaviours: [{ kind: "custom", name: "heel", weight: 1, speed: 3, settings: { side: 2 } }] };
const heel = (agent, { visitor, settings }, out) =>
  visitor &&
  arrive(agent, { target: { x: visitor.x + settings.side, y: visitor.y, z: visitor.z }, slowingRadius: 4 }, out);

test("a species from a file is populated by its count, and steered by the host's behaviour toward the host's point", async () => {
  const readFile = () => Buffer.from(`\ufeff${JSON.stringify(DOG)}`, "utf16le");
  const island = await plainWith(["dog.json"], { readFile, behaviours: { heel } }, { dog: 1 });
  const [start] = island.animals();
  island.advance(5);
  expect(island.animals()).toEqual([start]);
  const master = island.addVisitor({ x: 500, z: 0 });
  master.moveTo(10, 10, -20);
  island.advance(120);
  expect(island.animals()).toMatchObject([{ species: "dog", x: expect.closeTo(12, 0), z: expect.closeTo(-20, 0) }]);
});

test("goats shy from a host's point until it is removed", async () => {
  const island = await plainWith([]);
  const watches = island.spawn("goat", { x: 0, z: 0 }).map((id) => island.watchAnimal(id));
  const doing = () => new Set(watches.map((watch) => watch.read().activity));
  const visitor = island.addVisitor({ x: 0.5, z: 0 });
  island.advance(0.5);
  expect(doing()).toEqual(new Set(["fleeing"]));
  visitor.remove();
  island.advance(1.5);
  expect([...doing()]).not.toContain("fleeing");
});

test("by data alone, a wolf pursues sheep that fear it, and a sentry walks its round", async () => {
  const island = await plainWith([
    { name: "wolf", behaviours: [{ kind: "pursue", weight: 1, speed: 2, prey: "sheep", notice: 100 }] },
    {
      name: "sheep",
      plural: "sheep",
      behaviours: [{ kind: "shy", weight: 1, speed: 2.2, radius: 10, fears: ["wolf"] }],
    },
    {
      name: "sentry",
      behaviours: [
        {
          kind: "follow-path",
          weight: 1,
          speed: 2,
          radius: 1,
          path: [
            [20, 80],
            [20, 100],
            [0, 100],
          ],
          loop: false,
        },
      ],
    },
  ]);
  for (const [name, x, z] of [
    ["wolf", -60, 0],
    ["sheep", -20, 0],
    ["sentry", 0, 80],
  ])
    island.spawn(name, { x, z, count: 1 });
  island.advance(20);
  expect(ofSpecies(island, "sentry")[0].x).toBeGreaterThan(18);
  island.advance(20);
  const [[wolf], [sheep], [sentry]] = ["wolf", "sheep", "sentry"].map((name) => ofSpecies(island, name));
  const apart = Math.hypot(sheep.x - wolf.x, sheep.z - wolf.z);
  expect(Math.hypot(sheep.x + 20, sheep.z)).toBeGreaterThan(20);
  expect(apart).toBeGreaterThan(5);
  expect(apart).toBeLessThan(14);
  expect(Math.hypot(sentry.x, sentry.z - 100)).toBeLessThan(1);
});

test("a watch gives forces that add up to the change that the animal wants, and changes nothing", async () => {
  const [island, unwatched] = await Promise.all([smallIsland(), smallIsland()]);
  const { id } = ofSpecies(island, "fish")[3];
  const watch = island.watchAnimal(id);
  for (const each of [island, unwatched]) each.advance(5);
  const { forces, position, species } = watch.read();
  expect(forces.map(({ behaviour }) => behaviour)).toEqual([
    "follow-leader",
    "wander",
    "separation",
    "alignment",
    "cohesion",
    "avoid",
  ]);
  for (const { behaviour, x, y, z } of forces) expect(Math.hypot(x, y, z), behaviour).toBeLessThan(3.5);
  expect({ id, species, ...position }).toEqual(island.animals().find((animal) => animal.id === id));
  expect(island.checksum()).toBe(unwatched.checksum());
  island.remove(id);
  watch.remove();
  expect([watch.read(), island.world.fauna.watched.size]).toEqual([undefined, 0]);
});

test.each([
  [[DOG], {}, 'The species "dog" has the custom behaviour "heel". Give createIsland that function'],
  [[{ name: "a" }, { name: "a" }], {}, 'fauna.species: two are called "a".'],
  [[{ name: "a" }], { b: 1 }, 'fauna.counts.b: unknown key. Did you mean "a"?'],
  [["a.json"], { b: 1 }, 'fauna.counts: There is no animal called "b".'],
  [
    [{ name: "a", body: { minSpeed: 9 } }],
    {},
    "fauna.species[0]: body.minSpeed is 9, which is above its maxSpeed of 3.4.",
  ],
  [
    [{ name: "a", like: "goat", habitat: { medium: "air", areaEach: 1, clearance: 1, cruisingHeight: 5 } }],
    {},
    "body.climbSpeed must be above 0 in air",
  ],
  [
    [{ name: "a", like: "fish", behaviours: [{ kind: "climb", weight: 1, speed: 1, every: 9 }] }],
    {},
    '"climb" is for animals of the land',
  ],
  [
    [{ name: "a", behaviours: [{ kind: "pursue", weight: 1, speed: 1, notice: 9, prey: "gaot" }] }],
    {},
    'There is no animal called "gaot". Did you mean "goat"?',
  ],
  [[{ name: "a", behaviours: [{ kind: "wandr" }] }], {}, 'fauna.species[0].behaviours[0].kind: must be "wander" or'],
  [
    [{ name: "a", behaviours: [{ kind: "cohesion", weight: 1, speed: 1, radius: 1, range: 2 }] }],
    {},
    "The keys here are kind, weight, only, speed, radius.",
  ],
  [
    ["a", "b", "c", "d"].map((name) => ({ name, population: 10_000 })),
    {},
    "they add up to 40000 animals, and the limit is 30000",
  ],
])("the species %j are refused by cause", async (species, counts, message) => {
  const readFile = () => Buffer.from('{ "name": "a" }');
  expect((await refusal(() => plainWith(species, { readFile }, counts))).message).toContain(message);
});

test("a behaviour that gives NaN is named, and moves nothing", async () => {
  const island = await plainWith([DOG], { behaviours: { heel: () => ({ x: Number.NaN, y: 0, z: 0 }) } }, { dog: 1 });
  const before = island.animals();
  expect((await refusal(() => island.advance(1))).message).toContain('The behaviour "heel" gave the force (NaN, 0, 0)');
  expect(island.animals()).toEqual(before);
  expect(parseLevel('{ "fauna": { "species": ["dog.json"], "counts": { "dog": 3 } } }').fauna.counts).toEqual({
    dog: 3,
  });
});

test("a species with two paths of different lengths keeps walking", async () => {
  const along = (path) => ({ kind: "follow-path", weight: 1, speed: 1, radius: 1000, path });
  const behaviours = [
    along([
      [0, 0],
      [9, 0],
      [9, 9],
    ]),
    along([[0, 9]]),
  ];
  const island = await createIsland({ terrain: { size: 128 }, fauna: { species: [{ name: "mule", behaviours }] } });
  const [id] = island.spawn("mule", island.start);
  const mule = () => island.animals().find((animal) => animal.id === id);
  const before = mule();
  island.advance(5);
  expect(Math.hypot(mule().x - before.x, mule().z - before.z)).toBeGreaterThan(1);
});
