import { addHunting } from "./hunting.js";

/** A minute with a game's own system, a walker, an aeroplane, new animals, a fire, a flood and a hurried forest. Gives the checksums before and after. */
export function playMinute(island, framesPerSecond) {
  const before = island.checksum();
  island.yearsPerMinute = 3;
  const { x, z } = island.start;
  const inland = Math.sqrt(x * x + z * z);
  Object.assign(island.addWalker().input, { x: -x / inland, z: -z / inland, sprint: true });
  Object.assign(island.addAeroplane().input, { roll: 0.4, pitch: -0.1 });
  island.spawn("gull", { x, z, count: 4 });
  const tree = island.trees()[4000];
  island.ignite(tree.x, tree.z);
  island.pour(tree.x + 40, tree.z);
  addHunting(island);
  for (let frame = 0; frame < 60 * framesPerSecond; frame++) island.update(1 / framesPerSecond);
  return [before, island.checksum()];
}
