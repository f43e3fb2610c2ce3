import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { crc32 } from "node:zlib";
import fc from "fast-check";
import { compileExpression } from "../../src/core/expression.js";
import {
  createMap,
  createRuleMap,
  parseMap,
  parseRules,
  parseScenario,
  playRules,
  playScenario,
} from "../../src/elements/index.js";
import { rulesSchema } from "../../src/elements/rules/schema.js";
import { formatScenario } from "../../src/elements/scenario/parse.js";
import { ANIMAL_FORMAT } from "../../src/fauna/species/species-schema.js";
import { parseStand } from "../../src/forest/index.js";
import { SPECIES_FORMAT } from "../../src/forest/species-schema.js";
import { readNumberGrid } from "../../src/formats/number-grid.js";
import { parseSettings } from "../../src/formats/parse-settings.js";
import { toJsonSchema } from "../../src/formats/to-json-schema.js";
import { createIsland, parseLevel, readHeightmap } from "../../src/index.js";
import { levelSchema } from "../../src/island/level.js";
import { derive, parseLSystem, traceSkeleton } from "../../src/lsystem/index.js";
import { grammarShape } from "../../src/swarm/grammar/schema.js";
import { createSwarm, loadSwarm, parseSwarm } from "../../src/swarm/index.js";
import { grid, pack, pngChunk, writeHgt, writePng } from "../formats/heightmap-files.js";
import { asc, FILES, samples } from "../formats/sample-heightmaps.js";
import { writeTiff } from "../formats/tiff-files.js";
import { anyWords, damagedBytes, damagedTokens, damagedValues, extremeValues } from "./damage.js";

const textOf = (path) => readFileSync(path, "utf8");
const textsIn = (folder, pattern = /./) =>
  readdirSync(folder)
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => textOf(`${folder}/${name}`));
const speciesText = (name) => textOf(`assets/species/${name}.json`);

const FULL_LEVEL = parseLevel(textOf("tests/fuzz/full-level.json"));
const LEVEL_FILES = {
  "tree.json": speciesText("oak"),
  "animal.json": speciesText("goat").replace('"population": 30', '"population": 2'),
};
const SCENARIO = "V1 W0 B(1,1,1,1)-(3,3,1,10) # The fire\nF(7,5,1,17)-(3,7,1,32)";
const SURVEYS = [
  "Plot 7\nid;X (cm);Y (cm)\n1;50,5;225\n2;1000;12,5\n3;775;800\n4;300;450\nTotal;4;4\n",
  'x,y,species\n0.5,2.25,"pine, old"\n10,0.125,oak\n7.75,8,oak\n3,4.5,NA\n',
  "tree no  lat  lon\n1  57.7001  11.9002\n2  57.7004  11.9001\n3  57.7002  11.9007\n",
];
const WORDS = {
  lsystem: [..."FAf[](){}<>:,.%~$!+x1 \n", "->", "\nA -> ", "(1)", "[F]", "\nsteps: 3\n"],
  expression: [..."xy1.()+-*^<=!&|?:, ", "min", "null", "this", "north.x"],
  scenario: [..."WBFV()-,;.#| \n0199e"],
  survey: [...'xyz,,;\t \n\n"#1.-', "lat", "lon", "25", "1e308", "cm", "000", "x,y\n", "1,2\n"],
};

/**
 * For each parser, an arbitrary of `inputs`, and `use`, which reads one and checks what it can of the result.
 * `repeats` are the lengths, in characters, to which a part of a file may be stretched.
 */
