import { zipSync } from "fflate";
import { loadIsland } from "skerry";
import { EXPORT_FORMATS, type ExportFormat, exportIsland } from "skerry/export";
import { download, toFileName } from "../download.js";
import { element } from "../page.js";
import { button, createElement, note, row } from "./dom.js";
import { createJobButton, currentIsland, type JobOptions } from "./job.js";
import type { EditorContext, Panel } from "./panel.js";

const FORMAT_LABELS: Record<ExportFormat, string> = {
  glb: "GLB, with instanced trees",
  png: "Heightmap, 16-bit PNG",
  raw: "Heightmap, 16-bit RAW",
  biomes: "Biome map",
  splat: "Splat maps",
  csv: "Trees, CSV",
  json: "Trees, JSON",
};

/** The editor's Files tab: downloads the level, its exports for other engines, or a save file of its island. */
export function createFilesPanel({ store, preview, showMessage }: EditorContext): Panel {
  const checkboxes = EXPORT_FORMATS.map(() => createElement("input", { type: "checkbox", checked: true }));
  const zipNote = note();
  /** The project's files that the level uses. While the level has an error, that is unknown, so all are included. */
  const referencedFiles = (): [string, Uint8Array][] =>
    [...store.project.files].filter(
      ([path]) => store.problem !== "" || JSON.stringify(store.level).includes(JSON.stringify(path)),
    );

  function downloadLevel(): void {
    const [name, files] = [toFileName(store.level.name), referencedFiles()];
    const level = new TextEncoder().encode(store.project.level);
    if (files.length === 0) download(`${name}.json`, level, showMessage);
    else download(`${name}.zip`, zipSync(packLevel(name, level, files)), showMessage);
  }

  async function downloadSave(options: JobOptions): Promise<string> {
    const island = await currentIsland(preview, options);
    download(`${toFileName(store.level.name)}.skerry`, await island.saveAsync(), showMessage);
    return "";
  }

  async function downloadExports(options: JobOptions): Promise<string> {
    const formats = EXPORT_FORMATS.filter((_, index) => checkboxes[index].checked);
    // Export from a copy, since an edit meanwhile would dispose of the preview's island.
    const island = await loadIsland(await (await currentIsland(preview, options)).saveAsync());
    const files = await exportIsland(island, { formats, ...options }).finally(() => island.dispose());
    const zip = zipSync(Object.fromEntries(files), { level: 1 });
    download(`${toFileName(store.level.name)}-export.zip`, zip, showMessage);
    return [...files.keys()].join(", ");
  }

  const downloadButton = Object.assign(button("Download level", downloadLevel), { className: "primary" });
  return {
    element: createElement(
      "section",
      {},
      createElement("h2", {}, "Level"),
      row(
        downloadButton,
        button("Open…", () => element("files").click()),
      ),
      zipNote,
      note("Or drop a level, a heightmap or a grammar on the page. Undo brings back what you had."),
      createElement("h2", {}, "For another engine"),
      ...EXPORT_FORMATS.map((format, index) =>
        createElement("label", { className: "checkbox" }, checkboxes[index], FORMAT_LABELS[format]),
      ),
      createJobButton("Export", downloadExports),
      createElement("h2", {}, "Save"),
      note("The island itself, for loadIsland. No later change to Skerry's generators can alter it."),
      createJobButton("Download save", downloadSave),
    ),
    refresh(): void {
      const paths = referencedFiles().map(([path]) => path);
      const zipped = paths.length > 0 ? `It comes in a zip, with ${paths.join(", ")}.` : "";
      zipNote.textContent = store.problem ? `It has a mistake, so a game will refuse it. ${zipped}` : zipped;
    },
  };
}

/**
 * The entries of a level's zip. A zip cannot hold a path outside its own folder, so such a file is put beside the
 * level, and the level's reference to it is rewritten.
 */
function packLevel(
  name: string,
  level: Uint8Array,
  files: readonly [string, Uint8Array][],
): Record<string, Uint8Array> {
  const packed = new Map<string, Uint8Array>();
  let text = new TextDecoder().decode(level);
  for (const [path, bytes] of files) {
    const isInside = !/^([/\\]|\w:)|\.\.|\\/.test(path);
    const zipPath = isInside ? path.replace(/^\.\//, "") : `${packed.size + 1}-${path.replace(/.*[/\\]/, "")}`;
    if (!isInside) text = text.replaceAll(JSON.stringify(path), () => JSON.stringify(zipPath));
    packed.set(zipPath, bytes);
  }
  return Object.fromEntries(
    packed.set(packed.has(`${name}.json`) ? `${name}.level.json` : `${name}.json`, new TextEncoder().encode(text)),
  );
}
