import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { burnIntensityOf } from "../../src/elements/automaton/fire.js";
import { createGridCells } from "../../src/elements/automaton/grid.js";
import { exchangeHeat, heatCapacityOf } from "../../src/elements/automaton/heat.js";
import { tickCells } from "../../src/elements/automaton/tick.js";
import { createAutomaton, createMap, parseMap } from "../../src/elements/index.js";
import { gridFromMap } from "../../src/elements/map.js";
import { refusal } from "../support/islands.js";

const between = (min, max) => fc.double({ min, max, noNaN: true });
const sometimes = (values) => fc.oneof(fc.constant(0), values);
const anyCell = fc.record({
  material: fc.constantFrom("grass", "grass", "wood", "water"),
  temperature: sometimes(between(0, 5000)),
  mass: between(1, 1000),
  damage: between(0, 300),
  wetness: between(0, 200),
  height: between(100, 1000),
  water: sometimes(sometimes(between(0, 500))),
});
const anyMap = fc
  .tuple(fc.integer({ min: 1, max: 7 }), fc.integer({ min: 1, max: 7 }))
  .chain(([width, height]) =>
    fc
      .array(anyCell, { minLength: width * height, maxLength: width * height })
      .map((cells) => createMap({ width, height, cell: (x, y) => cells[y * width + x] })),
  );
const anyWind = fc.record({ x: between(-30, 30), y: between(-30, 30) });
const cellOf = ({ cells, width }, x, y) =>
  Object.fromEntries(Object.entries(cells).map(([name, values]) => [name, values[y * width + x]]));
const cellsOf = (map, wind = { x: 0, y: 0 }) => createGridCells(gridFromMap(map, wind));
const everyCell = (cells) => [...cells.material.keys()];

describe("on any map", () => {
  test("every unit of water stands, has soaked in or has left by the edge", () => {
    fc.assert(
      fc.property(anyMap, between(0, 5), between(0, 900), (map, rain, amount) => {
        const automaton = createAutomaton(map, { rain });
        automaton.pour(0, 0, { amount });
        automaton.step(25);
        const { added, soaked, lost, standing } = automaton.water;
        const land = map.cells.material.filter((material) => material !== "water").length;
        const { water } = automaton.toMap().cells;
        expect(added).toBeCloseTo(map.cells.water.reduce((a, b) => a + b) + amount + 25 * rain * land, 6);
        expect(water.reduce((a, b) => a + b)).toBeCloseTo(standing, 6);
        expect(soaked + lost + standing).toBeCloseTo(added, 6);
        expect(Math.min(soaked, lost, ...water)).toBeGreaterThanOrEqual(0);
      }),
    );
  });

  test("heat exchange conserves energy, and leaves no cell outside the range of its neighbours", () => {
    fc.assert(
      fc.property(anyMap, anyWind, (inner, wind) => {
        // A cold rim, since the map's edge is a sink.
        const [width, height] = [inner.width + 2, inner.height + 2];
        const isRim = (x, y) => x % (width - 1) === 0 || y % (height - 1) === 0;
        const cells = cellsOf(
          createMap({ width, height, cell: (x, y) => (isRim(x, y) ? {} : cellOf(inner, x - 1, y - 1)) }),
          wind,
        );
        const energy = () =>
          cells.temperature.reduce((sum, degrees, cell) => sum + degrees * heatCapacityOf(cells, cell), 0);
        const [before, was] = [energy(), cells.temperature.slice()];
        exchangeHeat(cells, everyCell(cells));
        expect(Math.abs(energy() - before)).toBeLessThanOrEqual(1e-12 * before + 1e-12);
        for (const cell of everyCell(cells)) {
          const around = [cell, ...cells.neighbours.subarray(8 * cell, 8 * cell + 8)].map((other) => was[other] ?? 0);
          expect(cells.temperature[cell]).toBeGreaterThanOrEqual(Math.min(...around) - 1e-9);
          expect(cells.temperature[cell]).toBeLessThanOrEqual(Math.max(...around) + 1e-9);
        }
      }),
    );
  });

  test("visiting all the cells in any order gives exactly what visiting only the awake ones does", () => {
    fc.assert(
      fc.property(anyMap, anyWind, fc.array(fc.nat(), { minLength: 49, maxLength: 49 }), (map, wind, ranks) => {
        const [usual, shuffled] = [cellsOf(map, wind), cellsOf(map, wind)];
        for (let tick = 0; tick < 12; tick++) {
          tickCells(usual);
          const order = everyCell(shuffled).sort((a, b) => ranks[(a + tick) % 49] - ranks[(b + tick) % 49]);
          shuffled.awake.splice(0, Infinity, ...order);
          shuffled.isAwake.fill(1);
          tickCells(shuffled);
        }
        for (const name of ["temperature", "damage", "wetness", "water"]) expect(shuffled[name]).toEqual(usual[name]);
      }),
    );
  });

  test("a map taken in mid-play and saved goes on as the unbroken one does", () => {
    fc.assert(
      fc.property(anyMap, anyWind, (map, wind) => {
        const whole = createAutomaton(map, { wind });
        whole.step(4);
        const resumed = createAutomaton(parseMap(JSON.stringify(whole.toMap())), { wind });
        for (const automaton of [whole, resumed]) automaton.step(6);
        expect(resumed.toMap()).toEqual(whole.toMap());
      }),
      { numRuns: 40 },
    );
  });
});

test.each([
  [0, 0],
  [100, 87.5],
  [400, 200],
  [2000, 200],
])("grass %i degrees over its flash point has a burn of %d", (over, burn) => {
  expect(
    burnIntensityOf(
      cellsOf(createMap({ width: 1, height: 1, cell: { wetness: 10, temperature: 120 + 50 + over } })),
      0,
    ),
  ).toBe(burn);
});

