import fc from "fast-check";
import { expect, test } from "vitest";
import { rangeOf } from "../../src/terrain/grid.js";
import { refusal, scatter, terrainOf } from "../support/islands.js";

const seed = fc.nat(1e6);
const height = fc.integer({ min: -20, max: 60 });
const side = fc.integer({ min: 40, max: 150 });
const lattice = fc
  .tuple(fc.integer({ min: 2, max: 7 }), fc.integer({ min: 2, max: 7 }))
  .chain(([columns, rows]) =>
    fc.array(fc.array(height, { minLength: columns, maxLength: columns }), { minLength: rows, maxLength: rows }),
  );
const text = (contents) => ({ readFile: () => Buffer.from(contents) });

test("given lattice heights are met after erosion, at any width, depth and spacing, with the first row north", async () => {
  await fc.assert(
    fc.asyncProperty(
      seed,
      lattice,
      side,
      side,
      fc.constantFrom(1, 0.7, 2),
      fc.constantFrom("+z", "-z"),
      async (seed, rows, width, depth, spacing, north) => {
        const terrain = await terrainOf({ size: [width, depth], spacing, diamondSquare: { lattice: rows } }, seed, {
          north,
        });
        for (const [j, row] of rows.entries()) {
          const z = (north === "+z" ? depth : -depth) * (0.5 - j / (rows.length - 1));
          const found = row.map((_, i) => terrain.heightAt(width * (i / (row.length - 1) - 0.5), z));
          expect(found).toEqual(row.map((given) => expect.closeTo(given, 4)));
        }
      },
    ),
    { numRuns: 40 },
  );
});

test("pins are met after every stage, on or between vertices, even where they overlap", async () => {
  const offset = fc.integer({ min: -120, max: 120 }).map((tenths) => tenths / 10);
  const pin = fc.record({ x: offset, z: offset, height, radius: fc.integer({ min: 5, max: 80 }) });
  await fc.assert(
    fc.asyncProperty(
      seed,
      fc.array(pin, { minLength: 1, maxLength: 4 }),
      fc.constantFrom("diamond-square", "perlin"),
      async (seed, near, source) => {
        const pins = near.map((each, index) => ({
          ...each,
          x: each.x + (index % 2 ? 15 : -15),
          z: each.z + (index < 2 ? 15 : -15),
        }));
        const terrain = await terrainOf({ size: 128, source, pins }, seed);
        for (const { x, z, height } of pins) expect(terrain.heightAt(x, z)).toBeCloseTo(height, 4);
      },
    ),
    { numRuns: 30 },
  );
});

test("a pinned peak is a hill and not a spike", async () => {
  const terrain = await terrainOf({ size: 256, pins: [{ x: 10, z: -20, height: 60, radius: 100 }] });
  for (const [dx, dz] of [
    [3, 0],
    [-3, 0],
    [0, 3],
    [0, -3],
  ])
    expect(terrain.heightAt(10 + dx, dz - 20)).toBeGreaterThan(55);
});

test.each([
  ["spaces", "0 5.5 0\n1 20 3\n"],
  ["commas and CRLF", "0,5.5,0\r\n1,20,3\r\n"],
  ["commas and spaces", "0, 5.5, 0\n1, 20, 3"],
  ["semicolons and decimal commas", "\uFEFFMy island;;\n\n0;5,5;0;\n1;20;3;\n;;\n"],
  ["tabs, quotes and a comment", '# north\n"0"\t"5,5"\t"0"\n1\t2e1\t+3 // south'],
])("a lattice file with %s reads as the same heights", async (_, contents) => {
  const [filed, typed] = await Promise.all([
    terrainOf({ size: 32, diamondSquare: { lattice: "hills.txt" } }, "a", text(contents)),
    terrainOf(
      {
        size: 32,
        diamondSquare: {
          lattice: [
            [0, 5.5, 0],
            [1, 20, 3],
          ],
        },
      },
      "a",
    ),
  ]);
  expect(filed.regions.loaded[0].heights).toEqual(typed.regions.loaded[0].heights);
});

test("heights stay within the clamps", async () => {
  const terrain = await terrainOf({ size: 256, minHeight: -4, maxHeight: 12 });
  expect(rangeOf(terrain.regions.loaded[0].heights.values)).toEqual([-4, 12]);
});

