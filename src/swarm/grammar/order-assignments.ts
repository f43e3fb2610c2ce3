import type jsep from "jsep";
import { parseExpression } from "../../core/expression-syntax.js";
import type { SwarmGrammar } from "./schema.js";

/** For each variable that depends on position, the assignments that change it. `altitude` is y above the ground. */
const CHANGED_BY = new Map([
  ["y", ["y", "altitude"]],
  ["altitude", ["x", "y", "z", "altitude"]],
  ["slope", ["x", "z"]],
]);

/**
 * Sorts the variables that a rule sets into stages, which run one after another. Within a stage, every value is
 * computed before any is stored.
 *
 * Version 1 of the grammar keeps the written order. Version 2 sorts topologically, so that a value comes after those
 * that it reads. Values that read each other share a stage, and so see the old values.
 */
export function orderAssignments(
  set: Readonly<Record<string, number | string>>,
  version: SwarmGrammar["version"],
): string[][] {
  if (version === 1) return Object.keys(set).map((name) => [name]);
  // `altitude` is stored last in its stage, since the height of the ground depends on x and z.
  const names = Object.keys(set).sort();
  if (names.includes("altitude")) names.push(...names.splice(names.indexOf("altitude"), 1));
  const dependencies = new Map(
    names.map((name) => [name, directDependencies(name, set[name]).filter((other) => Object.hasOwn(set, other))]),
  );
  // A value depends, directly or not, on more variables than any that it reads, unless the two are in a cycle.
  const stages: string[][] = names.map(() => []);
  for (const name of names) {
    const reachable = new Set([name]);
    for (const each of reachable) for (const other of dependencies.get(each) ?? []) reachable.add(other);
    stages[reachable.size - 1].push(name);
  }
  return stages.filter((stage) => stage.length > 0);
}

function directDependencies(name: string, value: number | string): string[] {
  const read = typeof value === "string" ? variablesIn(parseExpression(value)) : [];
  const dependencies = read.flatMap((variable) => CHANGED_BY.get(variable) ?? variable);
  return name === "altitude" ? [...dependencies, "x", "z"] : dependencies;
}

function variablesIn(tree: jsep.Expression): string[] {
  const node = tree as jsep.CoreExpression;
  switch (node.type) {
    case "Identifier":
      return [node.name];
    case "UnaryExpression":
      return variablesIn(node.argument);
    case "BinaryExpression":
      return [node.left, node.right].flatMap(variablesIn);
    case "ConditionalExpression":
      return [node.test, node.consequent, node.alternate].flatMap(variablesIn);
    case "CallExpression":
      return node.arguments.flatMap(variablesIn);
    default:
      return [];
  }
}
