import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "vite";

/** Each goes in ahead of what is there, so that the index of every later entry moves. */
const ADDITIONS = [
  ["terrain/biomes.ts", /(?=\{ name: "beach")/, '{ name: "lava", colour: "#201010", soil: 0 }, '],
  ["forest/species.ts", /(?=pine, spruce)/, '{ ...pine, name: "palm" }, '],
  ["fauna/species/built-in.ts", /(?=gull, fish)/, '{ ...goat, name: "boar", population: 0 }, '],
  ["fauna/activities.ts", /(?="fleeing",)/, '"sleeping", '],
  ["fauna/activities.ts", /(?=FLEEING,)/, "SLEEPING, "],
  ["forest/components.ts", /(?=born: floats\(\))/, "moss: floats(), "],
  ["fauna/components.ts", /^/, 'import { withDefaults } from "../core/entities.js";'],
  [
    "fauna/components.ts",
    /Motion: \{ (speed: floats.*) \},/,
    "Motion: withDefaults({ stamina: floats(), $1 }, { stamina: 0.75 }),",
  ],
];

/** Builds Skerry as a later release might be: with one more built-in biome, tree, animal and activity, and two more columns. */
export async function buildLaterRelease() {
  const pending = new Set(ADDITIONS);
  const transform = (source, id) => {
    let code = source;
    for (const addition of ADDITIONS) {
      const [file, pattern, replacement] = addition;
      if (!id.endsWith(`/src/${file}`) || !pattern.test(code)) continue;
      code = code.replace(pattern, replacement);
      pending.delete(addition);
    }
    return code === source ? undefined : code;
  };
  const outDir = resolve("node_modules/.cache/skerry/later-release");
  await build({
    logLevel: "error",
    plugins: [{ name: "later-release", enforce: "pre", transform }],
    build: { ssr: "src/index.ts", outDir, emptyOutDir: true },
  });
  if (pending.size > 0) throw new Error(`These no longer match the source: ${[...pending].join("; ")}`);
  return import(pathToFileURL(resolve(outDir, "index.js")).href);
}
