import { expect, test } from "vitest";
import { createSwarm } from "../../src/swarm/index.js";

function grown(A, iterations = 1, more = {}, seed = 0) {
  const swarm = createSwarm(
    { start: "A", rewriteEvery: 1, agents: { A, B: {} }, artifacts: { Post: {}, Flag: {} }, ...more },
    { seed },
  );
  swarm.step(iterations);
  return swarm.actors();
}
const types = (actors) => actors.map(({ type }) => type).join(" ");
const energies = (energy, becomes) => grown({ energy, rules: [{ becomes }] }).map((actor) => actor.energy);

test.each([
  [{ mode: "constant", amount: 3 }, "B Post", [3, 3]],
  [{ mode: "factor", factor: 0.25 }, "B Post", [2.5, 2.5]],
  [{ mode: "share", loss: 4 }, "B Post", [3, 3]],
  [{ mode: "share", loss: 4 }, "ψ B Post", [10, 2, 2]],
  [{ mode: "capped", amount: 1, loss: 4 }, "ψ B Post", [10, 1, 1]],
  [{ mode: "capped", amount: 5, loss: 4 }, "ψ B Post", [10, 3, 3]],
])("from 10, offspring by %j in %s get %j", (offspring, becomes, expected) => {
  expect(energies({ offspring }, becomes)).toEqual(expected);
});

test.each([
  [{ mode: "constant", amount: 1.5 }, 8.5],
  [{ mode: "each", amount: 1.5 }, 7],
  [{ mode: "share" }, 3],
  [{ mode: "remainder" }, 5],
])("from 10, with a loss of 1 and two offspring of 2, a parent by %j keeps %d", (persist, kept) => {
  expect(energies({ persist, offspring: { mode: "capped", amount: 2, loss: 1 } }, "self B B")).toEqual([kept, 2, 2]);
});

test.each([
  [{ mode: "constant", amount: 0.5 }, 9],
  [{ mode: "distance", factor: 0.2 }, 7],
])("moving 5 m and then 10 m by %j leaves %d", (move, left) => {
  const A = { energy: { move }, urges: { bias: [3, 0, 4] }, maxAcceleration: 9, maxSpeed: 99 };
  expect(grown(A, 2)[0].energy).toBe(left);
});

test("a spent agent is replaced in place of its rules, dies, or with no replacement lives on", () => {
  const spent = (atZero) =>
    grown({ rules: [{ becomes: "ψ Post" }], energy: { move: { mode: "constant", amount: 10 }, atZero } }, 2);
  expect(spent({ becomes: "Flag", energy: 7 }).map(({ type, energy }) => [type, energy])).toEqual([
    ["Post", 10],
    ["Flag", 7],
  ]);
  expect([types(spent({ becomes: "" })), types(spent(undefined))]).toEqual(["Post", "A Post Post"]);
});

test("only the persist symbol keeps an agent's id and age", () => {
  expect(grown({ rules: [{ becomes: "ψ" }] }, 3)).toMatchObject([{ id: 1, age: 3, kind: "agent", parent: null }]);
  expect(grown({ rules: [{ becomes: "A" }] }, 3)).toMatchObject([{ id: 4, age: 1 }]);
});

test("rules are drawn by relative weight", () => {
  const actors = grown(
    { rules: [{ weight: 3, becomes: "ψ Post" }, { weight: 0, becomes: "" }, { becomes: "ψ Flag" }] },
    4000,
  );
  expect(actors.filter(({ type }) => type === "Flag").length / 4000).toBeCloseTo(0.25, 1.5);
  expect(actors).toHaveLength(4001);
});

test("rewriting runs every so many iterations, which an agent may set for itself", () => {
  const rules = [{ becomes: "ψ Post" }];
  expect(grown({ rules }, 7, { rewriteEvery: 3 }).map(({ age }) => age)).toEqual([7, 7, 4, 1]);
  expect(grown({ rules, rewriteEvery: 5 }, 7, { rewriteEvery: 3 }).map(({ age }) => age)).toEqual([7, 7, 2]);
});

test.each([
  ["near", "A", [], true],
  ["near", "A A", [], false],
  [
    "near",
    "Post Post B",
    [
      ["Post", 5, 0],
      ["Post", -3, 4],
      ["B", 1, 0],
    ],
    true,
  ],
  [
    "near",
    "Post Post B",
    [
      ["Post", 5, 0],
      ["B", 1, 0],
      ["B", 2, 0],
    ],
    false,
  ],
  ["near", "Post", [["Post", 4, 4]], false],
  ["notNear", "A Post", [["Post", 4, 4]], true],
  ["notNear", "B Post", [["Post", 3, 4]], false],
  ["notNear", "A", [["A", 1, 0]], false],
])("%s %s within 5, among %j, is %s", (key, names, others, holds) => {
  const start = [{ type: "A" }, ...others.map(([type, x, y]) => ({ type, x, y }))];
  const actors = grown({ viewAngle: 0, view: 0, rules: [{ [key]: { types: names, within: 5 }, becomes: "Flag" }] }, 1, {
    start,
  });
  expect(actors.filter(({ type }) => type === "Flag")).toHaveLength(Number(holds));
});

test("a persisting agent's back-reference becomes its artifact, and new actors inherit the one before", () => {
  const actors = grown(
    {
      rules: [
        { when: "age < 2", becomes: "ψ Post" },
        { when: "age == 2", becomes: "ψ Post B" },
        { when: "age == 3", becomes: "Flag B" },
      ],
    },
    4,
  );
  expect(actors.map(({ id, type, parent }) => [id, type, parent])).toEqual([
    [2, "Post", null],
    [3, "Post", 2],
    [4, "Post", 3],
    [5, "B", 3],
    [6, "Flag", 4],
    [7, "B", 4],
  ]);
});

test("offspring inherit position and velocity, and a seed's get their own world centre", () => {
  const offspring = (seed) => {
    const A = { seed, urges: { bias: [1, 0, 0] }, maxAcceleration: 1, rules: [{ when: "age == 4", becomes: "B" }] };
    return grown(A, 5, { agents: { A, B: { urges: { centre: 0.125 } } } })[0].x;
  };
  expect([offspring(true), offspring(false)]).toEqual([5, 4.5]);
});

test("parameters are inherited, and set in order with the index of each offspring", () => {
  const becomes = [
    { type: "Post", count: 2, set: { timer: "timer + index", x: "10 * timer", altitude: "x + 1" } },
    { type: "ψ", set: { timer: "timer * 2" } },
  ];
  const actors = grown({ rules: [{ when: "timer < 12", becomes }] }, 5, { parameters: { timer: 3 } });
  expect(actors.slice(1).map(({ x, y }) => [x, y])).toEqual([
    [30, 31],
    [40, 41],
    [60, 61],
    [70, 71],
  ]);
});