test("a tick of burning uses fuel, dries the cell and heats it", () => {
  const automaton = createAutomaton(createMap({ width: 1, height: 1, cell: { wetness: 10, temperature: 270 } }));
  automaton.step();
  const { damage, wetness, temperature } = automaton.cellAt(0, 0);
  expect([damage, wetness]).toEqual([100 * 0.005, 10 - 270 * 0.008]);
  expect(temperature).toBeCloseTo((270 + 87.5 * 16) * 0.7 * (1 - 0.56), 9);
});

/** The ticks at which a fire lit in the middle first reaches each cell of the middle row. */
function arrivals({ cell, wind, rain }, ticks = 120) {
  const automaton = createAutomaton(createMap({ width: 25, height: 9, cell }), { wind, rain });
  const row = Array(25).fill(Infinity);
  automaton.ignite(12, 4, { radius: 1 });
  for (; automaton.tick < ticks; automaton.step()) {
    for (const [x, isBurning] of automaton.frame().burning.subarray(100, 125).entries())
      if (isBurning) row[x] = Math.min(row[x], automaton.tick);
  }
  return row;
}

describe("an undirected fire", () => {
  test("spreads evenly in still air on level ground", () => {
    const row = arrivals({});
    expect(row).toEqual(row.toReversed());
    expect(row[0]).toBeLessThan(120);
  });

  test("spreads faster downwind and uphill, and slower against them", () => {
    fc.assert(
      fc.property(between(4, 12), between(250, 600), between(50, 100), (speed, rise, wetness) => {
        const calm = arrivals({ cell: { wetness } })[22];
        for (const row of [
          arrivals({ cell: { wetness }, wind: { x: speed, y: 0 } }),
          arrivals({ cell: (x) => ({ wetness, height: rise * x }) }),
        ]) {
          expect(row[22]).toBeLessThan(calm);
          expect(row[2]).toBeGreaterThan(calm);
        }
      }),
      { numRuns: 15 },
    );
  });

  test.each([
    ["water", { material: "water" }],
    ["bare rock", { mass: 1, damage: 1 }],
  ])("stops at a single line of %s, even in a gale over tinder", (_, barrier) => {
    const row = arrivals({ cell: (x) => (x === 17 ? barrier : { wetness: 0 }), wind: { x: 25, y: 0 } });
    expect(row[16]).toBeLessThan(10);
    expect(Math.min(...row.slice(17))).toBe(Infinity);
  });

  test("dies in the rain", () => {
    expect(arrivals({ rain: 1 }).filter(Number.isFinite).length).toBeLessThan(12);
  });
});

test("water runs down into a basin, lies level there, and soaks away in the end", () => {
  const automaton = createAutomaton(
    createMap({
      width: 12,
      height: 5,
      cell: (x, y) => ({ height: y % 4 === 0 || x === 11 ? 900 : 100 + 40 * Math.max(0, 7 - x) }),
    }),
  );
  automaton.pour(1, 2, { amount: 3000 });
  automaton.step(60);
  const depths = [1, 7, 10].map((x) => automaton.cellAt(x, 2).water);
  expect(depths[0]).toBe(0);
  expect(depths[1]).toBeGreaterThan(100);
  expect(Math.abs(depths[1] - depths[2])).toBeLessThan(1);
  expect(automaton.cellAt(4, 2).wetness).toBe(1000);
  automaton.step(600);
  expect(automaton.water.standing).toBe(0);
});

test("a map of a million cells plays", () => {
  const automaton = createAutomaton(createMap({ width: 1000, height: 1000 }));
  automaton.ignite(999, 500, { radius: 1 });
  automaton.step(20);
  expect(automaton.frame().burning.reduce((a, b) => a + b)).toBeGreaterThan(50);
});

test.each([
  [() => createMap({ width: 0, height: 3 }), /width must be a whole number/],
  [() => createMap({ width: 5000, height: 5000 }), /25000000 cells, and the limit is 4194304/],
  [
    () => createMap({ width: 3, height: 3, cell: (x, y) => (x === 2 && y === 1 ? { mass: 0 } : {}) }),
    /mass at \(2, 1\) must be a number from 1 to 1000/,
  ],
  [
    () => createMap({ width: 1, height: 1, cell: { material: "stone" } }),
    /one of grass, wood, water, but it is "stone"/,
  ],
  [() => createMap({ width: 1, height: 1, cell: { wetnes: 1 } }), /Did you mean "wetness"/],
  [() => parseMap("{}"), /cells.*missing/],
  [() => parseMap('{ "rules": 1 }'), /types.*missing/],
  [() => createMap({ width: 1, height: 1, cellSize: 0 }), /cellSize: must be a number from 0.1/],
  [() => createMap({ width: 1, height: 1, cell: () => "water" }), /a cell must be an object/],
  [() => parseMap('{ "version": 2 }'), /version 2.*Update Skerry/],
  [
    () => parseMap(JSON.stringify({ ...createMap({ width: 2, height: 2 }), width: 3 })),
    /has 4 values, and a map of 3 × 2 needs 6/,
  ],
  [
    () => createAutomaton(createMap({ width: 2, height: 2 })).ignite(2, 0),
    /ignite: x must be a whole number from 0 to 1/,
  ],
  [() => createAutomaton(createMap({ width: 2, height: 2 }), { wind: { x: 1 } }), /wind: y must be/],
])("bad input is refused by name (%#)", async (work, message) => {
  expect((await refusal(work)).message).toMatch(message);
});
