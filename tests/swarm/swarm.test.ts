import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { breedSwarm, createSwarm, loadSwarm, parseSwarm } from "../../src/swarm/index.js";
import { mean, shipped } from "./sweeps.js";

const NAMES = readdirSync("assets/swarms").map((file) => file.replace(".json", ""));
const failure = (code, text) =>
  expect.objectContaining({ name: "SkerryError", code, message: expect.stringContaining(text) });

function grow(name, seed) {
  const swarm = createSwarm(shipped(name), { seed });
  swarm.step(swarm.grammar.iterations);
  return swarm;
}

test.each(NAMES)("stopping, saving and resuming %s gives what running straight through does", (name) => {
  const straight = grow(name, 1);
  let swarm = createSwarm(shipped(name), { seed: 1 });
  for (const share of [0.07, 0.31, 0.62, 1]) {
    swarm = loadSwarm(swarm.save());
    swarm.step(Math.round(share * swarm.grammar.iterations) - swarm.iteration);
  }
  expect(swarm.save()).toBe(straight.save());
  expect(swarm.heightAt(3, 4)).toBe(straight.heightAt(3, 4));
});

test("a save after any edit resumes alike too", () => {
  const edit = fc.tuple(fc.constantFrom("remove", "Mark", "Branch", "Droplet", "Wood"), fc.nat(60), fc.nat(9));
  fc.assert(
    fc.property(fc.array(edit, { minLength: 3, maxLength: 8 }), (edits) => {
      const swarm = createSwarm(shipped("combined"));
      swarm.step(110);
      for (const [action, x, steps] of edits) {
        swarm.step(steps);
        if (action === "remove") swarm.remove(swarm.actors().at(x % 40).id);
        else swarm.add(action, { x, altitude: 1 });
      }
      const resumed = loadSwarm(swarm.save());
      for (const each of [swarm, resumed]) each.step(20);
      expect(resumed.actors()).toEqual(swarm.actors());
    }),
    { numRuns: 15 },
  );
});

test("the stored save of version 1 opens whole, and goes on", () => {
  const text = readFileSync("tests/swarm/save-v1.json", "utf8");
  const swarm = loadSwarm(text);
  expect(JSON.parse(swarm.save())).toMatchObject(JSON.parse(text));
  swarm.step(88);
  expect(swarm.actors()).toEqual(grow("tree", "fixture").actors());
});

test.each([
  [(save) => save.slice(0, 500), "cut short"],
  [(save) => save.replace('{"version":1', '{"version":2'), "Update Skerry"],
  [(save) => save.replace('[1,"A"', '[1,"Z"'), "actor 1 does not fit"],
])("a damaged or newer save is refused by name", (spoil, text) => {
  expect(() => loadSwarm(spoil(createSwarm(shipped("tree")).save()))).toThrow(failure("invalid-file", text));
});

test("a swarm that ran on its host's ground is loaded only with a ground", () => {
  const ground = () => 20;
  const save = new TextEncoder().encode(createSwarm(shipped("tree"), { ground, seed: 7 }).save()).buffer;
  expect(() => loadSwarm(save)).toThrow(failure("invalid-argument", "the same ground"));
  expect([loadSwarm(save, { ground }).heightAt(0, 0), loadSwarm(save, { ground }).seed]).toEqual([20, "7"]);
});

test("a run reports progress, and one that is aborted can go on", async () => {
  const swarm = createSwarm(shipped("tree"), { seed: 3 });
  const stop = new AbortController();
  const onProgress = ({ fraction }) => fraction >= 0.5 && stop.abort();
  await expect(swarm.run({ signal: stop.signal, onProgress })).rejects.toThrow();
  expect(swarm.iteration).toBe(50);
  await Promise.all([swarm.run(), swarm.run()]);
  expect(swarm.actors()).toEqual(grow("tree", "3").actors());
});

test("removing an artifact links its branch to the one before", () => {
  const swarm = createSwarm({
    start: "A",
    rewriteEvery: 1,
    agents: { A: { rules: [{ becomes: "ψ W" }] } },
    artifacts: { W: {} },
  });
  swarm.step(3);
  swarm.remove(3);
  swarm.remove(4);
  expect(swarm.actors().map(({ id, parent }) => [id, parent])).toEqual([
    [1, 2],
    [2, null],
  ]);
});

