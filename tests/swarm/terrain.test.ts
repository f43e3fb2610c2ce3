import fc from "fast-check";
import { expect, test } from "vitest";
import { createSwarm } from "../../src/swarm/index.js";
import { formulaHeight } from "./formula.js";

const artifacts = {
  Hill: { terrainInfluence: 1 },
  Crag: { terrainInfluence: 2 },
  Rock: { terrainInfluence: 7.5 },
  Post: {},
};
const terrain = { size: 40, spacing: 2 };

test("the ground is the weighted mean height, between vertices too, and level beyond its edge", () => {
  const start = [
    { type: "Hill", y: 10 },
    { type: "Crag", x: 4, y: -2 },
    { type: "Post", y: 99 },
  ];
  const swarm = createSwarm({ start, artifacts, terrain });
  const [first, second] = [(10 - 2 / 25) / (1 + 1 / 25), (10 / 3 - 2 / 9) / (1 / 3 + 1 / 9)];
  expect([0, 2, 0.5].map((x) => swarm.heightAt(x, 0))).toEqual(
    [first, second, 0.75 * first + 0.25 * second].map((height) => expect.closeTo(height, 12)),
  );
  expect(swarm.heightAt(500, -500)).toBe(swarm.heightAt(20, -20));
});

test("with nothing that shapes it, the ground is flat at 0, and goes back to that", () => {
  const swarm = createSwarm({ start: [{ type: "Post", y: 9 }], artifacts, agents: { Mole: { terrainInfluence: 2 } } });
  for (const type of ["Hill", "Mole"]) {
    const id = swarm.add(type, { y: 5 });
    expect(swarm.heightAt(7, 7)).toBeCloseTo(5, 12);
    expect([swarm.remove(id), swarm.remove(id), swarm.heightAt(7, 7)]).toEqual([true, false, 0]);
  }
});

test("the kept sums equal the formula, through any run of steps, additions and removals", () => {
  const place = fc.integer({ min: -20, max: 20 });
  const edit = fc.tuple(fc.constantFrom("step", "remove", "Hill", "Rock", "Post", "Mole"), place, place, place);
  const Mole = {
    terrainInfluence: 3,
    noclip: true,
    urges: { random: 1 },
    rules: [{ becomes: "ψ Crag" }, { becomes: "ψ Post" }, { weight: 0.3, becomes: "" }],
  };
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 25, size: "max" }), (edits) => {
      const swarm = createSwarm({ start: "Mole", agents: { Mole }, artifacts, terrain });
      for (const [action, x, y, z] of edits) {
        if (action === "step") swarm.step(2);
        else if (action === "remove") swarm.remove(Math.abs(x));
        else swarm.add(action, { x, y, z });
        expect(swarm.heightAt(4, -6)).toBeCloseTo(formulaHeight(swarm.grammar, swarm.actors())(4, -6), 9);
      }
    }),
  );
});

test("later terrain carries an anchored tree whole, lifts a marker to its own ground, and buries the rest", () => {
  const Bud = { anchor: "predecessor", urges: { bias: [1, 1, 0] }, rules: [{ becomes: "ψ Wood" }] };
  const all = { ...artifacts, Wood: { anchor: "predecessor" }, Marker: { anchor: "ground" } };
  const start = [{ type: "Bud" }, { type: "Marker", x: 10, altitude: 2 }, { type: "Post" }];
  const swarm = createSwarm({ start, agents: { Bud }, artifacts: all, terrain });
  swarm.step(9);
  const before = swarm.actors();
  swarm.add("Crag", { y: 20 });
  swarm.add("Crag", { x: 10, y: 5 });
  const lifts = { Bud: swarm.heightAt(0, 0), Wood: swarm.heightAt(0, 0), Marker: swarm.heightAt(10, 0), Post: 0 };
  expect(lifts.Wood - lifts.Marker).toBeGreaterThan(14);
  expect(
    swarm
      .actors()
      .slice(0, -2)
      .map(({ y }) => y),
  ).toEqual(before.map(({ type, y }) => expect.closeTo(y + lifts[type], 9)));
});
