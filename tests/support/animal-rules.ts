import { squareAround } from "../../src/core/geometry.js";
import { ACTIVITIES } from "../../src/fauna/activities.js";

/** An animal that stays within this many metres of one spot for this many seconds is stuck. */
const STUCK = { metres: 1.5, seconds: 90 };

/**
 * Steps an island while a visitor startles each animal in turn. Returns the rules that were broken, and the activities
 * seen in each species.
 */
export function observeAnimals(island, seconds) {
  const { world } = island;
  const { ground, trunks, boulders, fauna } = world;
  const { Animal, Identity, Mind, Position, Velocity } = world.components;
  const faults = new Set();
  const activities = new Set();
  const anchors = new Map();
  const visitor = island.addVisitor({ x: 0, y: 1000, z: 0 });

  function check(animal) {
    const { name, body } = fauna.species[Animal.species[animal]];
    const [x, y, z] = [Position.x[animal], Position.y[animal], Position.z[animal]];
    const require = (holds, rule) => holds || faults.add(`${name} ${Identity.id[animal]} ${rule}`);
    const bed = ground.heightAt(x, z);
    const depth = ground.waterAt(x, z);
    const pose =
      Animal.heading[animal] +
      Animal.pitch[animal] +
      Animal.bank[animal] +
      Animal.phase[animal] +
      Animal.effort[animal];
    require(Number.isFinite(
      x + y + z + Velocity.x[animal] + Velocity.y[animal] + Velocity.z[animal] + pose,
    ), "has a NaN");
    if (name === "fish") require(y > bed && y < bed + depth, "left the water");
    if (name === "gull") require(y > bed + depth, "entered the ground or the water");
    if (name === "goat") require(y === bed && depth === 0, "left dry ground");
    if (name === "goat") {
      trunks.near(x, z, body.radius / 2, () => require(false, "entered a trunk"));
      boulders.within(squareAround(x, z, boulders.maxRadius), (atX, _, atZ, radius) =>
        require(Math.hypot(atX - x, atZ - z) > radius, "entered a boulder"),
      );
    }
    const anchor = anchors.get(animal);
    if (!anchor || Math.hypot(x - anchor.x, z - anchor.z) > STUCK.metres)
      anchors.set(animal, { x, z, since: island.time });
    else require(island.time - anchor.since < STUCK.seconds, "is stuck");
  }

  for (let step = 0; step < seconds * 60; step++) {
    if (step % 600 === 0) {
      const chosen = fauna.animals[((37 * step) / 600) % fauna.animals.length];
      visitor.moveTo(Position.x[chosen] + 1, Position.y[chosen], Position.z[chosen]);
    }
    island.advance(1 / 60);
    for (const animal of fauna.animals) check(animal);
    if (step % 10 > 0) continue;
    for (const animal of fauna.animals)
      activities.add(`${fauna.species[Animal.species[animal]].name} ${ACTIVITIES[Mind.activity[animal]]}`);
  }
  return { faults: [...faults], activities: [...activities].sort() };
}