test.each([
  [
    '"ψ Wood A"',
    '"ψ Wod A"',
    'agents.A.rules[1].becomes (line 11, column 70): there is no type called "Wod". Did you mean "Wood"?',
  ],
  ['"ψ Wood A"', '"ψ Wood self"', "the persist symbol ψ 2 times"],
  [
    '"weight": 3',
    '"weight": -3',
    "rules[1].weight (line 11, column 57): must be a number from 0 to 1000000000, but it is -3.",
  ],
  ['"Wood": 0.1', '"constructor": 0.1', 'no type called "constructor"'],
  ['"weight": 3', '"when": "aeg > 3"', 'Did you mean "age"?'],
  ['"ψ Wood A"', '[{ "type": "A", "set": { "age": 1 } }]', "it cannot be set"],
  ['"weight": 3', '"near": { "types": " ", "within": 1 }', "name at least one type"],
  ['"start"', '"parameters": { "true": 1 }, "start"', "none of x, y"],
  ['"ψ Wood A"', '"ø Wood A"', "If it should be ψ, save the file as UTF-8"],
  ['"alignment"', '"aligment"', 'Did you mean "alignment"?'],
  ['"version": 2', '"version": 3', "Update Skerry"],
  ['"version": 2', '"version": 0', "must be 1 or 2"],
  ['"ψ Wood A"', '[{ "type": "A", "set": { "y": 1, "altitude": 1 } }]', "Keep one"],
  ['"spacing": 5', '"spacing": 0.01', "1024 cells"],
])("a grammar with %s changed to %s is refused", (sound, wrong, text) => {
  const grammar = readFileSync("assets/swarms/tree.json", "utf8").replace(sound, wrong);
  expect(() => parseSwarm(grammar)).toThrow(failure("invalid-grammar", text));
});

test("a grammar reads the same with a byte-order mark, in UTF-16, and with comments and CRLF", () => {
  const text = readFileSync("assets/swarms/tree.json", "utf8");
  const noted = `// Mine\r\n${text.replaceAll("\n", "\r\n").replace(/}\s*$/, ",}")}`;
  for (const saved of [Buffer.from(`\uFEFF${text}`), Buffer.from(`\uFEFF${text}`, "utf16le"), noted])
    expect(parseSwarm(saved)).toEqual(shipped("tree"));
});

test.each([
  [{ rules: [{ becomes: "A A" }] }, "limit-exceeded", 'the population explodes to 131,072 agents, mostly "A"'],
  [{ rules: [{ becomes: "A A" }], neighbours: { A: 1 } }, "limit-exceeded", "agents is too dense"],
  [
    { rules: [{ becomes: [{ type: "ψ" }, { type: "Mark", count: 10_000 }] }] },
    "limit-exceeded",
    "would shape the ground",
  ],
  [
    { rules: [{ becomes: ["Mark", { type: "ψ", set: { x: "1 / (4 - age)" } }], when: "age > 3" }] },
    "invalid-grammar",
    "becomes[1].set.x: in iteration 5 this comes to Infinity",
  ],
])("a run that cannot go on says why, and leaves the swarm as it was", (A, code, text) => {
  const swarm = createSwarm({
    start: "A",
    rewriteEvery: 1,
    terrain: { size: 1000, spacing: 1 },
    agents: { A },
    artifacts: { Mark: { terrainInfluence: 2 } },
  });
  expect(() => swarm.step(100)).toThrow(failure(code, text));
  const unbroken = createSwarm(swarm.grammar);
  unbroken.step(swarm.iteration);
  expect(swarm.save()).toBe(unbroken.save());
});

test.each([
  [(swarm) => swarm.add("Wod"), 'Did you mean "Wood"?'],
  [(swarm) => swarm.add("A", { x: Number.NaN }), "x must be a number"],
  [(swarm) => swarm.add("A", { y: 1, altitude: 1 }), "Keep one"],
  [(swarm) => swarm.step(-1), "count must be a whole number"],
  [() => createSwarm("{}"), "parseSwarm"],
])("a bad call is refused, and changes nothing", (call, text) => {
  const swarm = createSwarm(shipped("tree"));
  expect(() => call(swarm)).toThrow(failure("invalid-argument", text));
  expect(swarm.save()).toBe(createSwarm(shipped("tree")).save());
});

