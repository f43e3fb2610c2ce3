// Bundles a TypeScript script and runs it. A module runner would wrap each import in a getter,
// which slows hot loops severalfold and would make the benchmark meaningless.
import { basename, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "vite";

const [entry] = process.argv.splice(2, 1);
const outDir = resolve("node_modules/.cache/skerry", basename(entry, ".ts"));
await build({
  logLevel: "error",
  build: { ssr: entry, outDir, emptyOutDir: true, rolldownOptions: { output: { entryFileNames: "script.js" } } },
});
await import(pathToFileURL(resolve(outDir, "script.js")).href);
