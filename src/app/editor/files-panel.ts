import { zipSync } from "fflate";
import { loadIsland } from "skerry";
import { EXPORT_FORMATS, type ExportFormat, exportIsland } from "skerry/export";
import { download, element, fileNameOf } from "../page.js";
import { button, make, note, row } from "./dom.js";
import { createJob, islandFor, type JobOptions } from "./job.js";
import type { Desk, Panel } from "./panel.js";

const FORMATS: Record<ExportFormat, string> = {
  glb: "GLB, with instanced trees",
  png: "Heightmap, 16-bit PNG",
  raw: "Heightmap, 16-bit RAW",
  biomes: "Biome map",
  splat: "Splat maps",
  csv: "Trees, CSV",
  json: "Trees, JSON",
};

export function createFilesPanel({ bench, preview }: Desk): Panel {
  const boxes = EXPORT_FORMATS.map(() => make("input", { type: "checkbox", checked: true }));
  const named = note();
  const namedFiles = (): [string, Uint8Array][] =>
    [...bench.project.files].filter(
      ([path]) => bench.problem !== "" || JSON.stringify(bench.level).includes(JSON.stringify(path)),
    );

  function downloadLevel(): void {
    const [name, files] = [fileNameOf(bench.level.name), namedFiles()];
    const level = new TextEncoder().encode(bench.project.level);
    if (files.length === 0) download(`${name}.json`, level);
    else download(`${name}.zip`, zipSync(packLevel(name, level, files)));
  }

  async function downloadSave(options: JobOptions): Promise<string> {
    download(`${fileNameOf(bench.level.name)}.skerry`, (await islandFor(preview, options)).save());
    return "";
  }

  async function downloadExports(options: JobOptions): Promise<string> {
    const formats = EXPORT_FORMATS.filter((_, at) => boxes[at].checked);
    // A copy, since an edit meanwhile would replace the preview's.
    const island = await loadIsland((await islandFor(preview, options)).save());
    const files = await exportIsland(island, { formats, ...options }).finally(() => island.dispose());
    download(`${fileNameOf(bench.level.name)}-export.zip`, zipSync(Object.fromEntries(files), { level: 1 }));
    return [...files.keys()].join(", ");
  }

  const save = Object.assign(button("Download level", downloadLevel), { className: "main" });
  return {
    element: make(
      "section",
      {},
      make("h2", {}, "Level"),
      row(
        save,
        button("Open…", () => element("files").click()),
      ),
      named,
      note("Or drop a level, a heightmap or a grammar on the page. Undo brings back what you had."),
      make("h2", {}, "For another engine"),
      ...EXPORT_FORMATS.map((format, at) => make("label", { className: "tick" }, boxes[at], FORMATS[format])),
      createJob("Export", downloadExports),
      make("h2", {}, "Save"),
      note("The island itself, for loadIsland. No later change to Skerry's generators can alter it."),
      createJob("Download save", downloadSave),
    ),
    refresh(): void {
      const paths = namedFiles().map(([path]) => path);
      const zipped = paths.length > 0 ? `It comes in a zip, with ${paths.join(", ")}.` : "";
      named.textContent = bench.problem ? `It has a mistake, so a game will refuse it. ${zipped}` : zipped;
    },
  };
}

/** A zip cannot hold what lies outside its folder, so such a file moves beside the level, which is told of it. */
function packLevel(
  name: string,
  level: Uint8Array,
  files: readonly [string, Uint8Array][],
): Record<string, Uint8Array> {
  const packed = new Map<string, Uint8Array>();
  let text = new TextDecoder().decode(level);
  for (const [path, bytes] of files) {
    const isInside = !/^([/\\]|\w:)|\.\.|\\/.test(path);
    const place = isInside ? path.replace(/^\.\//, "") : `${packed.size + 1}-${path.replace(/.*[/\\]/, "")}`;
    if (!isInside) text = text.replaceAll(JSON.stringify(path), () => JSON.stringify(place));
    packed.set(place, bytes);
  }
  return Object.fromEntries(
    packed.set(packed.has(`${name}.json`) ? `${name}.level.json` : `${name}.json`, new TextEncoder().encode(text)),
  );
}
