import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lsystem } from "../../src/cli/lsystem.js";
import { builtPackage } from "../support/package.js";

const { folder, run } = builtPackage("lsystem");
const read = (path: string) => readFileSync(join(folder, path), "utf8");
const write = (path: string, text: string) => writeFileSync(join(folder, path), text);

test("a grammar becomes a picture of the same name, which is replaced only when forced", () => {
  write("fork.lsys", "axiom: F\nF -> F[+F]F");
  const facts = JSON.parse(run("lsystem", "fork.lsys", "--json").stdout);
  expect(facts).toEqual({ length: 6, segments: 3, size: { x: 1, y: 2, z: 0 }, file: "fork.svg" });
  expect(run("lsystem", "fork.lsys", "--steps", "2").stderr).toContain("--force");
  expect(read("fork.svg").match(/<path/g)).toHaveLength(3);
  expect(run("lsystem", "fork.lsys", "--steps", "2", "--force").status).toBe(0);
  expect(read("fork.svg").match(/<path/g)).toHaveLength(9);
});

test("a shipped plant becomes a model, which the seed decides", () => {
  for (const seed of ["1", "2"]) run("lsystem", "pine", "--seed", seed, "--out", `models/${seed}.GLB`);
  expect(read("models/1.GLB").slice(0, 4)).toBe("glTF");
  expect(read("models/1.GLB")).not.toBe(read("models/2.GLB"));
});

test("a shape that is not declared is drawn, with a warning that gives its place", () => {
  write("leaf.lsys", "axiom: F~L");
  const stderr = expect.stringContaining("line 1, column 10: ~L has no shape");
  expect(run("lsystem", "leaf.lsys")).toMatchObject({ status: 0, stderr });
});

test("a mistake is reported with its file, line and column, and no stack trace", () => {
  write("open.lsys", "axiom: F[");
  const stderr = 'skerry: open.lsys cannot be drawn.\nline 1, column 9: This "[" is never closed. Add a "]".\n';
  expect(run("lsystem", "open.lsys")).toMatchObject({ status: 1, stdout: "", stderr });
});

test.each([
  ["axiom: A", "bad.svg", /The plant is empty/],
  ["axiom: F(1e300)", "bad.svg", /too large to measure/],
  ["axiom: F\nF -> FF\nsteps: 18", "bad.glb", /line 2, column 6: A file may have 200,000 parts/],
  ["axiom: F", "bad.png", /must end in .svg or .glb/],
])("%j is refused as %s, and nothing is written", async (grammar, name, message) => {
  write("bad.lsys", grammar);
  const out = join(folder, name);
  await expect(lsystem(join(folder, "bad.lsys"), { out })).rejects.toThrow(message);
  expect(existsSync(out)).toBe(false);
});

test("an unknown name is answered with the list of shipped plants", async () => {
  await expect(lsystem("palm", {})).rejects.toThrow(/There is no grammar file palm. The shipped plants are .*pine/);
});
