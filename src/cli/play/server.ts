import { once } from "node:events";
import { createServer, type IncomingMessage, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { messageOf, SkerryError } from "../../core/errors.js";
import { readBytes } from "../files.js";
import type { LevelFile } from "../open-level.js";
import { appRoutes, type Routes } from "./app-routes.js";
import { createLevelRouter, type LevelRouter } from "./level-routes.js";

const LOOPBACK = "127.0.0.1";
/** Guards against DNS rebinding: a site can point its own name at this computer, but `Host` then carries that name. */
const LOCAL_HOST_HEADER = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;

const BINARY_MIME_TYPE = "application/octet-stream";
const MIME_TYPES: Record<string, string> = {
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
const LISTEN_ERROR_DESCRIPTIONS: Record<string, string> = {
  EADDRINUSE: "another program is using it",
  EACCES: "permission is denied",
};

interface HttpResponse {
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
  const level = await createLevelRouter(file, app);
  const server = createServer(async (request, response) => {
    const { status, type, body } = await handleRequest(request, app, level).catch(handleError);
    response.writeHead(status, { ...HEADERS, "Content-Type": type, "Content-Length": body.length }).end(body);
  });
  await once(server.listen(port, LOOPBACK), "listening").catch((error: NodeJS.ErrnoException) => {
    const cause = LISTEN_ERROR_DESCRIPTIONS[error.code ?? ""] ?? error.message;
    const remedy = "Choose another with --port, or use --port 0 for any that is free.";
    throw new SkerryError("invalid-argument", `Cannot listen on port ${port}: ${cause}. ${remedy}`, { cause: error });
  });
  const query = encodeURIComponent(level.path.slice(1)).replaceAll("%2F", "/");
  return { url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/?level=${query}`, server };
}

async function handleRequest(
  { method, url = "", headers }: IncomingMessage,
  app: Routes,
  level: LevelRouter,
): Promise<HttpResponse> {
  if (!LOCAL_HOST_HEADER.test(headers.host ?? ""))
    return errorResponse(403, `Open this page as ${LOOPBACK} or localhost.`);
  if (method !== "GET" && method !== "HEAD") return errorResponse(405, "Files can only be read.");
  const [path] = url.split("?");
  const appFile = app.get(path);
  if (appFile)
    return { status: 200, type: MIME_TYPES[extname(appFile)] ?? BINARY_MIME_TYPE, body: await readBytes(appFile) };
  const levelFile = (await level.routes()).get(path);
  if (!levelFile) return errorResponse(404, "Only the app, the level and the files that it names are served.");
  // Always as plain bytes, so that the browser never runs a level's file as a page.
  return { status: 200, type: BINARY_MIME_TYPE, body: await readBytes(levelFile) };
}

/** The cause goes to the terminal and not to the browser, since it names paths on this computer. */
function handleError(error: unknown): HttpResponse {
  console.error(`skerry: ${messageOf(error)}`);
  const isMissing = error instanceof SkerryError && error.code === "unreadable-file";
  return errorResponse(isMissing ? 404 : 500, "The file cannot be served. The terminal says why.");
}

function errorResponse(status: number, message: string): HttpResponse {
  return { status, type: "text/plain; charset=utf-8", body: Buffer.from(`${message}\n`) };
}
