import { expect, test } from "vitest";
import { distanceToCircle, integrate, seek, steerByContext } from "../../src/steering/index.js";

const v = (x = 0, y = 0, z = 0) => ({ x, y, z });
const near = (x, y, z) => v(expect.closeTo(x, 12), expect.closeTo(y, 12), expect.closeTo(z, 12));
const moving = (velocity) => ({ position: v(), velocity, maxSpeed: 2, maxForce: 20, mass: 0.1 });
const steer = (agent, dangerAlong) =>
  steerByContext(agent, { desired: v(0, 1, 2), persistence: 0.45, dangerAlong }, v());

test("a clear way is taken exactly, after a single probe", () => {
  let probes = 0;
  expect(steer(moving(v(1, 0, 0)), () => 0 * probes++)).toEqual(v(-1, 1, 2));
  expect(probes).toBe(1);
});

test("at a wall the agent carries on along it the way it was going", () => {
  const wall = (_x, z) => (z > 0.01 ? 1 : 0);
  expect(steer(moving(v(1, 0, 0)), wall)).toEqual(near(1, 1, 0));
  expect(steer(moving(v(-1, 0, 0)), wall)).toEqual(near(-1, 1, 0));
});

test("in a dead end it turns back, and when shut in it brakes", () => {
  expect(steer(moving(v(0, 0, 1)), (_x, z) => (z > -0.99 ? 1 : 0))).toEqual(near(0, 1, -3));
  expect(steer(moving(v(0, 0, 1)), () => 1)).toEqual(v(0, 1, -1));
});

test("a circle is met at its edge, missed to the side, and left freely from inside", () => {
  expect(distanceToCircle(0, 1, 3, 10, 5)).toBe(6);
  expect(distanceToCircle(0, 1, 5, 10, 5)).toBe(Infinity);
  expect(distanceToCircle(0, 1, 0, 1, 5)).toBe(0);
  expect(distanceToCircle(0, -1, 0, 1, 5)).toBe(Infinity);
});

test("an agent rounds an obstacle that lies exactly between it and its goal", () => {
  const agent = moving(v());
  const { position } = agent;
  const dangerAlong = (x, z) => 1 - Math.min(1, distanceToCircle(x, z, -position.x, 10 - position.z, 3.2) / 3);
  for (let step = 0; step < 900; step++) {
    const desired = seek({ ...agent, velocity: v() }, v(0, 0, 20), v());
    integrate(agent, steerByContext(agent, { desired, persistence: 0.45, dangerAlong }, v()), 1 / 60);
    expect(Math.hypot(position.x, position.z - 10)).toBeGreaterThan(3);
  }
  expect(Math.hypot(position.x, position.z - 20)).toBeLessThan(0.5);
});
