import { requireInRange, requireWhole } from "../core/arguments.js";
import { checkOptionNames } from "../core/options.js";
import { PROPERTIES, type WaterBalance } from "./automaton/cells.js";
import { ignite } from "./automaton/fire.js";
import { cellsInDisc, createGridCells, type Wind } from "./automaton/grid.js";
import { MATERIAL_NAMES, WATER } from "./automaton/materials.js";
import { tickCells } from "./automaton/tick.js";
import { pour, SOURCE_FLOW_MM } from "./automaton/water.js";
import { LIMITS } from "./limits.js";
import { type Cell, checkMap, type ElementMap, gridFromMap, mapFromState } from "./map.js";
import { sourcesOf } from "./scenario/design.js";
import { feedSources } from "./scenario/feed-sources.js";
import { type Frame, frameOf } from "./scenario/playback.js";
import { checkScenario, type Scenario, windOf } from "./scenario/scenario.js";

const MAX_TICKS_PER_CALL = 1_000_000;
/** Metres a second, along each axis. */
const MAX_WIND_SPEED = 100;
const MAX_RAIN_MM = 1000;
const MAX_POUR_MM = 100_000;

export interface AutomatonOptions {
  /** Scripted paths of fire and water. Only the wind is used, and where and when each path starts. */
  readonly scenario?: Scenario;
  /** Metres a second. It overrides the scenario's wind. */
  readonly wind?: Wind;
  /** Millimetres in each tick. */
  readonly rain?: number;
}

/** A cellular automaton of fire and water on a map, which the caller steps, ignites and pours on. */
export interface Automaton {
  /** Ticks played so far. */
  readonly tick: number;
  /** Metres a second, with x to the east and y down the rows. Assign a new object to change the wind. */
  wind: Readonly<Wind>;
  /** Millimetres of water that fall on each cell of land in a tick. */
  rain: number;
  /** Where the water has gone. `added` is always the sum of the other three. */
  readonly water: Readonly<WaterBalance & { standing: number }>;
  step(ticks?: number): void;
  /** Sets a disc to 3,000 degrees. The radius is by default 0, which is one cell. */
  ignite(x: number, y: number, options?: { readonly radius?: number }): void;
  /** Adds water to each cell of a disc, by default 30 mm. */
  pour(x: number, y: number, options?: { readonly radius?: number; readonly amount?: number }): void;
  /** Which cells are burning, and which are flooded. */
  frame(): Frame;
  cellAt(x: number, y: number): Cell;
  /** The present state of the cells, as a map from which a new automaton can continue. */
  toMap(): ElementMap;
}

export function createAutomaton(given: ElementMap, options?: AutomatonOptions): Automaton {
  const { scenario, ...weather } = checkOptionNames("createAutomaton", options, ["scenario", "wind", "rain"]);
  const { cells: _, ...layout } = checkMap(given);
  const sources = scenario ? sourcesOf(checkScenario(scenario, layout).paths, layout) : [];
  const cells = createGridCells(gridFromMap(given, { x: 0, y: 0 }));
  let [tick, rain] = [0, 0];

  function discAt(method: string, x: number, y: number, radius = 0): number[] {
    requireWhole(method, "x", x, 0, layout.width - 1);
    requireWhole(method, "y", y, 0, layout.height - 1);
    requireInRange(method, "radius", radius, 0, LIMITS.mapCells);
    return cellsInDisc(layout, { x, y, radius });
  }

  const automaton: Automaton = {
    get tick(): number {
      return tick;
    },
    get wind(): Wind {
      return Object.freeze({ x: cells.windX[0], y: cells.windY[0] });
    },
    set wind(wind: Wind) {
      for (const axis of ["x", "y"] as const)
        requireInRange("wind", axis, wind?.[axis], -MAX_WIND_SPEED, MAX_WIND_SPEED);
      cells.windX.fill(wind.x);
      cells.windY.fill(wind.y);
    },
    get rain(): number {
      return rain;
    },
    set rain(amount: number) {
      requireInRange("automaton", "rain", amount, 0, MAX_RAIN_MM);
      rain = amount;
    },
    get water(): Automaton["water"] {
      return { ...cells.waterBalance, standing: cells.awake.reduce((sum, cell) => sum + cells.water[cell], 0) };
    },
    step(ticks = 1): void {
      requireWhole("step", "ticks", ticks, 0, MAX_TICKS_PER_CALL);
      for (const end = tick + ticks; tick < end; ) {
        for (let cell = 0; rain > 0 && cell < cells.material.length; cell++)
          if (cells.material[cell] !== WATER) pour(cells, cell, rain);
        tickCells(cells);
        feedSources(cells, sources, ++tick);
      }
    },
    ignite(x, y, discOptions): void {
      for (const cell of discAt("ignite", x, y, checkOptionNames("ignite", discOptions, ["radius"]).radius))
        ignite(cells, cell);
    },
    pour(x, y, discOptions): void {
      const { radius, amount = SOURCE_FLOW_MM } = checkOptionNames("pour", discOptions, ["radius", "amount"]);
      requireInRange("pour", "amount", amount, 0, MAX_POUR_MM);
      for (const cell of discAt("pour", x, y, radius)) pour(cells, cell, amount);
    },
    frame: () => frameOf(cells),
    cellAt(x, y): Cell {
      const [cell] = discAt("cellAt", x, y);
      const numbers = Object.fromEntries(PROPERTIES.map((name) => [name, cells[name][cell]]));
      return { material: MATERIAL_NAMES[cells.material[cell]], ...numbers } as Cell;
    },
    toMap: () => mapFromState(layout, cells),
  };
  automaton.wind = weather.wind ?? (scenario ? windOf(scenario) : { x: 0, y: 0 });
  automaton.rain = weather.rain ?? 0;
  feedSources(cells, sources, 0);
  return automaton;
}
