// It imports nothing, so that a page can run it too.

export const STIRRED_LEVEL = {
  terrain: { size: 192, spacing: 1.5 },
  forest: { age: 80, yearsPerMinute: 20, seedBodies: 20 },
  fauna: { counts: { gull: 10, fish: 30, goat: 5 } },
  fields: [{ x: 0, z: 0, width: 30, depth: 30 }],
  elements: {
    cellSize: 5,
    dampness: 0.5,
    paths: [
      {
        element: "water",
        waypoints: [
          { x: 20, z: 20, radius: 0, seconds: 2 },
          { x: 35, z: 25, radius: 5, seconds: 20 },
        ],
      },
    ],
  },
};

/** Digs, fells, plants and lights a fire, with a walker running and an aeroplane turning, and lets it all go on. */
export function stir(island, seconds) {
  const { x, z } = island.start;
  const trees = island.trees();
  island.lower({ x: x + 6, z, radius: 5, amount: 0.5 });
  island.addExclusion({ ...trees[0], radius: 6 });
  island.plant("oak", { x: trees[1].x + 0.5, z: trees[1].z, age: 3 });
  for (const tree of trees.slice(2, 8)) island.ignite(tree.x, tree.z);
  Object.assign(island.addWalker().input, { x: -x / 100, z: -z / 100, sprint: true });
  island.addAeroplane().input.roll = 0.6;
  island.advance(seconds);
}
