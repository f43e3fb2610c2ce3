import { SkerryError } from "../../core/errors.js";
import { compileExpression } from "../../core/expression.js";
import { createRandom } from "../../core/random.js";
import { OUTSIDE } from "../automaton/cells.js";
import { linkGrid } from "../automaton/grid.js";
import type { Checkpoint } from "../scenario/design.js";
import type { Frame } from "../scenario/playback.js";
import { namesIn, valuesOf, variablesOf } from "./names.js";
import type { RuleMap } from "./rule-map.js";

/** Plays a rule-defined map, and gives frames 0 to `ticks`. It has no water. */
export function playRuleMap(map: RuleMap, ticks: number, sources: readonly Checkpoint[] = []): Frame[] {
  const { rules } = map;
  const count = map.types.length;
  const random = createRandom(rules.name, "rules");
  const variables = variablesOf(rules);
  const slots = new Float64Array(variables.length);
  const read = createReader(map, slots);
  const isBurning = compileExpression(rules.burning, { variables: rules.properties });
  const compiled = rules.rules.map(({ types, when = "1", set, to }) => ({
    types,
    when: compileExpression(when, { variables }),
    property: rules.properties.indexOf(set),
    to: compileExpression(to, { variables }),
  }));

  function applyRules(before: readonly Float64Array[]): Float64Array[] {
    const after = before.map((values) => values.slice());
    for (let cell = 0; cell < count; cell++) {
      read(before, cell);
      for (const { types, when, property, to } of compiled) {
        if ((types && !types.includes(map.types[cell])) || !when(slots, random)) continue;
        after[property][cell] = to(slots, random);
        if (Number.isNaN(after[property][cell])) refuseNaN(rules.properties[property]);
      }
    }
    return after;
  }

  function findFires(values: readonly Float64Array[]): Frame {
    const burning = values[rules.properties.length];
    for (let cell = 0; cell < count; cell++) {
      for (let property = 0; property < rules.properties.length; property++) slots[property] = values[property][cell];
      burning[cell] = isBurning(slots, random) ? 1 : 0;
    }
    return { burning: new Uint8Array(burning), flooded: new Uint8Array(count) };
  }

  let values: Float64Array[] = [
    ...rules.properties.map((name) => Float64Array.from(map.cells[name])),
    new Float64Array(count),
  ];
  return Array.from({ length: ticks + 1 }, (_, now) => {
    if (now > 0) values = applyRules(values);
    const lit = sources.flatMap(({ element, tick, disc }) => (element === "fire" && tick === now ? disc : []));
    for (const [name, value] of Object.entries(rules.ignite))
      for (const cell of lit) values[rules.properties.indexOf(name)][cell] = value;
    return findFires(values);
  });
}

/** Fills the slots of the variables that the rules use, for one cell. Off the map, every value is 0. */
function createReader(map: RuleMap, slots: Float64Array): (values: readonly Float64Array[], cell: number) => void {
  const neighbours = linkGrid(map);
  const perPlace = valuesOf(map.rules).length;
  const names = namesIn(...map.rules.rules.flatMap(({ when, to }) => [when, to]));
  const used = variablesOf(map.rules).flatMap((name, slot) => (names.includes(name) ? slot : []));
  return (values, cell) => {
    for (const slot of used) {
      const column = values[slot % perPlace];
      const place = Math.floor(slot / perPlace);
      // Place 0 is the cell itself, 1 is all its neighbours, and the rest are one each.
      let sum = place === 0 ? column[cell] : 0;
      for (let side = Math.max(0, place - 2); side < (place === 1 ? 8 : place - 1); side++) {
        const other = neighbours[8 * cell + side];
        if (other !== OUTSIDE) sum += column[other];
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
