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

const library: ViteUserConfig = {
  ...shared,
  plugins: [trimShaders],
  // An inlined worker is a string, which a host's minifier cannot see into.
  worker: { rolldownOptions: { output: { minify: true } } },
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

const app: ViteUserConfig = {
  ...shared,
  base: "./",
  plugins: [bindImports()],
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

export default defineConfig(({ mode }) => (mode === "library" ? library : app));
