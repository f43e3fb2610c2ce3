import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseUrlOptions } from "../../src/app/address.js";
import { LEVELS } from "../../src/app/levels.js";
import { parseStudioUrlOptions } from "../../src/app/studio/address.js";
import { GRAMMARS } from "../../src/app/studio/files.js";
import { VIEWPOINTS } from "../../src/app/views/viewpoints.js";
import { readPinned } from "./files.js";

const PARAMETERS = JSON.parse(readPinned("url-parameters.json"));

const pairsOf = (page) =>
  Object.entries(PARAMETERS[page]).flatMap(([name, values]) => values.map((value) => [name, value]));

/** Each export and command in a surface.txt, and each of its members and flags, as a line of its own. */
function namesIn(surface) {
  return surface.split("\n").flatMap((line) => {
    const [owner] = line.split(/ \{| takes | --/);
    const members =
      line
        .slice(owner.length)
        .replace(/takes \d+/, "")
        .match(/[^\s{}]+/g) ?? [];
    return [owner, ...members.map((member) => `${owner} ${member}`)];
  });
}

test("no released export, member, command or flag is gone", () => {
  const today = new Set(namesIn(readFileSync("tests/package/surface.txt", "utf8")));
  expect(namesIn(readPinned("surface.txt").toString()).filter((name) => !today.has(name))).toEqual([]);
});

test.each(pairsOf("index.html"))("the app still takes ?%s=%s", (name, value) => {
  const read = { edit: { isEditing: true }, overlay: { overlays: [value] }, time: { time: Number(value) } };
  expect(parseUrlOptions(`?${name}=${value}`)).toMatchObject({ warnings: [], ...(read[name] ?? { [name]: value }) });
});

test.each(pairsOf("swarm.html"))("the studio still takes ?%s=%s", (name, value) => {
  expect(parseStudioUrlOptions(`?${name}=${value}`)).toMatchObject({ [name]: value });
});

test("every level, view and grammar that a released URL could name is still there", () => {
  expect([...LEVELS.keys()]).toEqual(expect.arrayContaining(PARAMETERS["index.html"].level));
  expect([...VIEWPOINTS.keys()]).toEqual(expect.arrayContaining(PARAMETERS["index.html"].view));
  expect([...GRAMMARS.keys()]).toEqual(expect.arrayContaining(PARAMETERS["swarm.html"].grammar));
});
