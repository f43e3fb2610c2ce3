import { requireInRange, requireWhole } from "../core/arguments.js";
import { checkOptionNames } from "../core/options.js";
import { PROPERTIES, type WaterAccount } from "./automaton/cells.js";
import { ignite } from "./automaton/fire.js";
import { createGrid, discOf, type Wind } from "./automaton/grid.js";
import { MATERIAL_NAMES, WATER } from "./automaton/materials.js";
import { tickCells } from "./automaton/tick.js";
import { pour, SOURCE_FLOW } from "./automaton/water.js";
import { LIMITS } from "./limits.js";
import { type Cell, checkMap, type ElementMap, fieldOf, mapOf } from "./map.js";
import { sourcesOf } from "./scenario/design.js";
import { type Frame, feedSources, frameOf } from "./scenario/playback.js";
import { checkScenario, type Scenario, windOf } from "./scenario/scenario.js";

const MOST_STEPS = 1_000_000;
const FASTEST_WIND = 100;
const HEAVIEST_RAIN = 1000;
const MOST_POURED = 100_000;

export interface AutomatonOptions {
  /** Its wind blows, and its sources start as their ticks come. */
  readonly scenario?: Scenario;
  readonly wind?: Wind;
  readonly rain?: number;
}

/** Fire and water on a map, to step and to interfere with. */
export interface Automaton {
  /** Ticks played so far. */
  readonly tick: number;
  /** Metres a second, with x to the east and y down the rows. Give it a new object to change it. */
  wind: Readonly<Wind>;
  /** Units of water that fall on each cell of land in a tick. */
  rain: number;
  /** Where the water has gone. `added` is always the sum of the other three. */
  readonly water: Readonly<WaterAccount & { standing: number }>;
  step(ticks?: number): void;
  /** Sets a disc to 3,000 degrees. The radius is by default 0, which is one cell. */
  ignite(x: number, y: number, options?: { readonly radius?: number }): void;
  /** Adds water to each cell of a disc, by default 30 units. */
  pour(x: number, y: number, options?: { readonly radius?: number; readonly amount?: number }): void;
  frame(): Frame;
  cellAt(x: number, y: number): Cell;
  /** The cells as they are now, as a map that goes on from here. */
  toMap(): ElementMap;
}

export function createAutomaton(given: ElementMap, options?: AutomatonOptions): Automaton {
  const { scenario, ...weather } = checkOptionNames("createAutomaton", options, ["scenario", "wind", "rain"]);
  const { cells: _, ...shape } = checkMap(given);
  const sources = scenario ? sourcesOf(checkScenario(scenario, shape).paths, shape) : [];
  const cells = createGrid(fieldOf(given, { x: 0, y: 0 }));
  let [tick, rain] = [0, 0];

  function discAt(method: string, x: number, y: number, radius = 0): number[] {
    requireWhole(method, "x", x, 0, shape.width - 1);
    requireWhole(method, "y", y, 0, shape.height - 1);
    requireInRange(method, "radius", radius, 0, LIMITS.mapCells);
    return discOf(shape, { x, y, radius });
  }

  const automaton: Automaton = {
    get tick(): number {
      return tick;
    },
    get wind(): Wind {
      return Object.freeze({ x: cells.windX[0], y: cells.windY[0] });
    },
    set wind(wind: Wind) {
      for (const axis of ["x", "y"] as const) requireInRange("wind", axis, wind?.[axis], -FASTEST_WIND, FASTEST_WIND);
      cells.windX.fill(wind.x);
      cells.windY.fill(wind.y);
    },
    get rain(): number {
      return rain;
    },
    set rain(amount: number) {
      requireInRange("automaton", "rain", amount, 0, HEAVIEST_RAIN);
      rain = amount;
    },
    get water(): Automaton["water"] {
      return { ...cells.account, standing: cells.awake.reduce((sum, cell) => sum + cells.water[cell], 0) };
    },
    step(ticks = 1): void {
      requireWhole("step", "ticks", ticks, 0, MOST_STEPS);
      for (const end = tick + ticks; tick < end; ) {
        for (let cell = 0; rain > 0 && cell < cells.material.length; cell++)
          if (cells.material[cell] !== WATER) pour(cells, cell, rain);
        tickCells(cells);
        feedSources(cells, sources, ++tick);
      }
    },
    ignite(x, y, extra): void {
      for (const cell of discAt("ignite", x, y, checkOptionNames("ignite", extra, ["radius"]).radius))
        ignite(cells, cell);
    },
    pour(x, y, extra): void {
      const { radius, amount = SOURCE_FLOW } = checkOptionNames("pour", extra, ["radius", "amount"]);
      requireInRange("pour", "amount", amount, 0, MOST_POURED);
      for (const cell of discAt("pour", x, y, radius)) pour(cells, cell, amount);
    },
    frame: () => frameOf(cells),
    cellAt(x, y): Cell {
      const [cell] = discAt("cellAt", x, y);
      const numbers = Object.fromEntries(PROPERTIES.map((name) => [name, cells[name][cell]]));
      return { material: MATERIAL_NAMES[cells.material[cell]], ...numbers } as Cell;
    },
    toMap: () => mapOf(shape, cells),
  };
  automaton.wind = weather.wind ?? (scenario ? windOf(scenario) : { x: 0, y: 0 });
  automaton.rain = weather.rain ?? 0;
  feedSources(cells, sources, 0);
  return automaton;
}
