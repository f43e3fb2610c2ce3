import { resolve } from "node:path";
import { defineConfig, type Plugin, type ViteUserConfig } from "vitest/config";
import manifest from "./package.json" with { type: "json" };
import { bindImports } from "./tests/support/bind-imports.js";

const source = (path: string): string => resolve(import.meta.dirname, "src", path);

// The app and the examples import "skerry" by name, as any host game does.
const shared: ViteUserConfig = {
  resolve: {
    alias: [
      { find: /^skerry$/, replacement: source("index.ts") },
      { find: /^skerry\/(\w+)$/, replacement: source("$1/index.ts") },
    ],
  },
};

const packages = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

/** A shader is a string, so a host's minifier would leave its comments and indents in. */
const trimShaders: Plugin = {
  name: "trim-shaders",
  enforce: "pre",
  transform: (code) =>
    code.replace(/\/\* glsl \*\/ `[^`]*`/g, (shader) =>
      shader
        .replace(/\/\/ .*/g, "")
        .replace(/^ +| +$/gm, "")
        .replace(/\n+/g, "\n")
        .replace(/^[^#$\n]+$/gm, (line) => line.replace(/ ([=*/<>?:{]) |(,) /g, "$1$2")),
    ),
};

/** A setting's description goes into the JSON Schemas and the manual, which are made from the source. No game reads it. */
const dropDescriptions: Plugin = {
  name: "drop-descriptions",
  enforce: "pre",
  transform: (code) =>
    code.includes('core/settings.js"')
      ? code.replace(
          /(\bdescription:|\b(?:described|section|setting|optionalSetting|listSetting)\()\s*"[^"\\]*"/g,
          '$1""',
        )
      : undefined,
};

/** A page with no charset reads its scripts as Latin-1, which would garble any other character. */
const asciiOnly: Plugin = {
  name: "ascii-only",
  enforce: "post",
  generateBundle(_options, files): void {
    const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
    for (const file of Object.values(files))
      if (file.type === "chunk") file.code = file.code.replace(/[\u0080-\uffff]/g, escaped);
  },
};

const library: ViteUserConfig = {
  ...shared,
  plugins: [trimShaders, dropDescriptions, asciiOnly],
  // An inlined worker is a string, which a host's minifier cannot see into.
  worker: { plugins: () => [dropDescriptions], rolldownOptions: { output: { minify: true } } },
  build: {
    minify: false,
    lib: {
      formats: ["es"],
      entry: {
        index: source("index.ts"),
        babylon: source("babylon/index.ts"),
        elements: source("elements/index.ts"),
        export: source("export/index.ts"),
        forest: source("forest/index.ts"),
        havok: source("havok/index.ts"),
        lsystem: source("lsystem/index.ts"),
        steering: source("steering/index.ts"),
        swarm: source("swarm/index.ts"),
        cli: source("cli/main.ts"),
      },
    },
    rolldownOptions: { external: [/^node:/, new RegExp(`^(${packages.join("|")})(/|$)`)] },
  },
};

/** For pages with no bundler: one script that needs the `BABYLON` global, and one module that needs an import map. */
const bundles: ViteUserConfig = {
  ...library,
  build: {
    outDir: "dist/bundles",
    lib: {
      entry: source("bundle.ts"),
      name: "Skerry",
      formats: ["iife", "es"],
      fileName: (format) => (format === "es" ? "skerry.module.js" : "skerry.js"),
    },
    rolldownOptions: {
      external: [/^@babylonjs\//],
      output: { globals: () => "BABYLON", codeSplitting: false, minify: true },
    },
  },
};

const app: ViteUserConfig = {
  ...shared,
  base: "./",
  plugins: [bindImports(), asciiOnly],
  build: { outDir: "dist/app", chunkSizeWarningLimit: 2000, rolldownOptions: { input: ["index.html", "swarm.html"] } },
  test: {
    include: ["tests/**/*.test.ts"],
    setupFiles: ["tests/support/setup.ts"],
    maxWorkers: 2,
    // The source has no module-level state, so files can share what is already loaded and compiled.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
};

export default defineConfig(({ mode }) => ({ library, bundles })[mode] ?? app);
