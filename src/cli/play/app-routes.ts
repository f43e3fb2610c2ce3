import { existsSync, readdirSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { SkerryError } from "../../core/errors.js";

/** File paths by exact URL path. No requested path is ever joined to a folder, which rules out path traversal. */
export type Routes = ReadonlyMap<string, string>;

/** A route for every file of the built app in `folder`. */
export function appRoutes(folder: string): Routes {
  const page = join(folder, "index.html");
  if (!existsSync(page))
    throw new SkerryError("unreadable-file", `There is no app in ${folder}. In a clone, run \`npm run build\` first.`);
  const routes = new Map([["/", page]]);
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    const file = join(entry.parentPath, entry.name);
    if (entry.isFile()) routes.set(`/${relative(folder, file).split(sep).map(encodeURIComponent).join("/")}`, file);
  }
  return routes;
}
