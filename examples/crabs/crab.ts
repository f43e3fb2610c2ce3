import type { AnimalBehaviour, LevelInput } from "skerry";
import { arrive } from "skerry/steering";

/** The species is data. Three of its behaviours are Skerry's, and one is ours. */
export const CRAB = {
  name: "crab",
  habitat: { medium: "land", areaEach: 4, maxSlope: 0.6, biomes: ["beach"] },
  group: { size: 12, spacing: 1, sight: 1 },
  body: { radius: 0.2, maxSpeed: 2, acceleration: 8, turnRate: 6, agility: 6 },
  behaviours: [
    { kind: "custom", name: "comb-the-shore", weight: 2, speed: 0.6, settings: { height: 0.25 } },
    { kind: "wander", weight: 1, speed: 0.4, jitter: 0.4 },
    { kind: "separation", weight: 3, speed: 0.6, radius: 0.8 },
    { kind: "shy", weight: 20, speed: 2, radius: 2.5, fears: ["gull"] },
  ],
} satisfies NonNullable<NonNullable<LevelInput["fauna"]>["species"]>[number];

const arrival = { target: { x: 0, y: 0, z: 0 }, slowingRadius: 1 };

/** Makes for the line where the sand is a given height above the sea, and has no say once it is there. */
export const combTheShore: AnimalBehaviour = (agent, { ground, settings }, out) => {
  const { x, y, z } = agent.position;
  const above = y - settings.height;
  if (Math.abs(above) < 0.08) return undefined;
  const riseX = ground.heightAt(x + 1, z) - ground.heightAt(x - 1, z);
  const riseZ = ground.heightAt(x, z + 1) - ground.heightAt(x, z - 1);
  const downhill = (2 * above) / (riseX * riseX + riseZ * riseZ + 1e-6);
  arrival.target.x = x - downhill * riseX;
  arrival.target.y = y;
  arrival.target.z = z - downhill * riseZ;
  return arrive(agent, arrival, out);
};
