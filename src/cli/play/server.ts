import { once } from "node:events";
import { createServer, type IncomingMessage, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { messageOf, SkerryError } from "../../core/errors.js";
import { readBytes } from "../files.js";
import type { LevelFile } from "../open-level.js";
import { appRoutes, type Routes } from "./app-routes.js";
import { type LevelSite, openLevelSite } from "./level-routes.js";

const LOOPBACK = "127.0.0.1";
/** A site elsewhere can point a name of its own at this computer, but its requests then carry that name. */
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;

const BYTES = "application/octet-stream";
const APP_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".wasm": "application/wasm",
};
const HEADERS = {
  Allow: "GET, HEAD",
  "Cache-Control": "no-store",
  "Cross-Origin-Resource-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
};
const LISTEN_CAUSES: Record<string, string> = {
  EADDRINUSE: "another program is using it",
  EACCES: "permission is denied",
};

interface Answer {
  readonly status: number;
  readonly type: string;
  readonly body: Uint8Array;
}

/** Serves the app and one level's files on loopback. `url` opens that level in the app. */
export async function serveLevel(
  appFolder: string,
  file: LevelFile,
  port: number,
): Promise<{ url: string; server: Server }> {
  const app = appRoutes(appFolder);
  const level = await openLevelSite(file, app);
  const server = createServer(async (request, response) => {
    const { status, type, body } = await answer(request, app, level).catch(report);
    response.writeHead(status, { ...HEADERS, "Content-Type": type, "Content-Length": body.length }).end(body);
  });
  await once(server.listen(port, LOOPBACK), "listening").catch((error: NodeJS.ErrnoException) => {
    const cause = LISTEN_CAUSES[error.code ?? ""] ?? error.message;
    const remedy = "Choose another with --port, or use --port 0 for any that is free.";
    throw new SkerryError("invalid-argument", `Cannot listen on port ${port}: ${cause}. ${remedy}`, { cause: error });
  });
  const query = encodeURIComponent(level.path.slice(1)).replaceAll("%2F", "/");
  return { url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/?level=${query}`, server };
}

async function answer({ method, url = "", headers }: IncomingMessage, app: Routes, level: LevelSite): Promise<Answer> {
  if (!OWN_HOST.test(headers.host ?? "")) return refusal(403, `Open this page as ${LOOPBACK} or localhost.`);
  if (method !== "GET" && method !== "HEAD") return refusal(405, "Files can only be read.");
  const [path] = url.split("?");
  const own = app.get(path);
  if (own) return { status: 200, type: APP_TYPES[extname(own)] ?? BYTES, body: await readBytes(own) };
  const named = (await level.routes()).get(path);
  if (!named) return refusal(404, "Only the app, the level and the files that it names are served.");
  // Always as plain bytes, so that a file of the level's never runs as a page.
  return { status: 200, type: BYTES, body: await readBytes(named) };
}

/** The cause goes to the terminal, since it names paths on this computer. */
function report(error: unknown): Answer {
  console.error(`skerry: ${messageOf(error)}`);
  const isMissing = error instanceof SkerryError && error.code === "unreadable-file";
  return refusal(isMissing ? 404 : 500, "The file cannot be served. The terminal says why.");
}

function refusal(status: number, message: string): Answer {
  return { status, type: "text/plain; charset=utf-8", body: Buffer.from(`${message}\n`) };
}
