import { withRoomFor } from "../core/typed-arrays.js";
import { type LSystem, POP, PUSH } from "./grammar.js";
import { bendToward, HEADING, INITIAL_POSE, LEFT, moveForward, POSE_SIZE, rollLevel, turn, UP } from "./pose.js";
import { allocateSkeleton, type Skeleton } from "./skeleton.js";
import { endOfBranch, type Word } from "./word.js";

// The turtle's state is one array, so that a branch saves it with one copy. Its position and axes come first.
const STEP = POSE_SIZE;
const ANGLE = POSE_SIZE + 1;
const WIDTH = POSE_SIZE + 2;
const COLOUR = POSE_SIZE + 3;
const LAST_SEGMENT = POSE_SIZE + 4;
const STATE_SIZE = POSE_SIZE + 5;

const INITIAL_STEP = 1;
const INITIAL_WIDTH = 0.1;
/** An index into the grammar's palette. */
const FIRST_COLOUR = 0;
/** The last segment of a branch that has drawn none yet. */
const NO_SEGMENT = -1;
/** The factor by which `!` with no parameter narrows the width. It conserves the cross-section at a fork in two. */
const NARROWING = Math.SQRT1_2;

interface Turtle {
  readonly system: LSystem;
  readonly word: Word;
  readonly skeleton: Skeleton;
  readonly state: Float64Array;
  /** The states that `[` has saved, end to end. There are `depth` of them. */
  stack: Float64Array;
  depth: number;
  /** The corners of each polygon that is still open, innermost last. */
  readonly outlines: number[][];
}

type Command = (turtle: Turtle, value: number | undefined) => void;

const COMMANDS: Record<string, Command | undefined> = {
  F: (turtle, length) => {
    // Inside braces, F traces an edge of the polygon and draws no stem.
    if (turtle.outlines.length > 0) move(turtle, length);
    else draw(turtle, length);
  },
  G: draw,
  f: move,
  "+": ({ state }, angle = state[ANGLE]) => turn(state, HEADING, LEFT, angle),
  "-": ({ state }, angle = state[ANGLE]) => turn(state, HEADING, LEFT, -angle),
  "^": ({ state }, angle = state[ANGLE]) => turn(state, HEADING, UP, angle),
  "&": ({ state }, angle = state[ANGLE]) => turn(state, HEADING, UP, -angle),
  "/": ({ state }, angle = state[ANGLE]) => turn(state, LEFT, UP, angle),
  "\\": ({ state }, angle = state[ANGLE]) => turn(state, LEFT, UP, -angle),
  "|": ({ state }) => turn(state, HEADING, LEFT, 180),
  $: ({ state }) => rollLevel(state),
  "!": ({ state }, width = state[WIDTH] * NARROWING) => set(state, WIDTH, width),
  "'": ({ state }, colour = state[COLOUR] + 1) => set(state, COLOUR, colour),
  D: ({ state }, step = state[STEP]) => set(state, STEP, step),
  R: ({ state }, angle = state[ANGLE]) => set(state, ANGLE, angle),
  "[": push,
  "]": pop,
  "{": ({ outlines }) => outlines.push([]),
  ".": markCorner,
  "}": closePolygon,
};

/** Draws a word by the turtle interpretation of *The Algorithmic Beauty of Plants*. */
export function traceSkeleton(system: LSystem, word: Word): Skeleton {
  const skeleton = allocateSkeleton(word);
  const state = Float64Array.of(...INITIAL_POSE, INITIAL_STEP, system.angle, INITIAL_WIDTH, FIRST_COLOUR, NO_SEGMENT);
  const turtle: Turtle = { system, word, skeleton, state, stack: new Float64Array(0), depth: 0, outlines: [] };
  for (let index = 0; index < word.length; index++) {
    const command = String.fromCharCode(word.symbols[index]);
    // `%` cuts off the rest of its branch, and `~` places the foliage shape that the next symbol names.
    if (command === "%") index = endOfBranch(word, index) - 1;
    else if (command === "~" && isShapeName(word, index + 1)) placeShape(turtle, ++index);
    else if (!isOrdinarySymbol(system, command)) COMMANDS[command]?.(turtle, parameterOf(word, index, 0));
  }
  return skeleton;
}

export function isCommand(symbol: number): boolean {
  return Object.hasOwn(COMMANDS, String.fromCharCode(symbol));
}

/** D and R set the step and angle, but published grammars use them as ordinary symbols. A rule for one makes it so. */
function isOrdinarySymbol({ rules }: LSystem, command: string): boolean {
  return (command === "D" || command === "R") && rules[command.charCodeAt(0)] !== undefined;
}

function isShapeName({ symbols }: Word, index: number): boolean {
  return index < symbols.length && symbols[index] !== PUSH && symbols[index] !== POP;
}

function parameterOf({ starts, parameters }: Word, index: number, offset: number): number | undefined {
  return starts[index] + offset < starts[index + 1] ? parameters[starts[index] + offset] : undefined;
}

function set(state: Float64Array, field: number, value: number): void {
  state[field] = value;
}

function draw({ state, skeleton: { segments }, system: { tropism } }: Turtle, length = state[STEP]): void {
  const segment = segments.count++;
  for (let axis = 0; axis < 3; axis++) segments.ends[segment * 6 + axis] = state[axis];
  moveForward(state, length);
  for (let axis = 0; axis < 3; axis++) segments.ends[segment * 6 + 3 + axis] = state[axis];
  segments.widths[segment] = state[WIDTH];
  segments.colours[segment] = state[COLOUR];
  segments.previous[segment] = state[LAST_SEGMENT];
  state[LAST_SEGMENT] = segment;
  if (tropism.strength !== 0) bendToward(state, tropism.vector, tropism.strength);
}

function move(turtle: Turtle, length = turtle.state[STEP]): void {
  moveForward(turtle.state, length);
  turtle.state[LAST_SEGMENT] = NO_SEGMENT;
  markCorner(turtle);
}

function push(turtle: Turtle): void {
  turtle.stack = withRoomFor(turtle.stack, (turtle.depth + 1) * STATE_SIZE);
  turtle.stack.set(turtle.state, turtle.depth++ * STATE_SIZE);
  turtle.state[LAST_SEGMENT] = NO_SEGMENT;
}

function pop(turtle: Turtle): void {
  const start = --turtle.depth * STATE_SIZE;
  for (let field = 0; field < STATE_SIZE; field++) turtle.state[field] = turtle.stack[start + field];
}

function placeShape({ word, state, skeleton: { shapes } }: Turtle, index: number): void {
  const shape = shapes.count++;
  shapes.symbols[shape] = word.symbols[index];
  for (let field = 0; field < POSE_SIZE; field++) shapes.poses[shape * POSE_SIZE + field] = state[field];
  shapes.lengths[shape] = parameterOf(word, index, 0) ?? state[STEP];
  shapes.widths[shape] = parameterOf(word, index, 1) ?? shapes.lengths[shape];
}

function markCorner({ outlines, state }: Turtle): void {
  const outline = outlines.at(-1);
  if (!outline) return;
  const repeats = outline.at(-3) === state[0] && outline.at(-2) === state[1] && outline.at(-1) === state[2];
  if (!repeats) outline.push(state[0], state[1], state[2]);
}

function closePolygon({ outlines, state, skeleton: { polygons } }: Turtle): void {
  const outline = outlines.pop();
  if (!outline || outline.length < 9) return;
  const start = polygons.starts[polygons.count];
  polygons.corners.set(outline, start * 3);
  polygons.colours[polygons.count++] = state[COLOUR];
  polygons.starts[polygons.count] = start + outline.length / 3;
}
