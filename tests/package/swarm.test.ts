import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { validateBytes } from "gltf-validator";
import { expect, test } from "vitest";
import { readHeightmap } from "../../src/index.js";
import { createSwarm } from "../../src/swarm/index.js";
import { builtPackage } from "../support/package.js";
import { shipped } from "../swarm/sweeps.js";

const { folder, run } = builtPackage("swarm");
const read = (path) => readFileSync(join(folder, path));

test("a grammar becomes a heightmap with north at the top, a table of its actors and a valid GLB", async () => {
  const { heightmap } = JSON.parse(run("swarm", "combined", "--seed", "2", "--json").stdout);
  const swarm = createSwarm(shipped("combined"), { seed: 2 });
  await swarm.run();
  const { width, values } = await readHeightmap(read("skerry-swarm/heightmap.png"), { name: "heightmap.png" });
  const height = heightmap.minHeight + (values[20 * width + 40] / 65_535) * (heightmap.maxHeight - heightmap.minHeight);
  expect(height).toBeCloseTo(swarm.heightAt(50, 50), 2);
  const rows = String(read("skerry-swarm/actors.csv")).trim().split(/\r?\n/);
  expect([rows[0], rows.length - 1]).toEqual(["id,kind,type,x,y,z,energy,age,parent", swarm.actors().length]);
  expect((await validateBytes(new Uint8Array(read("skerry-swarm/swarm.glb")))).issues.numErrors).toBe(0);
  expect(run("swarm", "combined").stderr).toContain("--force");
});

test("a run that is stopped and resumed writes what an unbroken one does", () => {
  run("swarm", "fir", "--out", "whole");
  run("swarm", "fir", "--out", "half", "--iterations", "37");
  run("swarm", "half/save.json", "--resume", "--out", "rest");
  expect(run("swarm", "half/save.json", "--out", "none").stderr).toContain("Add --resume");
  const hashOf = (out) =>
    createHash("sha256")
      .update(read(`${out}/swarm.glb`))
      .digest("hex");
  expect(hashOf("half")).not.toBe(hashOf("whole"));
  expect(hashOf("rest")).toBe(hashOf("whole"));
});

test("a mistake names its file and line, with no stack trace and nothing written", () => {
  writeFileSync(join(folder, "bad.json"), '{\n  "start": "A" }');
  const stderr = 'skerry: bad.json: start (line 2, column 3): there is no type called "A". Declare it first.\n';
  expect(run("swarm", "bad.json", "--out", "bad")).toMatchObject({ status: 1, stderr });
  expect(existsSync(join(folder, "bad"))).toBe(false);
});
