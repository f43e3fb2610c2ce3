import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, expect } from "vitest";
import manifest from "../../package.json" with { type: "json" };

/** Runs a program, and gives what it printed. If it fails, so does this, with all that it printed. */
export async function run(cwd, program, ...words) {
  const env = { ...process.env, NODE_ENV: undefined, NO_COLOR: "1" };
  const { stdout } = await promisify(execFile)(program, words, { cwd, env }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout;
}

/** An empty folder outside the project, as a stranger's game begins. */
export function emptyGame() {
  const folder = mkdtempSync(join(tmpdir(), "skerry-game-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  return {
    folder,
    install: (...packages) => run(folder, "npm", "install", "--prefer-offline", "--no-audit", ...packages),
    write: (name, text) => writeFileSync(join(folder, name), text),
    command: join(folder, "node_modules/.bin/skerry"),
  };
}

/** Packs the project into a game's folder, and gives the file's path. */
export async function packSkerry({ folder }) {
  await run(".", "npm", "pack", "--pack-destination", folder, "--ignore-scripts");
  return join(folder, `skerry-${manifest.version}.tgz`);
}

export async function expectToWorkWithoutBabylon({ folder, write, command }) {
  write("bay.json", '{ "name": "Bay", "terrain": { "size": 128 } }');
  await run(folder, command, "generate", "bay.json", "--out", "bay");
  const script = `import { createIsland } from "skerry";
    for (const entry of ["elements", "export", "forest", "lsystem", "steering", "swarm"]) await import("skerry/" + entry);
    const island = await createIsland({ name: "Bay", terrain: { size: 128 } });
    console.log(island.checksum(), await import("@babylonjs/core").catch(({ code }) => code));`;
  const { checksum } = JSON.parse(readFileSync(join(folder, "bay/summary.json"), "utf8"));
  expect(await run(folder, process.execPath, "--input-type=module", "-e", script)).toBe(
    `${checksum} ERR_MODULE_NOT_FOUND\n`,
  );
}
