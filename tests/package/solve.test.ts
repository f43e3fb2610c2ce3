import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parseMap, parseScenario, playScenario, scoreScenario, solveScenario } from "../../src/elements/index.js";
import { builtPackage } from "../support/package.js";

const { root, folder, run } = builtPackage("solve");
const read = (path) => readFileSync(join(folder, path));
const TEXT = "W0 B(1,1,1,1)-(3,3,1,10) F(7,5,1,17)-(3,7,1,32)";

test("it prints the scores, and writes a map that replays to them and a picture", () => {
  expect(run("solve", ...TEXT.split(" ")).stdout).toMatch(
    /Scenario 1 +100.0% +100.0% +0.0%\nWrote map.json and playback.svg to skerry-solve/,
  );
  const [map, scenario] = [parseMap(read("skerry-solve/map.json")), parseScenario(TEXT)];
  expect(scoreScenario(scenario, playScenario(map, scenario), map)).toEqual({ preserved: 1, onTime: 1, spill: 0 });
  expect(String(read("skerry-solve/playback.svg"))).toContain("Water: playback");
  expect(run("solve", TEXT).stderr).toContain("--force");
});

test("a file of scenarios gives a map for each and their mean, and one fault stops it before any is written", () => {
  writeFileSync(join(folder, "two.txt"), `# two\r\n${TEXT}\r\nW0 B(0,0,1,5)-(11,0,1,7)\r\n`);
  expect(run("solve", "two.txt", "--out", "none")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^skerry: Scenario 2: .*\(11, 0\) is off the map of 8 × 8.*\n$/),
  });
  const { score, scenarios } = JSON.parse(run("solve", "two.txt", "--width", "12", "--out", "two", "--json").stdout);
  expect([
    score.preserved,
    scenarios[1].warnings.length,
    existsSync(join(folder, "two/map-2.json")),
    existsSync(join(folder, "none")),
  ]).toEqual([0.75, 1, true, false]);
});

test("the built package breeds on Node's threads, and finds what one thread does", async () => {
  const [text, options] = [
    "W0 F(0,0,0,30)-(3,2,0,45)",
    { width: 4, height: 3, method: "genetic", population: 20, generations: 3 },
  ];
  const script = `
    import { parseScenario, solveScenario } from ${JSON.stringify(join(root, "dist/elements.js"))};
    let threads = 0;
    process.on("worker", () => threads++);
    const { map } = await solveScenario(parseScenario("${text}"), ${JSON.stringify(options)});
    console.log(JSON.stringify({ map, hasThreads: threads > 0, hasStandIn: "Worker" in globalThis }));`;
  const { stdout } = spawnSync(process.execPath, ["--input-type=module", "-e", script], { encoding: "utf8" });
  expect(JSON.parse(stdout)).toEqual({
    map: (await solveScenario(parseScenario(text), options)).map,
    hasThreads: true,
    hasStandIn: false,
  });
});
