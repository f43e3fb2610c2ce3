import fc from "fast-check";
import { expect, test } from "vitest";
import { createRandom } from "../../src/core/random.js";
import { addForce, alignment, cohesion, createBoids, integrate, separation } from "../../src/steering/index.js";
import { refusal } from "../support/islands.js";

const RULES = {
  radius: 5,
  separationRadius: 3,
  separation: 1.5,
  alignment: 0.7,
  cohesion: 0.4,
  maxSpeed: 8,
  mass: 0.5,
  maxForce: 12,
};
const vectorAt = (values, index) => ({ x: values[3 * index], y: values[3 * index + 1], z: values[3 * index + 2] });

/** One step by the plain behaviours, with every agent as every other's neighbour. */
function plainStep({ count, positions, velocities, forces }, seconds) {
  const agents = Array.from({ length: count }, (_, id) => ({
    ...RULES,
    position: vectorAt(positions, id),
    velocity: vectorAt(velocities, id),
  }));
  const totals = agents.map((agent, id) => {
    const total = vectorAt(forces, id);
    const apply = (behaviour, radius, weight) =>
      addForce(total, behaviour(agent, { neighbours: agents, count, radius, id }, { x: 0, y: 0, z: 0 }), weight);
    apply(separation, RULES.separationRadius, RULES.separation);
    apply(alignment, RULES.radius, RULES.alignment);
    return apply(cohesion, RULES.radius, RULES.cohesion);
  });
  for (const [id, agent] of agents.entries()) integrate(agent, totals[id], seconds);
  return agents.flatMap(({ position: { x, y, z } }) => [x, y, z]);
}

test("each step of the batch is that of the plain behaviours, anywhere, and when a host moves its boids", () => {
  fc.assert(
    fc.property(
      fc.string(),
      fc.integer({ min: 0, max: 150 }),
      fc.constantFrom(8, 30, 120),
      fc.constantFrom(0, -5e5),
      (seed, count, side, offset) => {
        const random = createRandom(seed, "boids");
        const boids = createBoids(count, { ...RULES, crowdLimit: Infinity });
        const fill = (values, width, middle = 0) => values.set(values.map(() => middle + width * (random() - 0.5)));
        fill(boids.positions, side, offset);
        fill(boids.velocities, 10);
        fill(boids.forces, 2);
        for (let step = 0; step < 12; step++) {
          if (step === 7 && count > 1) boids.positions.copyWithin(0, 3, 6);
          const expected = plainStep(boids, 0.04);
          boids.step(0.04);
          expect(Math.max(0, ...expected.map((value, at) => Math.abs(value - boids.positions[at])))).toBeLessThan(1e-8);
        }
      },
    ),
    { numRuns: 30 },
  );
});

test("5,000 boids on one spot come apart, and no step looks at more than a bounded number of pairs", () => {
  const boids = createBoids(5000, { ...RULES, cohesion: 0 });
  for (let step = 0; step < 40; step++) {
    boids.step(0.05);
    expect(boids.pairs.candidatesLength / 2).toBeLessThanOrEqual(5000 * 5 * 64);
  }
  expect(new Set(boids.positions.filter((_, at) => at % 3 === 0)).size).toBe(5000);
  expect(Math.max(...boids.positions)).toBeGreaterThan(3);
});

test.each([
  [() => createBoids(1.5, RULES), "count must be a whole number"],
  [() => createBoids(10, { radius: 5 }), "maxSpeed must be a number"],
  [() => createBoids(10, { ...RULES, seperation: 1 }), 'Did you mean "separation"?'],
  [() => createBoids(10, RULES).step(Number.NaN), "seconds must be a number"],
])("bad call %# is refused by name", async (call, message) => {
  expect((await refusal(call)).message).toContain(message);
});
