import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { emptyGame, expectToWorkWithoutBabylon } from "../support/games.js";

const game = emptyGame();

test("the last commit installs from a git URL, with its command, its app and its types", async () => {
  await game.install(`git+${pathToFileURL(process.cwd())}`);
  await expectToWorkWithoutBabylon(game);
  for (const file of ["app/index.html", "types/src/index.d.ts"])
    expect(existsSync(join(game.folder, "node_modules/skerry/dist", file)), file).toBe(true);
}, 400_000);
