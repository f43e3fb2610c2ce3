import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { build } from "vite";
import { afterAll, beforeAll } from "vitest";

/** Builds the package for one test file, with an empty folder to run its command in. */
export function builtPackage(name) {
  const root = resolve(`node_modules/.cache/skerry/package-${name}`);
  const folder = mkdtempSync(join(tmpdir(), "skerry-"));
  beforeAll(async () => {
    await build({ mode: "library", logLevel: "error", build: { outDir: join(root, "dist"), emptyOutDir: true } });
    for (const shipped of ["levels", "package.json"]) cpSync(shipped, join(root, shipped), { recursive: true });
  });
  afterAll(() => rmSync(folder, { recursive: true }));
  const command = join(root, "dist/cli.js");
  return {
    root,
    folder,
    command,
    run: (...words) => spawnSync(process.execPath, [command, ...words], { cwd: folder, encoding: "utf8" }),
  };
}
