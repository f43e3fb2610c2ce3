import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { benchCreation, benchStep, probeCreation } from "./island.js";
import { benchLSystem } from "./lsystem.js";
import { printTable } from "./report.js";
import { benchStreaming, benchVoyage, probeVoyage } from "./streaming.js";
import { benchGrowth, benchTerrain, probeGrowth } from "./terrain.js";

const BENCHES = {
  creation: benchCreation,
  step: benchStep,
  terrain: benchTerrain,
  growth: benchGrowth,
  streaming: benchStreaming,
  voyage: benchVoyage,
  lsystem: benchLSystem,
};
const PROBES = { creation: probeCreation, growth: probeGrowth, voyage: probeVoyage };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { json: { type: "boolean" }, probe: { type: "string" }, input: { type: "string" } },
});

if (values.probe) console.log(JSON.stringify(await PROBES[values.probe](JSON.parse(values.input))));
else {
  process.env.SKERRY_SCRIPT = fileURLToPath(import.meta.url);
  const sections = {};
  for (const name of positionals.length > 0 ? positionals : Object.keys(BENCHES)) {
    if (!(name in BENCHES)) throw new Error(`There is no benchmark "${name}". Try ${Object.keys(BENCHES).join(", ")}.`);
    sections[name] = await BENCHES[name]();
  }
  if (values.json) console.log(JSON.stringify(sections, null, 2));
  else printTable(sections);
}
