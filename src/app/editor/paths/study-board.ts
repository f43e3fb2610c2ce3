import {
  createRuleMap,
  type ElementMap,
  formatScenario,
  parseMap,
  parseRules,
  parseScenario,
  playScenario,
  type RuleMap,
  solveScenario,
} from "skerry/elements";
import { download } from "../../page.js";
import { button, labelled, make, numberIn, numberInput, offer, row, select } from "../dom.js";
import type { Desk } from "../panel.js";
import { blankMap, type Study } from "../project.js";
import { type Board, MATERIALS, type Sheet, scenarioOf, type Value } from "./board.js";

const [SMALLEST, LARGEST] = [4, 64];
const WINDS = ["calm", "to the east", "to the south", "to the west", "to the north"];
const KINDS = ["standard", "by my rules"];
const TYPE = "cell type";

/** A small map of its own, whose cells are either the standard ones or follow the designer's rules. */
export function createStudyBoard({ bench, attempt }: Desk): Board {
  const study = (): Study => bench.project.study;
  const change = (changes: Partial<Study>): void =>
    bench.commit({ ...bench.project, study: { ...study(), ...changes } });
  const [width, height] = [0, 0].map(() => numberInput(0, SMALLEST, LARGEST, () => attempt(startAfresh)));
  const kind = select(KINDS, () => attempt(startAfresh));
  const wind = select(WINDS, () => change({ scenario: { ...study().scenario, wind: wind.selectedIndex } }));
  const method = select([]);
  const notation = make("input", { type: "text", spellcheck: false });
  notation.onchange = () => attempt(() => change({ scenario: parseScenario(notation.value) }));

  function startAfresh(): void {
    const size = { width: Math.round(numberIn(width)), height: Math.round(numberIn(height)) };
    change({
      map:
        kind.selectedIndex === 0 ? blankMap(size.width, size.height) : createRuleMap(parseRules(study().rules), size),
    });
  }

  function refresh(): Sheet {
    const { map, scenario } = study();
    [width.valueAsNumber, height.valueAsNumber] = [map.width, map.height];
    [kind.selectedIndex, wind.selectedIndex] = [Number("rules" in map), scenario.wind];
    offer(method, "rules" in map ? ["network"] : ["guided", "genetic"]);
    if (document.activeElement !== notation) notation.value = formatScenario(scenario);
    return { width: map.width, height: map.height, cellOf: (spot) => spot, spotOf: (cell) => cell };
  }

  const board: Board = {
    headings: ["x", "y", "radius", "tick"],
    controls: make(
      "div",
      {},
      row(labelled("Width", width), labelled("Height", height), labelled("Cells", kind)),
      row(
        labelled("Wind", wind),
        labelled("Solver", method),
        button("Download map", () => download("map.json", JSON.stringify(mapOf(study())))),
      ),
      labelled("Scenario", notation),
    ),
    refresh,
    scale: () => ({ cell: 1, tick: 1 }),
    wind: () => study().scenario.wind,
    routes: () =>
      study().scenario.paths.map(({ element, waypoints }) => ({
        element,
        stops: waypoints.map(({ tick, ...disc }) => ({ ...disc, time: tick })),
      })),
    setRoutes: (routes) => change({ scenario: scenarioOf(board, refresh(), routes) }),
    properties(): Map<string, readonly string[] | undefined> {
      const map = mapOf(study());
      const properties = new Map(
        Object.keys(map.cells).map((name) => [name, name === "material" && !("rules" in map) ? MATERIALS : undefined]),
      );
      return "rules" in map ? properties.set(TYPE, Object.keys(map.rules.types)) : properties;
    },
    valuesOf: (property) => valuesIn(mapOf(study()), property),
    paint(property, spots, value): void {
      const map = mapOf(study());
      const values = [...valuesIn(map, property)];
      for (const { x, y } of spots) values[y * map.width + x] = value;
      const painted =
        property === TYPE ? { ...map, types: values } : { ...map, cells: { ...map.cells, [property]: values } };
      change({ map: parseMap(JSON.stringify(painted)) });
    },
    async solve({ signal, onProgress }): Promise<string[]> {
      const { scenario, rules } = study();
      const map = mapOf(study());
      const own =
        "rules" in map
          ? { method: "network" as const, rules: parseRules(rules), types: map.types }
          : method.value === "genetic"
            ? { method: "genetic" as const }
            : { map };
      const solved = await solveScenario(scenario, {
        width: map.width,
        height: map.height,
        signal,
        onProgress,
        ...own,
      });
      change({ map: solved.map });
      return solved.warnings;
    },
    playback: () => playScenario(mapOf(study()), study().scenario),
  };
  return board;
}

function valuesIn(map: ElementMap | RuleMap, property: string): readonly Value[] {
  return "rules" in map && property === TYPE ? map.types : (Reflect.get(map.cells, property) ?? []);
}

/** A rule-defined map follows the text of its rules. It keeps its cells for as long as they fit, and its old rules while the text is wrong. */
function mapOf({ map, rules: text }: Study): ElementMap | RuleMap {
  if (!("rules" in map)) return map;
  try {
    const rules = parseRules(text);
    const names = ({ properties, types }: RuleMap["rules"]): string => JSON.stringify([properties, Object.keys(types)]);
    return names(rules) === names(map.rules)
      ? { ...map, rules }
      : createRuleMap(rules, { width: map.width, height: map.height });
  } catch {
    return map;
  }
}
