import { readFileSync, writeFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { beforeAll, expect } from "vitest";
import { parseMap, parseScenario, playScenario, scoreScenario } from "../../src/elements/index.js";
import { createIsland, loadIsland, parseLevel } from "../../src/index.js";
import { openPage } from "../support/browser.js";
import { browserSuite } from "../support/browser-suite.js";
import { editorDriver } from "../support/editor.js";
import { STIRRED_LEVEL, stir } from "../support/stir.js";

const suite = browserSuite("editor", ["index.html"]);
const SCREEN = { width: 900, height: 700 };
const NAME = '<img src=x onerror="alert(1)">=1+1';
const LEVEL = `{
  // Keep me.
  "name": ${JSON.stringify(NAME)},
  "terrain": { "size": 256, "spacing": 2, "height": 12, "coast": { "raggedness": 0.2 }, "lakes": { "enabled": false }, "streams": { "enabled": false } },
  "forest": { "age": 60 },
  "fauna": { "counts": { "gull": 0, "fish": 0, "goat": 0 } },
}`;

const publish = (name, text) => writeFileSync(`${suite.folder}/${name}`, text);
beforeAll(() => suite.folder && publish("small.json", LEVEL));

async function edit() {
  const { page, problems } = await openPage(suite.browser, `${suite.url}?level=small.json&edit&quality=low`, SCREEN);
  const editor = editorDriver(page);
  await editor.ready();
  return { page, problems, editor };
}

suite.test(
  "a designer edits terrain, draws and solves a fire path, undoes and reloads, and the download is the same island in Node",
  async () => {
    const { page, problems, editor } = await edit();
    const untouched = await editor.checksum();
    await page.getByLabel("Live preview").uncheck();
    await editor.click("Raise");
    await editor.drag([590, 360], [640, 340]);
    await editor.click("Paths");
    for (const point of [
      [680, 380],
      [720, 330],
      [770, 350],
    ])
      await editor.drag(point);
    await editor.drag([770, 350], [765, 320]);
    // Where a click lands depends on how far the camera has eased, so the places are then typed.
    for (const [stop, values] of [
      [1, [-20, -10, 1]],
      [2, [5, 5, 15]],
      [3, [30, 0, 30]],
    ])
      for (const [at, column] of ["x", "z", "time"].entries())
        await page.getByLabel(`fire 1.${stop} ${column}`).fill(String(values[at]));
    await editor.click("Solve");
    expect(Number.parseInt(await page.locator("#score", { hasText: "preserved" }).textContent(), 10)).toBeGreaterThan(
      70,
    );
    const solved = await editor.checksum();

    await editor.click("Paint");
    await editor.click("Lower");
    await editor.drag([560, 300]);
    expect(await editor.checksum()).not.toBe(solved);
    await page.keyboard.press("Control+z");
    await page.waitForTimeout(1500);
    await page.reload();
    await editor.ready();
    expect([await editor.checksum(), await page.getByRole("button", { name: "Redo" }).isEnabled()]).toEqual([
      solved,
      true,
    ]);

    await editor.click("Files");
    const { name, bytes } = await editor.download("Download level");
    const level = parseLevel(bytes);
    expect(name).toBe("img-src-x-onerror-alert-1-1-1.json");
    expect(String(bytes)).toContain("// Keep me.");
    expect(solved).not.toBe(untouched);
    expect([
      level.terrain.strokes.map(({ brush }) => brush),
      level.elements.paths[0].waypoints.length,
      level.elements.paths[0].waypoints[2].seconds,
    ]).toEqual([["raise"], 3, 30]);
    expect((await createIsland(level)).checksum()).toBe(solved);
    expect((await loadIsland((await editor.download("Download save")).bytes)).checksum()).toBe(solved);
    expect([await page.title(), await page.locator("img[src=x]").count(), problems]).toEqual([
      `${NAME} · Skerry editor`,
      0,
      [],
    ]);
    await page.close();
  },
);

suite.test(
  "settings, placed things, grammars and the study map all reach their files, and mistakes show where they are",
  async () => {
    const { page, problems, editor } = await edit();
    await editor.click("Settings");
    await page.getByText("terrain", { exact: true }).click();
    await page.locator('[name="terrain.size"]').fill("[4096, 4096]");
    await page.keyboard.press("Enter");
    await editor.click("Cancel");
    expect([
      await page.locator("#status").textContent(),
      await page.evaluate(() => window.skerry.island.bounds.maxX),
    ]).toEqual(["The island is behind the level.", 128]);
    await editor.click("Undo");
    await page.getByLabel("Live preview").uncheck();
    await page.locator('[name="terrain.boulders"]').fill("9");
    await page.keyboard.press("Enter");
    expect(await page.locator(".settings p.problem:visible").textContent()).toBe(
      "must be a number from 0 to 3, but it is 9.",
    );
    await editor.click("Text");
    expect(await page.locator(".cm-lintRange-error").textContent()).toBe('"boulders"');
    await editor.click("Undo");

    await page.getByLabel("Start from").selectOption("juniper.lsys");
    await page.locator(".cm-content").press("Control+Home");
    await page.keyboard.type("angle: )\n");
    await page.locator(".cm-lint-marker-error").waitFor();
    expect(await page.locator(".text-panel p.problem").textContent()).toMatch(/line 1, column \d/i);
    await editor.click("Undo");

    await editor.click("Paint");
    for (const [tool, x] of [
      ["Tree", 600],
      ["Animals", 630],
      ["Wind", 560],
      ["Forest", 660],
      ["Clear", 530],
    ]) {
      await editor.click(tool);
      await editor.drag([x, 350]);
    }
    await editor.click("Erase");
    await editor.drag([630, 350]);

    await editor.click("Paths");
    await editor.click("On a study map");
    const text = "W1 B(1,1,1,1)-(8,3,1,25) F(2,9,0,5)-(9,10,0,30)";
    await page.getByLabel("Scenario").fill(text);
    await editor.click("Solve");
    await page.locator("#score", { hasText: /^(9\d|100)% preserved/ }).waitFor();
    const solved = parseMap((await editor.download("Download map")).bytes);
    expect(
      scoreScenario(parseScenario(text), playScenario(solved, parseScenario(text)), solved).preserved,
    ).toBeGreaterThan(0.9);
    await editor.click("Cells");
    await page.getByLabel("Show").selectOption("wetness");
    const { x, y, width } = await page.getByLabel("Design").boundingBox();
    await editor.drag([x + (4.5 * width) / 12, y + 2], [x + (4.5 * width) / 12, y + (5.5 * width) / 12]);
    const { wetness } = parseMap((await editor.download("Download map")).bytes).cells;
    expect([0, 1, 2, 3, 4, 5].map((row) => wetness[12 * row + 4])).toEqual(Array(6).fill(500));

    await editor.click("Files");
    const zip = await editor.download("Download level");
    const files = unzipSync(zip.bytes);
    const { forest, fauna, wind, plants } = parseLevel(files[zip.name.replace(".zip", ".json")]);
    expect(
      [forest.trees, fauna.groups, wind.zones.placed, forest.densities, forest.exclusions].map(({ length }) => length),
    ).toEqual([1, 0, 1, 1, 1]);
    expect(strFromU8(files[plants.juniper])).toBe(readFileSync("assets/plants/juniper.lsys", "utf8"));
    for (const label of ["GLB", "Splat"]) await page.getByLabel(label).uncheck();
    expect(Object.keys(unzipSync((await editor.download("Export")).bytes))).toEqual(
      expect.arrayContaining(["heightmap.png", "trees.csv"]),
    );

    await editor.drop({ "other.json": Buffer.from('\ufeff{ "name": "Øy" }', "utf16le") });
    expect(await page.title()).toBe("Øy · Skerry editor");
    await editor.drop({ [zip.name]: zip.bytes });
    expect([(await editor.download("Download level")).name, problems]).toEqual([zip.name, []]);
    await page.close();
  },
);

suite.test(
  "a save in mid-flight and mid-fire goes on in Node as in Chromium, and a bad one leaves the game running",
  async () => {
    publish("stirred.json", JSON.stringify(STIRRED_LEVEL));
    const { page, problems } = await openPage(
      suite.browser,
      `${suite.url}?level=stirred.json&view=aerial&quality=low`,
      { width: 420, height: 420 },
    );
    const editor = editorDriver(page);
    await editor.ready();
    await page.evaluate(`skerry.view.paused = true; (${stir})(skerry.island, 5)`);
    await page.keyboard.press("h");
    const { bytes } = await editor.download("Save");
    const loaded = await loadIsland(bytes);
    expect(loaded.fires().length).toBeGreaterThan(0);
    expect(loaded.aeroplanes()).toHaveLength(1);
    loaded.advance(60);
    await page.evaluate(() => window.skerry.island.advance(60));
    expect(await editor.checksum()).toBe(loaded.checksum());

    await editor.drop({ "cut.skerry": bytes.subarray(0, 900) });
    expect([await page.locator("#message").textContent(), await editor.checksum()]).toEqual([
      expect.stringContaining("truncated"),
      loaded.checksum(),
    ]);
    await editor.drop({ "island.skerry": bytes });
    expect(await page.locator("#mode-name").textContent()).toBe("Flying");
    expect(await page.evaluate(() => window.skerry.island.time)).toBeLessThan(30);
    await page.keyboard.press("l");
    await editor.upToDate();
    await editor.click("Play");
    await page.locator("#mode-name", { hasText: "Walking" }).waitFor();
    expect(problems).toEqual([]);
    await page.close();
  },
);

suite.test("neither a link nor its level can make the page fetch from another origin", async () => {
  // Another name for the test's own server.
  const elsewhere = suite.url.replace("127.0.0.1", "localhost");
  const paths = [
    `${elsewhere}h.png`,
    `${elsewhere.replace("http:", "")}h.png`,
    `${elsewhere.replace("http://", "\\\\")}h.png`,
  ];
  for (const [index, file] of paths.entries())
    publish(`far-${index}.json`, JSON.stringify({ terrain: { heightmap: { file } } }));
  const { page, problems } = await openPage(suite.browser, `${suite.url}?level=${elsewhere}small.json`);
  const failure = () => page.evaluate(() => window.skerry.ready.catch(({ message }) => message));
  expect(await failure()).toMatch(/is not on this site/);
  for (const index of paths.keys()) {
    await page.goto(`${suite.url}?level=far-${index}.json`);
    expect(await failure()).toMatch(/is not on this site/);
  }
  expect(problems.filter((problem) => problem.includes("Outside request"))).toEqual([]);
  await page.close();
});
