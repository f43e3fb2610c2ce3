import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { breedSwarm, createSwarm, loadSwarm, parseSwarm } from "../../src/swarm/index.js";

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
const FIXTURE = readJson("tests/swarm/grammar-v2.json");
const sorted = (keys) => keys.toSorted();
const reversed = (keys) => keys.toReversed();

/** A copy of some JSON, with the keys of every object in the order that `reorder` gives. */
function withKeys(reorder, value) {
  if (Array.isArray(value)) return value.map((item) => withKeys(reorder, item));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(reorder(Object.keys(value)).map((key) => [key, withKeys(reorder, value[key])]));
}

function grow(grammar) {
  const swarm = createSwarm(grammar);
  swarm.step(swarm.grammar.iterations);
  return swarm;
}

/** The artifact that a rule makes with `set`, from an agent at (1, 2, 3), over ground as high as x. */
function madeWith(set, version = 2) {
  const swarm = createSwarm(
    {
      version,
      parameters: { turn: 5, max: 7 },
      start: [{ type: "A", x: 1, y: 2, z: 3 }],
      agents: { A: { rules: [{ becomes: [{ type: "Post", set }] }] } },
      artifacts: { Post: {} },
    },
    { ground: (x) => x },
  );
  swarm.step();
  const [{ x, y, z, energy }] = swarm.actors();
  return [x, y, z, energy];
}

test("the stored grammar of version 2 keeps its actors", () => {
  const actors = grow(parseSwarm(readFileSync("tests/swarm/grammar-v2.json"))).actors();
  const { id, type, x, y, z, energy } = actors.at(-1);
  expect([actors.length, id, type, x, y, z, energy]).toEqual([
    105,
    125,
    "Wood",
    -11.024342416080216,
    13.694414735035178,
    -0.9259971803888398,
    0.5375118909869343,
  ]);
});

test("in version 2, no order of keys changes the save, the mesh or the variants that are bred", () => {
  const outcomeOf = (grammar) => {
    const swarm = grow(grammar);
    return [swarm.save(), JSON.stringify(swarm.mesh()), JSON.stringify(breedSwarm(grammar, { count: 2 }))];
  };
  const expected = outcomeOf(FIXTURE);
  fc.assert(
    fc.property(fc.infiniteStream(fc.nat()), (ranks) => {
      const shuffle = (keys) =>
        keys
          .map((key) => [ranks.next().value, key])
          .sort((a, b) => a[0] - b[0])
          .map(([, key]) => key);
      expect(outcomeOf(withKeys(shuffle, FIXTURE))).toEqual(expected);
    }),
    { numRuns: 20 },
  );
});

test.each(readdirSync("assets/swarms"))("%s as version 2 gives the same with its keys sorted", (file) => {
  const grammar = { ...readJson(`assets/swarms/${file}`), version: 2 };
  expect(grow(withKeys(sorted, grammar)).save()).toBe(grow(grammar).save());
});

test("a save of version 2 goes on alike with its keys in another order, and its variants stay version 2", () => {
  const swarm = createSwarm(FIXTURE);
  swarm.step(5);
  const resumed = loadSwarm(JSON.stringify(withKeys(reversed, JSON.parse(swarm.save()))));
  resumed.step(FIXTURE.iterations - 5);
  expect(resumed.save()).toBe(grow(FIXTURE).save());
  expect(breedSwarm(resumed.grammar, { count: 2 }).map(({ version }) => version)).toEqual([2, 2]);
});

test.each([
  ["another key's new value", { x: "2 * turn", turn: 10 }, [20, 2, 3, 10]],
  ["a chain of them", { energy: "x + 1", x: "z > 0 ? -z : 0", z: "abs(turn)", turn: 8 }, [-8, 2, 8, -7]],
  ["its own old value", { x: "x + turn", turn: "turn + 1" }, [7, 2, 3, 10]],
  ["the old values of keys that name each other", { x: "-z", z: "x", energy: "x" }, [-3, 2, 1, -3]],
  ["the ground at the new place, for an altitude", { altitude: 4, x: 30 }, [30, 34, 3, 10]],
  ["the y that an altitude gives", { energy: "y", altitude: 4, x: 30 }, [30, 34, 3, 34]],
  ["the altitude that a place gives", { energy: "altitude", y: 50, x: 30 }, [30, 50, 3, 20]],
  ["a function, and not a parameter of that name", { x: "max(4, 6)", max: "x", z: "max" }, [6, 2, 6, 10]],
])("in version 2, a value sees %s", (_, set, expected) => {
  expect(madeWith(set)).toEqual(expected);
  expect(madeWith(withKeys(reversed, set))).toEqual(expected);
});

test("in version 1, and with no version, values are set in the order written", () => {
  expect(madeWith({ x: "2 * turn", turn: 10 }, 1)).toEqual([10, 2, 3, 10]);
  expect(madeWith({ turn: 10, x: "2 * turn" }, 1)).toEqual([20, 2, 3, 10]);
  const { version: _, ...unversioned } = FIXTURE;
  const { grammar } = createSwarm(unversioned);
  expect([grammar.version, Object.keys(grammar.parameters)]).toEqual([1, ["turn", "lean", "depth"]]);
});
