import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { findProgram } from "./browser.js";

// Playwright drives only its own build of Firefox, so the page runs its script by itself and posts the result back.

export const NO_FIREFOX = "No Firefox was found. Put one on PATH, or set FIREFOX_PATH.";
const TIMEOUT = 240_000;

export const findFirefox = () => findProgram(["firefox-esr", "firefox"], process.env.FIREFOX_PATH);
/** Headless Firefox has no WebGL. On a virtual display it draws with Mesa's llvmpipe. */
export const findVirtualDisplay = () => findProgram(["xvfb-run"]);

/** Opens a page of a built site, and gives what `work(argument)` resolves to there. */
export async function runInFirefox(folder, page, work, argument, { draws = false } = {}) {
  const program = findFirefox();
  if (!program) throw new Error(NO_FIREFOX);
  const server = serve(folder, scriptFor(work, argument)).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  const profile = createProfile(port);
  const flags = ["--no-remote", "--profile", profile, `http://127.0.0.1:${port}/${page}`];
  const [command, ...words] = draws
    ? [findVirtualDisplay(), "-a", program, ...flags]
    : [program, "--headless", ...flags];
  // In a process group of its own, so that the display can be stopped with it.
  const firefox = spawn(command, words, { stdio: "ignore", detached: draws, env: { ...process.env, HOME: profile } });
  const exited = once(firefox, "exit");
  try {
    const [{ value, error }] = await Promise.race([
      once(server, "result", { signal: AbortSignal.timeout(TIMEOUT) }),
      exited.then(([code]) => [{ error: `it stopped with code ${code}` }]),
    ]);
    if (error) throw new Error(`In Firefox: ${error}`);
    return value;
  } finally {
    if (firefox.exitCode === null) process.kill(draws ? -firefox.pid : firefox.pid);
    await exited;
    server.close().closeAllConnections();
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  }
}

function scriptFor(work, argument) {
  return `<script type="module">
    const post = (result) => fetch("/result", { method: "POST", body: JSON.stringify(result) });
    addEventListener("error", ({ message }) => post({ error: message }));
    addEventListener("load", () =>
      (${work})(${JSON.stringify(argument)}).then((value) => post({ value }), (error) => post({ error: String(error) })));
  </script>`;
}

function serve(folder, script) {
  const server = createServer(async (request, response) => {
    const path = join(folder, request.url);
    if (request.url === "/result") server.emit("result", await json(request));
    else if (!request.url.startsWith("/") || !existsSync(path)) response.writeHead(404);
    else if (path.endsWith(".html"))
      response.writeHead(200, { "content-type": "text/html" }).write(readFileSync(path) + script);
    else response.writeHead(200, { "content-type": "text/javascript" }).write(readFileSync(path));
    response.end();
  });
  return server;
}

/** The test's server is also the proxy and forwards nothing, so Firefox can reach nothing else. */
function createProfile(port) {
  const preferences = {
    "network.proxy.type": 1,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": port,
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": port,
    "network.proxy.failover_direct": false,
    "network.proxy.allow_bypass": false,
    "network.captive-portal-service.enabled": false,
    "network.connectivity-service.enabled": false,
    "network.dns.disablePrefetch": true,
    "network.trr.mode": 5,
    "dom.max_script_run_time": 0,
    "webgl.force-enabled": true,
  };
  const profile = mkdtempSync(join(tmpdir(), "skerry-firefox-"));
  const lines = Object.entries(preferences).map((pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});\n`);
  writeFileSync(join(profile, "user.js"), lines.join(""));
  return profile;
}