export function targetsOf(repeats) {
  const text = (texts, words = []) =>
    fc.oneof(...texts.flatMap((each) => [damagedBytes(each), damagedTokens(each, words, repeats)]));
  const json = (texts, schema) => {
    const root = schema && toJsonSchema(schema);
    const values = fc.oneof(...texts.map((each) => damagedValues(JSON.parse(each), repeats, root)));
    return fc.oneof(text(texts), values, values);
  };
  const species = (names, format) => ({
    inputs: json(names.map(speciesText), format.schema),
    use: (input) => parseSettings(format, input),
  });
  const nearlyValid = (value, root) => fc.oneof(damagedValues(value, [20], root), extremeValues(value, root));
  const levelWith = (file, { schema }) => ({
    inputs: nearlyValid(JSON.parse(LEVEL_FILES[file]), toJsonSchema(schema)),
    use: (input) => runIsland(FULL_LEVEL, { ...LEVEL_FILES, [file]: input }),
  });
  const size = { width: 3, height: 2 };
  return {
    level: {
      inputs: json([JSON.stringify(FULL_LEVEL), ...textsIn("levels", /^[\w-]+\.json$/)], levelSchema),
      use: parseLevel,
    },
    "level, as an island": {
      inputs: nearlyValid(FULL_LEVEL, toJsonSchema(levelSchema)),
      use: (input) => runIsland(parseLevel(input), LEVEL_FILES),
    },
    "tree species": species(["oak", "pine"], SPECIES_FORMAT),
    "tree species, on an island": levelWith("tree.json", SPECIES_FORMAT),
    "animal species": species(["goat", "gull", "fish"], ANIMAL_FORMAT),
    "animal species, on an island": levelWith("animal.json", ANIMAL_FORMAT),
    "L-system": {
      inputs: fc.oneof(
        text(textsIn("assets/plants"), WORDS.lsystem),
        anyWords(WORDS.lsystem).map((words) => `axiom: A${words}`),
      ),
      use(input) {
        const system = parseLSystem(input);
        traceSkeleton(system, derive(system, { steps: Math.min(system.steps, 4) }));
      },
    },
    "swarm grammar": {
      inputs: fc.oneof(
        json(textsIn("assets/swarms"), grammarShape),
        extremeValues(parseSwarm(textOf("assets/swarms/tree.json")), toJsonSchema(grammarShape)),
      ),
      use: (input) => stepSwarm(createSwarm(parseSwarm(input))),
    },
    "swarm save": { inputs: json([textOf("tests/swarm/save-v1.json")]), use: (input) => stepSwarm(loadSwarm(input)) },
    scenario: {
      inputs: text([SCENARIO], WORDS.scenario),
      use(input) {
        const scenario = parseScenario(input);
        assert.deepEqual(parseScenario(formatScenario(scenario)), scenario);
      },
    },
    "element map": {
      inputs: json([createMap(size), createRuleMap(parseRules("grass"), size)].map((map) => JSON.stringify(map))),
      use: (input) => assert.equal(playScenario(parseMap(input), parseScenario("W1 B(0,0,0,1)"), 3).length, 4),
    },
    "rule set": {
      inputs: json(textsIn("assets/rules"), rulesSchema),
      use: (input) => assert.equal(playRules(createRuleMap(parseRules(input), size), 3).length, 4),
    },
    expression: {
      inputs: fc.oneof(
        damagedTokens("x > 1 & !y ? -min(x, 2.5)^2 : random(0, north.x) % 3", WORDS.expression, repeats),
        anyWords(WORDS.expression),
      ),
      use(input) {
        const expression = compileExpression(input, { variables: ["x", "y", "north.x"] });
        assert.equal(typeof expression(Float64Array.of(3, 4, 5), () => 0.25), "number");
      },
    },
    "number grid": {
      inputs: text(["Heights\n0 1.5 -2\n3 4 5e1 # ridge\n", "0;1,5;2\r\n3;4;5\r\n", "[0,1,2],\n[3,4,5]"]),
      use(input) {
        const rows = readNumberGrid(Buffer.from(input), "grid.txt");
        assert(rows.every((row) => row.length === rows[0].length && row.every(Number.isFinite)));
      },
    },
    survey: {
      inputs: fc.oneof(text(SURVEYS, WORDS.survey), anyWords(WORDS.survey)),
      use(input) {
        const { points, width, depth } = parseStand(input);
        assert(points.every(({ x, z }) => x >= 0 && x <= width && z >= 0 && z <= depth));
        assert(Number.isFinite(width * depth));
      },
    },
    ...Object.fromEntries(
      [...FILES, ...MORE_HEIGHTMAPS].map(([name, bytes]) => [
        `heightmap ${name}`,
        heightmap(name, bytes === asc ? text([String(asc)], ["nodata_value", "dx", "nan"]) : damagedBytes(bytes)),
      ]),
    ),
  };
}

const small = { width: 8, height: 8, samples: samples.map((sample) => sample % 4) };
const MORE_HEIGHTMAPS = Object.entries({
  "palette.png": writePng({
    ...small,
    bits: 2,
    colourType: 3,
    chunks: [
      pngChunk(
        "PLTE",
        grid(3, 4, (_, y) => y),
      ),
    ],
  }),
  "float.tif": writeTiff({ ...small, type: "Float32", compression: 8, predictor: 3 }),
  "a.raw": pack("Float32", samples, true),
  "N57E011.hgt": writeHgt(1201, samples),
});

function heightmap(name, inputs) {
  return {
    inputs: name.endsWith(".png") ? inputs.map(withValidChecksums) : inputs,
    async use(input) {
      const { width, height, values } = await readHeightmap(Buffer.from(input), { name }).catch((error) => {
        assert(error.message.includes(name), error);
        throw error;
      });
      assert.equal(values.length, width * height);
    },
  };
}

/** Otherwise nearly all damage to a PNG would be stopped by one check. */
function withValidChecksums(png) {
  for (let at = 8; at + 12 <= png.length; ) {
    const end = at + 8 + png.readUint32BE(at);
    if (end + 4 <= png.length) png.writeUint32BE(crc32(png.subarray(at + 4, end)), end);
    at = end + 4;
  }
  return png;
}

async function runIsland(level, files) {
  const size = [level.terrain.size].flat().map((side) => Math.min(side, 96));
  const spacing = Math.max(level.terrain.spacing, Math.max(...size) / 32);
  const terrain = { ...level.terrain, size: [size[0], size.at(-1)], spacing };
  const island = await createIsland({ ...level, terrain }, { readFile: (path) => Buffer.from(files[path]) });
  try {
    island.advance(0.1);
    assert(Number.isFinite(island.heightAt(3, 4)));
    assert([...island.trees(), ...island.animals()].every(hasFinitePosition));
  } finally {
    island.dispose();
  }
}

function stepSwarm(swarm) {
  swarm.step(4);
  assert(swarm.actors().every(hasFinitePosition) && Number.isFinite(swarm.heightAt(3, 4)));
}

const hasFinitePosition = ({ x, y, z }) => Number.isFinite(x + y + z);
