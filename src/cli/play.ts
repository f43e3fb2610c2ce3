import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { requireWhole } from "../core/arguments.js";
import { readLevelFile } from "./open-level.js";
import { serveLevel } from "./play/server.js";

/** The app is built beside the command. */
const APP_FOLDER = join(dirname(fileURLToPath(import.meta.url)), "app");

/** `skerry play`: serves the app with a level, until the process is stopped. */
export async function play(name: string, { port }: { readonly port: number }): Promise<void> {
  requireWhole("play", "--port", port, 0, 65_535);
  const file = await readLevelFile(name);
  const { url } = await serveLevel(APP_FOLDER, file, port);
  console.log(`Open ${url}\nReload the page to see an edit to ${file.path}. Ctrl+C stops the server.`);
}
