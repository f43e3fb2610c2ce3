import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { readLevelFile } from "../../src/cli/open-level.js";
import { serveLevel } from "../../src/cli/play/server.js";
import { refusal } from "../support/islands.js";

const folder = mkdtempSync(join(tmpdir(), "skerry-play-"));
afterAll(() => rmSync(folder, { recursive: true }));

function write(path, contents) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), typeof contents === "string" ? contents : JSON.stringify(contents));
  return join(folder, path);
}

write("app/index.html", "<title>app</title>");
write("app/assets/main.js", "start()");
write("game/levels/notes.txt", "private");
write("game/levels/elm.json", { name: "elm" });

async function serve(level, { name = "bay.json", port = 0, app = "app" } = {}) {
  const file = await readLevelFile(write(`game/levels/${name}`, level));
  const { url, server } = await serveLevel(join(folder, app), file, port);
  onTestFinished(() => void server.close());
  const levelUrl = new URL(new URL(url).searchParams.get("level"), url);
  /** Sends the path as it is written, which `fetch` would not. */
  const ask = (path, options) =>
    new Promise((resolve, reject) => {
      const sent = request(
        { host: "127.0.0.1", port: levelUrl.port, path, agent: false, ...options },
        async (response) => {
          resolve({
            status: response.statusCode,
            headers: response.headers,
            body: (await response.toArray()).join(""),
          });
        },
      );
      sent.on("error", reject).end();
    });
  const askNamed = (path) => ask(new URL(path.split(/[\\/]/).map(encodeURIComponent).join("/"), levelUrl).pathname);
  return { url, levelUrl, server, ask, askNamed };
}

test("it listens on loopback, and serves the app and the level", async () => {
  const { url, server, ask } = await serve({ seed: 7 });
  expect(server.address().address).toBe("127.0.0.1");
  expect(url).toBe(`http://127.0.0.1:${server.address().port}/?level=level/bay.json`);
  expect(await ask("/?level=level/bay.json")).toMatchObject({ status: 200, body: "<title>app</title>" });
  expect((await ask("/assets/main.js")).headers["content-type"]).toBe("text/javascript; charset=utf-8");
  expect(await ask("/level/bay.json")).toMatchObject({ body: '{"seed":7}', headers: { "cache-control": "no-store" } });
  expect(await ask("/level/bay.json", { method: "HEAD" })).toMatchObject({
    body: "",
    headers: { "content-length": "10" },
  });
});

test("each named file is at the address that the page works out, wherever it lies", async () => {
  const species = ["../../assets/main.json", "kinds\\Å #1?%.json", write("elsewhere/ash.json", { name: "ash" })];
  write("assets/main.json", { name: "yew" });
  write("game/levels/kinds/Å #1?%.json", { name: "fir" });
  write("game/lattice.txt", "1 2\n3 4");
  write("game/levels/fir.lsys", "axiom: F");
  const terrain = { diamondSquare: { lattice: "./../lattice.txt" } };
  const level = { terrain, forest: { species }, plants: { fir: "fir.lsys" } };
  const { levelUrl, ask, askNamed } = await serve(level, { name: "my ö&.jsonc" });
  expect(levelUrl.pathname).toBe("/level/_/_/my%20%C3%B6%26.jsonc.json");
  expect(JSON.parse((await ask(levelUrl.pathname)).body)).toEqual(level);
  const answers = await Promise.all([...species, "./../lattice.txt", "fir.lsys"].map(askNamed));
  expect(answers.map(({ body }) => body)).toEqual([
    '{"name":"yew"}',
    '{"name":"fir"}',
    '{"name":"ash"}',
    "1 2\n3 4",
    "axiom: F",
  ]);
  expect(answers[4].headers).toMatchObject({
    "content-type": "application/octet-stream",
    "x-content-type-options": "nosniff",
  });
});

test("nothing else is served, nor to another host name, nor by another method", async () => {
  const { ask, levelUrl } = await serve({});
  const paths = [
    "/level/notes.txt",
    "/level/",
    "/assets/",
    "/../game/levels/notes.txt",
    "/%2e%2e/game/levels/notes.txt",
    "/%",
  ];
  for (const path of [...paths, encodeURI(join(folder, "game/levels/notes.txt"))])
    expect((await ask(path)).status).toBe(404);
  for (const [host, status] of [
    ["localhost", 200],
    ["other.test", 403],
    ["localhost.other.test", 403],
  ])
    expect((await ask(levelUrl.pathname, { headers: { host: `${host}:${levelUrl.port}` } })).status).toBe(status);
  expect(await ask(levelUrl.pathname, { method: "PUT" })).toMatchObject({
    status: 405,
    headers: { allow: "GET, HEAD" },
  });
});

test("what is served follows edits, and a level that an edit has broken still reaches the page", async () => {
  const { askNamed } = await serve({});
  expect((await askNamed("elm.json")).status).toBe(404);
  write("game/levels/bay.json", { forest: { species: ["elm.json"] } });
  expect((await askNamed("elm.json")).body).toBe('{"name":"elm"}');
  write("game/levels/elm.json", { name: "wych" });
  expect((await askNamed("elm.json")).body).toBe('{"name":"wych"}');
  write("game/levels/bay.json", "{ broken");
  expect([(await askNamed("bay.json")).body, (await askNamed("elm.json")).status]).toEqual(["{ broken", 404]);
});

test.each([
  [{ terrain: { sise: 1 } }, {}, /bay.json cannot be used.\nterrain.sise/],
  [{ terrain: { heightmap: { file: "gone.png" } } }, {}, /terrain.heightmap.file: Cannot read .*gone.png/],
  [{ plants: { pine: "notes.txt" } }, {}, /plants.pine: notes.txt/],
  [{ forest: { species: ["elm.json"] } }, { name: "elm" }, /names elm.json, which has no address/],
  [{}, { app: "unbuilt" }, /npm run build/],
])("%j %j is refused before it listens", async (level, options, message) => {
  expect((await refusal(() => serve(level, options))).message).toMatch(message);
});

test("a busy port is refused by name", async () => {
  const { port } = (await serve({})).server.address();
  expect((await refusal(() => serve({}, { port }))).message).toContain(
    `port ${port}: another program is using it. Choose`,
  );
});
