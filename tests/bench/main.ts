import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { printTable } from "./report.js";

// Each is loaded only when asked for, so that a probe's memory is not that of Babylon and a browser driver.
const BENCHES = {
  creation: async () => (await import("./island.js")).benchCreation(),
  step: async () => (await import("./island.js")).benchStep(),
  terrain: async () => (await import("./terrain.js")).benchTerrain(),
  growth: async () => (await import("./growth.js")).benchGrowth(),
  streaming: async () => (await import("./streaming.js")).benchStreaming(),
  frame: async () => (await import("./frame.js")).benchFrame(),
  pixel: async () => (await import("./pixel.js")).benchPixel(),
  saves: async () => (await import("./saves.js")).benchSaves(),
  voyage: async () => (await import("./voyage.js")).benchVoyage(),
  soak: async () => (await import("./soak.js")).benchSoak(),
  forest: async () => (await import("./forest.js")).benchForest(),
  fauna: async () => (await import("./flocking.js")).benchFauna(),
  physics: async () => (await import("./physics.js")).benchPhysics(),
  picking: async () => (await import("./picking.js")).benchPicking(),
  havok: async () => (await import("./havok.js")).benchHavok(),
  lsystem: async () => (await import("./lsystem.js")).benchLSystem(),
  swarm: async () => (await import("./swarm.js")).benchSwarm(),
  elements: async () => (await import("./elements.js")).benchElements(),
};
const PROBES = {
  creation: async (input) => (await import("./island.js")).probeCreation(input),
  growth: async (input) => (await import("./growth.js")).probeGrowth(input),
  voyage: async () => (await import("./voyage.js")).probeVoyage(),
  soak: async (input) => (await import("./soak.js")).probeSoak(input),
  havok: async (input) => (await import("./havok.js")).probeHavok(input),
  trees: async (input) => (await import("./forest.js")).probeTrees(input),
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { json: { type: "boolean" }, probe: { type: "string" }, input: { type: "string" } },
});

async function main() {
  if (values.probe) return console.log(JSON.stringify(await PROBES[values.probe](JSON.parse(values.input))));
  process.env.SKERRY_SCRIPT = fileURLToPath(import.meta.url);
  const sections = {};
  for (const name of positionals.length > 0 ? positionals : Object.keys(BENCHES)) {
    if (!(name in BENCHES)) throw new Error(`There is no benchmark "${name}". Try ${Object.keys(BENCHES).join(", ")}.`);
    console.error(`Measuring ${name}…`);
    sections[name] = await BENCHES[name]();
  }
  return values.json ? console.log(JSON.stringify(sections, null, 2)) : printTable(sections);
}

// Not awaited: the bundler puts shared code in this file, and the modules above wait for it to finish loading.
main();
