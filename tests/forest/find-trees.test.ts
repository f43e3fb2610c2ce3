import { expect, test, vi } from "vitest";
import { isInArea } from "../../src/core/area.js";
import { listTrees } from "../../src/forest/find-trees.js";
import { areaMakers, forestWorld, standTree } from "../support/forests.js";

const make = areaMakers("find");

test.each([
  ["a polygon", make.blob(20, 150)],
  ["a road", make.road(20, 0.4, 3)],
  ["a wide path", make.road(20, 0.2, 200)],
  ["a path that crosses the map a thousand times", make.scribble(200, 0.2)],
])("the trees in %s of 1,000 points are found without looking at each tree for each point", (_name, area) => {
  const world = forestWorld();
  for (let at = 0; at < 10_000; at++) standTree(world, "pine", 4 * (at % 100) - 200, 4 * Math.floor(at / 100) - 200);
  const search = vi.spyOn(world.forest.grid, "search");
  const found = listTrees(world, area);
  expect(found.length).toBeGreaterThan(20);
  expect(found).toEqual(listTrees(world).filter(({ x, z }) => isInArea(area, x, z)));
  expect(search.mock.results.reduce((sum, { value }) => sum + value, 0)).toBeLessThan(200_000);
});
