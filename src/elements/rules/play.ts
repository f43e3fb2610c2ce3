import { SkerryError } from "../../core/errors.js";
import { compileExpression } from "../../core/expression.js";
import { createRandom } from "../../core/random.js";
import { NO_CELL } from "../automaton/cells.js";
import { buildNeighbourTable } from "../automaton/grid.js";
import type { Checkpoint } from "../scenario/design.js";
import type { Frame } from "../scenario/playback.js";
import { cellValueNames, namesIn, variablesOf } from "./names.js";
import type { RuleMap } from "./rule-map.js";

/**
 * Runs a cellular automaton whose rules a designer wrote, and returns frames 0 to `ticks`. It has no water. Each of
 * `sources` lights the cells in its `disc` at its `tick`.
 */
export function playRuleMap(map: RuleMap, ticks: number, sources: readonly Checkpoint[] = []): Frame[] {
  const { rules } = map;
  const count = map.types.length;
  const random = createRandom(rules.name, "rules");
  const variables = variablesOf(rules);
  const slots = new Float64Array(variables.length);
  const loadVariables = createVariableLoader(map, slots);
  const isBurning = compileExpression(rules.burning, { variables: rules.properties });
  // A rule sets the property `set` to the expression `to`, in cells of its `types` where `when` holds.
  const compiled = rules.rules.map(({ types, when = "1", set, to }) => ({
    types,
    when: compileExpression(when, { variables }),
    property: rules.properties.indexOf(set),
    to: compileExpression(to, { variables }),
  }));

  function applyRules(before: readonly Float64Array[]): Float64Array[] {
    const after = before.map((values) => values.slice());
    for (let cell = 0; cell < count; cell++) {
      loadVariables(before, cell);
      for (const { types, when, property, to } of compiled) {
        if ((types && !types.includes(map.types[cell])) || !when(slots, random)) continue;
        after[property][cell] = to(slots, random);
        if (Number.isNaN(after[property][cell])) refuseNaN(rules.properties[property]);
      }
    }
    return after;
  }

  function updateBurning(values: readonly Float64Array[]): Frame {
    const burning = values[rules.properties.length];
    for (let cell = 0; cell < count; cell++) {
      for (let property = 0; property < rules.properties.length; property++) slots[property] = values[property][cell];
      burning[cell] = isBurning(slots, random) ? 1 : 0;
    }
    return { burning: new Uint8Array(burning), flooded: new Uint8Array(count) };
  }

  // One array for each property, and a last one that holds 1 where a cell is burning.
  let values: Float64Array[] = [
    ...rules.properties.map((name) => Float64Array.from(map.cells[name])),
    new Float64Array(count),
  ];
  return Array.from({ length: ticks + 1 }, (_, now) => {
    if (now > 0) values = applyRules(values);
    const lit = sources.flatMap(({ element, tick, disc }) => (element === "fire" && tick === now ? disc : []));
    for (const [name, value] of Object.entries(rules.ignite))
      for (const cell of lit) values[rules.properties.indexOf(name)][cell] = value;
    return updateBurning(values);
  });
}

/** Makes a function that fills `slots` with the variables that the rules use, for one cell. Off the map, all are 0. */
function createVariableLoader(
  map: RuleMap,
  slots: Float64Array,
): (values: readonly Float64Array[], cell: number) => void {
  const neighbours = buildNeighbourTable(map);
  const valuesPerScope = cellValueNames(map.rules).length;
  const names = namesIn(...map.rules.rules.flatMap(({ when, to }) => [when, to]));
  const used = variablesOf(map.rules).flatMap((name, slot) => (names.includes(name) ? slot : []));
  return (values, cell) => {
    for (const slot of used) {
      const column = values[slot % valuesPerScope];
      const scope = Math.floor(slot / valuesPerScope);
      // Scope 0 is the cell itself, 1 is the sum over its neighbours, and 2 to 9 are one neighbour each.
      let sum = scope === 0 ? column[cell] : 0;
      for (let side = Math.max(0, scope - 2); side < (scope === 1 ? 8 : scope - 1); side++) {
        const other = neighbours[8 * cell + side];
        if (other !== NO_CELL) sum += column[other];
      }
      slots[slot] = sum;
    }
  };
}

function refuseNaN(property: string): never {
  throw new SkerryError(
    "invalid-grammar",
    `A rule sets ${property} to something that is not a number. Does it divide 0 by 0?`,
  );
}