test("breeding changes numbers within bounds, keeps zeros and rules, and follows its seed", () => {
  const parent = shipped("tree");
  const variants = breedSwarm(parent, { seed: 1, count: 20, amount: 0.5 });
  const ratios = variants.map(({ agents }) => agents.A.urges.separation / 0.9);
  expect(new Set(ratios).size).toBeGreaterThan(15);
  expect(Math.max(...ratios.map((ratio) => Math.abs(Math.log(ratio))))).toBeLessThan(0.505);
  for (const { agents } of variants)
    expect([agents.A.urges.cohesion, agents.A.rules[1].becomes]).toEqual([0, "ψ Wood A"]);
  expect(breedSwarm(parent, { seed: "1", count: 20, amount: 0.5 })).toEqual(variants);
  expect(breedSwarm(parent, { count: 1, amount: 0 })).toEqual([parent]);
});

test.each([1, 2, 3, 4])(
  "on seed %i the fir is an upright cone, and the willow's shoots hang clear of the slope",
  (seed) => {
    const fir = grow("fir", seed).actors();
    const spire = fir.find(({ type }) => type === "Spire");
    const reach = (low, high) =>
      mean(
        fir
          .filter(({ type, y }) => /Twig|Sprig/.test(type) && y > low * spire.y && y < high * spire.y)
          .map(({ x, z }) => Math.hypot(x, z)),
      );
    expect(Math.hypot(spire.x, spire.z)).toBeLessThan(0.05 * spire.y);
    expect(reach(0, 0.3)).toBeGreaterThan(2 * reach(0.7, 1));

    const willow = grow("willow", seed);
    const byId = new Map(willow.actors().map((actor) => [actor.id, actor]));
    const leaves = willow.actors().filter(({ type }) => type === "Leaves");
    const links = leaves.map((leaf) => [leaf, byId.get(leaf.parent)]).filter(([, above]) => above.type === "Leaves");
    expect(links.length).toBeGreaterThan(300);
    const hangs = ([leaf, above]) => above.y - leaf.y > Math.hypot(above.x - leaf.x, above.z - leaf.z);
    expect(links.filter((link) => !hangs(link))).toEqual([]);
    expect(leaves.filter(({ x, y, z }) => !(y > willow.heightAt(x, z) + 1))).toEqual([]);
  },
);

test("the farm has 100 trees, which are taller where they had more energy", () => {
  const farm = grow("farm", 1);
  const wood = farm.actors().filter(({ type }) => type === "Wood");
  const woodIds = new Set(wood.map(({ id }) => id));
  const tallest = (side) =>
    Math.max(...wood.filter(({ x }) => side * x > 150).map(({ x, y, z }) => y - farm.heightAt(x, z)));
  expect(
    new Set(
      wood
        .filter(({ parent }) => !woodIds.has(parent))
        .map(({ x, z }) => `${Math.round(x / 38 + 0.5)} ${Math.round(z / 38 + 0.5)}`),
    ).size,
  ).toBe(100);
  expect(tallest(1)).toBeGreaterThan(1.8 * tallest(-1));
});

test("a stem is as thick as the wood that it carries asks", () => {
  const A = { urges: { bias: [0, 1, 0] }, maxAcceleration: 1, rules: [{ becomes: "ψ Wood" }] };
  const swarm = createSwarm({
    start: [{ type: "A", y: 10 }],
    rewriteEvery: 4,
    agents: { A },
    artifacts: { Wood: { wood: { thickness: 0.5 } } },
  });
  swarm.step(17);
  const { positions } = swarm.mesh();
  const widthAt = (height) =>
    2 *
    Math.max(
      ...positions.flatMap((y, at) =>
        at % 3 === 1 && y === height ? Math.hypot(positions[at - 1], positions[at + 1]) : [],
      ),
    );
  expect([widthAt(10), widthAt(22)]).toEqual([expect.closeTo(2, 5), expect.closeTo(1, 5)]);
});

test("the manual's example grows a branching tree", () => {
  const [, text] = /parseSwarm\(`(.*?)`\)/s.exec(readFileSync("docs/swarm.md", "utf8"));
  const swarm = createSwarm(parseSwarm(text), { seed: "oak" });
  swarm.step(40);
  const parents = swarm.actors().map(({ parent }) => parent);
  expect(new Set(parents).size).toBeGreaterThan(10);
  expect(new Set(parents).size).toBeLessThan(parents.length);
});
