import type jsep from "jsep";
import { BINARY_OPERATORS, type Expression, FUNCTIONS, UNARY_OPERATORS } from "./expression-operations.js";
import { ExpressionError, GROUP, parseExpression } from "./expression-syntax.js";
import { nearestName } from "./nearest-name.js";

export { type Expression, ExpressionError };

/** The names that an expression may use. A variable hides a constant of the same name. */
export interface Scope {
  /** In the order of the array that the compiled expression is given. */
  readonly variables?: readonly string[];
  readonly constants?: ReadonlyMap<string, number>;
}

interface Compilation extends Required<Scope> {
  readonly text: string;
}

/** Compiles arithmetic to closures. The text is never run as JavaScript, so it may come from anyone. */
export function compileExpression(text: string, { variables = [], constants = new Map() }: Scope = {}): Expression {
  return compile(parseExpression(text), { text, variables, constants });
}

function compile(tree: jsep.Expression, compilation: Compilation): Expression {
  const node = tree as jsep.CoreExpression;
  switch (node.type) {
    case "Literal":
      return constant(Number(node.value));
    case "Identifier":
      return compileName(node.name, compilation);
    case "MemberExpression":
      return compileName(dottedName(node, compilation), compilation);
    case "UnaryExpression":
      return (UNARY_OPERATORS.get(node.operator) ?? throwBadSyntax())(compile(node.argument, compilation));
    case "BinaryExpression":
      return compileBinary(node, compilation);
    case "CallExpression":
      return compileCall(node, compilation);
    case "ConditionalExpression": {
      const [test, yes, no] = [node.test, node.consequent, node.alternate].map((part) => compile(part, compilation));
      return (variables, random) => (test(variables, random) ? yes(variables, random) : no(variables, random));
    }
    default:
      return throwBadSyntax();
  }
}

function constant(value: number): Expression {
  return () => value;
}

function compileName(name: string, { text, variables, constants }: Compilation): Expression {
  const slot = variables.indexOf(name);
  if (slot >= 0) return (values) => values[slot];
  return constant(constants.get(name) ?? throwUnknownName(name, [...variables, ...constants.keys()], text));
}

/** A name such as `north.fuel`, which is allowed only if the scope has such names. */
function dottedName({ object, property }: jsep.MemberExpression, { variables }: Compilation): string {
  return object.type === "Identifier" && variables.some((name) => name.includes("."))
    ? `${object.name}.${property.name}`
    : throwBadSyntax();
}

function compileBinary(node: jsep.BinaryExpression, compilation: Compilation): Expression {
  const left = node.left as jsep.CoreExpression;
  // jsep parses `-x^2` as `(-x)^2`, but in mathematics it is `-(x^2)`.
  if (node.operator === "**" && left.type === "UnaryExpression") {
    return compile({ ...left, argument: { ...node, left: left.argument } }, compilation);
  }
  const operation = BINARY_OPERATORS.get(node.operator) ?? throwBadSyntax();
  return operation(compile(left, compilation), compile(node.right, compilation));
}

function compileCall(node: jsep.CallExpression, compilation: Compilation): Expression {
  if (node.callee.type !== "Identifier") throwBadSyntax();
  const { name } = node.callee as jsep.Identifier;
  const operands = node.arguments.map((operand) => compile(operand, compilation));
  if (name === GROUP) return operands.length === 1 ? operands[0] : throwBadSyntax();
  const operation = FUNCTIONS.get(name) ?? throwUnknownName(name, [...FUNCTIONS.keys()], compilation.text);
  if (operands.length === operation.length) return operation(...operands);
  const message = `Give ${name} ${operation.length} value${operation.length > 1 ? "s" : ""}, not ${operands.length}.`;
  throw new ExpressionError(message, offsetOf(name, compilation.text));
}

function throwUnknownName(name: string, known: readonly string[], text: string): never {
  const nearest = nearestName(name, known);
  const remedy = nearest ? `Did you mean "${nearest}"?` : "Define it first.";
  throw new ExpressionError(`"${name}" is not known here. ${remedy}`, offsetOf(name, text));
}

function throwBadSyntax(): never {
  throw new ExpressionError("Expected one value, made of numbers and names with an operator between each two.", 0);
}

/** jsep keeps no positions, so a name is traced to its first use. */
function offsetOf(name: string, text: string): number {
  return [...text.matchAll(/[\p{L}\w.]+/gu)].find(([word]) => word === name)?.index ?? 0;
}
