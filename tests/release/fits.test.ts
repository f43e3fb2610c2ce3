import { test } from "vitest";
import { expectFit } from "../support/fits.js";
import { standMakers } from "../support/stands.js";

const make = standMakers("long");

test.each([
  ["few seedlings at random", make.random(40, 1, 1)],
  ["thousands at random", make.random(2500, 300, 250)],
  ["a narrow transect", make.random(150, 500, 6)],
  ["tight clumps of saplings", make.clustered(10, 6, 0.03, 1, 1)],
  ["dense thickets", make.clustered(8, 40, 1, 200, 100)],
  ["groves far apart", make.clustered(15, 8, 60, 3000, 2000)],
  ["an old, even wood", make.spaced(150, 5.5, 100, 100)],
  ["a wood with no room left", make.spaced(1000, 3, 50, 50)],
  ["perfect rows", make.rows(20, 15, 2.5, 0)],
])("%s: fresh runs of the fit are within 0.07 of its R and 15 percent of its count", (_kind, stand) =>
  expectFit(stand),
);