test("a closer lattice gives more hills, and more roughness gives rougher ground", async () => {
  const bare = {
    size: 256,
    coast: { shape: "none" },
    erosion: { hydraulic: 0, thermal: 0 },
    streams: { enabled: false },
  };
  const summits = async (diamondSquare, step) => {
    const terrain = await terrainOf({ ...bare, diamondSquare });
    const isSummit = ({ x, z }) =>
      [
        [1, 0],
        [-1, 0],
        [0, 1],
        [0, -1],
      ].every(([i, j]) => terrain.heightAt(x + i * step, z + j * step) < terrain.heightAt(x, z));
    return scatter(terrain.bounds, 4000).filter(isSummit).length;
  };
  expect(await summits({ latticeSpacing: 1 / 32 }, 6)).toBeGreaterThan(
    4 * (await summits({ latticeSpacing: 1 / 2 }, 6)),
  );
  expect(await summits({ roughness: 0.8 }, 1)).toBeGreaterThan(4 * (await summits({ roughness: 0.3 }, 1)));
});

test("a level's pad is level, dry and bare, whatever it is put on", async () => {
  await fc.assert(
    fc.asyncProperty(seed, fc.integer({ min: -90, max: 90 }), fc.nat(6), async (seed, x, heading) => {
      const terrain = await terrainOf({ size: 256, pads: [{ x, z: 5, width: 12, depth: 30, heading }] }, seed);
      for (const at of scatter({ minX: -6, maxX: 6, minZ: -15, maxZ: 15 }, 60)) {
        const place = [
          x + at.x * Math.cos(heading) + at.z * Math.sin(heading),
          5 + at.z * Math.cos(heading) - at.x * Math.sin(heading),
        ];
        expect([terrain.heightAt(...place), terrain.biomeAt(...place), terrain.soilAt(...place)]).toEqual([
          terrain.heightAt(x, 5),
          "pad",
          0,
        ]);
      }
    }),
    { numRuns: 12 },
  );
});

test.each([
  [
    {
      diamondSquare: {
        lattice: [
          [1, 2],
          [3, 4, 5],
        ],
      },
    },
    "row 2 has 3 heights, and row 1 has 2",
  ],
  [
    {
      diamondSquare: {
        lattice: [
          [1, 2],
          [3, "x"],
        ],
      },
    },
    'terrain.diamondSquare.lattice[1][1]: must be a number from -12000 to 12000 (m), but it is "x"',
  ],
  [{ diamondSquare: { lattice: "hills.txt" } }, 'hills.txt, line 2: "x" is not a number'],
  [
    { size: 16, diamondSquare: { lattice: [[...Array(15).keys()], [...Array(15).keys()]] } },
    "its heights are too close together",
  ],
  [
    {
      pins: [
        { x: 0.2, z: 0, height: 1 },
        { x: 0.9, z: 0, height: 9 },
      ],
    },
    "terrain.pins[1]: it is too close to terrain.pins[0]",
  ],
  [{ pins: [{ x: 900, z: 0, height: 1 }] }, "terrain.pins[0]: (900, 0) is off the map"],
  [{ endless: true, pads: [{ x: 510, z: 0, width: 9, depth: 9 }] }, "inside its region"],
  [{ minHeight: 5, maxHeight: 1 }, "terrain.minHeight: it is above terrain.maxHeight"],
  [{ source: "heightmap" }, "terrain.heightmap.file: the source is a heightmap"],
  [{ endless: true, heightmap: { file: "a.png" } }, "terrain.endless: a heightmap or a given lattice has an edge"],
  [{ endless: true, reach: 20_000 }, "Lower terrain.reach"],
])("impossible design %# is refused with its cause", async (terrain, message) => {
  expect((await refusal(() => terrainOf(terrain, "a", text("1 2\n3 x")))).message).toContain(message);
});

test("the highest point is the height asked for, however much erosion takes", async () => {
  for (const height of [3, 36, 300]) {
    const terrain = await terrainOf({ size: 256, height, lakes: { enabled: false } });
    expect(rangeOf(terrain.regions.loaded[0].heights.values)[1]).toBeCloseTo(height, 3);
  }
});
