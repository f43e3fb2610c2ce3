import * as z from "zod/mini";
import { nonEmptyText, textUpTo, withDefault } from "../../core/schemas.js";
import {
  colour,
  described,
  listSetting,
  type NumberSchema,
  numberIn,
  numberSetting,
  optionalSetting,
  section,
  setting,
  shareSetting,
  switchSetting,
  wholeIn,
} from "../../core/settings.js";
import { LIMITS } from "../limits.js";
import { expression, quantity, word } from "./word-schema.js";

// A swarm grammar is an L-system of boids. Its actors are agents, which move, and artifacts, which stay where an agent
// left them. In the descriptions, "it" is the actor, its back-reference or predecessor is the artifact before it on its
// branch, and its world centre is the home point that it is steered back to. A persisting parent is one that lives on
// after a rule rewrites it.

type Axes = z.ZodMiniTuple<readonly [NumberSchema, NumberSchema, NumberSchema], null>;

const coefficient = (description: string): NumberSchema => numberIn({ min: -1000, max: 1000, description });
const steeringWeight = (description: string): z.ZodMiniDefault<NumberSchema> =>
  withDefault(coefficient(description), 0);
const distance = (description: string): NumberSchema => numberIn({ min: 0, max: 100_000, unit: "m", description });
const speed = (defaultValue: number, description: string): z.ZodMiniDefault<NumberSchema> =>
  numberSetting({ default: defaultValue, min: 0, max: 1000, description });
const axes = (description: string): Axes =>
  described(description, z.tuple([coefficient("x"), coefficient("y"), coefficient("z")]));
const mode = <Name extends string>(name: Name, description: string): z.ZodMiniLiteral<Name> =>
  described(description, z.literal(name));

export const rewriteEvery = wholeIn({
  min: 1,
  max: LIMITS.iterations,
  description: "Iterations from one rewrite to the next.",
});

/** The settings that agents and artifacts both have. */
export const commonActorSettings = {
  terrainInfluence: numberSetting({
    default: 0,
    min: 0,
    max: 32,
    description: "η: how sharply its hold on the ground falls off with distance. At 0 it does not shape the ground.",
  }),
  anchor: optionalSetting(
    "It rises and sinks with the ground under it, or with its back-reference. Left out, it stays.",
    z.enum(["ground", "predecessor"]),
  ),
  colour: z.optional(colour("Of its dot, its wood or its water.")),
};

/** A grammar calls its steering forces urges. */
const urges = section("The coefficient of each urge.", {
  alignment: steeringWeight("Toward the neighbouring agents' mean velocity."),
  cohesion: steeringWeight("Toward the neighbours' mean position."),
  separation: steeringWeight("Away from neighbours within the separation distance."),
  centre: steeringWeight("Toward its world centre."),
  random: steeringWeight("A vector in the unit sphere."),
  bias: withDefault(axes("A constant vector."), [0, 0, 0]),
  floor: steeringWeight("Down, by the square of its height over the ground."),
  gradient: steeringWeight("Level, and uphill."),
  slope: steeringWeight("Downhill, along the ground."),
  normal: steeringWeight("Out from the ground."),
});

const influence = coefficient("η: how much that type counts. At 0 it is unseen.");
const neighbour = z.strictObject({
  influence: withDefault(influence, 1),
  alignment: z.optional(coefficient("In place of the agent's own coefficient.")),
  cohesion: z.optional(coefficient("In place of the agent's own coefficient.")),
  separation: z.optional(coefficient("In place of the agent's own coefficient.")),
  view: z.optional(distance("In place of the agent's own.")),
  separationDistance: z.optional(distance("In place of the agent's own.")),
});

const amount = quantity("An amount of energy.");
const loss = withDefault(quantity("What is lost before sharing."), 0);
const factor = numberIn({ min: 0, max: 1000, description: "A multiplier." });

const energy = section("How energy is passed on and spent. e is the parent's, and n the number of offspring.", {
  offspring: setting(
    "What each new actor gets.",
    z.discriminatedUnion("mode", [
      z.strictObject({ mode: mode("constant", "`amount`."), amount }),
      z.strictObject({ mode: mode("factor", "e × `factor`."), factor }),
      z.strictObject({ mode: mode("share", "e − `loss`, shared equally, a persisting parent included."), loss }),
      z.strictObject({ mode: mode("capped", "The smaller of `amount` and (e − `loss`) / n."), amount, loss }),
    ]),
    { mode: "factor", factor: 1 },
  ),
  persist: setting(
    "What a persisting parent keeps.",
    z.discriminatedUnion("mode", [
      z.strictObject({ mode: mode("constant", "e − `amount`."), amount }),
      z.strictObject({ mode: mode("each", "e − n × `amount`."), amount }),
      z.strictObject({ mode: mode("share", "(e − `loss`) / (n + 1), with the offspring's `loss`.") }),
      z.strictObject({ mode: mode("remainder", "What the offspring and their `loss` left.") }),
    ]),
    { mode: "constant", amount: 0 },
  ),
  move: setting(
    "What moving costs.",
    z.discriminatedUnion("mode", [
      z.strictObject({ mode: mode("constant", "`amount` in each iteration."), amount }),
      z.strictObject({ mode: mode("distance", "`factor` × the distance."), factor }),
    ]),
    { mode: "constant", amount: 0 },
  ),
  atZero: optionalSetting(
    "Applied in place of the rules once its energy is spent. Left out, it lives on.",
    z.strictObject({
      becomes: described('What replaces it. With "", it dies.', word),
      energy: withDefault(quantity("What those actors get."), 10),
    }),
  ),
});

const proximity = z.strictObject({
  types: described("Names, with spaces between.", nonEmptyText(4000)),
  within: distance("Measured in three dimensions."),
});

const rule = z.strictObject({
  weight: numberSetting({
    default: 1,
    min: 0,
    max: 1e9,
    description: "Its chance, beside the other rules that apply.",
  }),
  near: optionalSetting("All of these must be near. The agent counts itself.", proximity),
  notNear: optionalSetting("None of these may be near, the agent aside.", proximity),
  when: z.optional(expression("A condition.")),
  becomes: described("The successor. `ψ` or `self` keeps the agent.", word),
});

/** A type of agent in a swarm grammar: a boid that is also rewritten by production rules. */
export const agentSchema = z.strictObject({
  ...commonActorSettings,
  rules: listSetting("If none applies, the agent stays as it is.", rule, 256),
  rewriteEvery: z.optional(rewriteEvery),
  seed: switchSetting(false, "Whether its offspring get their own position as world centre."),
  energy,
  urges,
  constraint: withDefault(axes("Multiplies the summed urges, axis by axis."), [1, 1, 1]),
  noclip: switchSetting(false, "Whether it may go under the ground."),
  maxAcceleration: speed(0.5, "The most that its velocity changes in an iteration."),
  maxSpeed: speed(1, "Metres in an iteration. At 0 it stays still."),
  normalSpeed: speed(0.5, "The speed that it keeps pace with."),
  pace: shareSetting(0, "How firmly it keeps that pace."),
  view: withDefault(distance("How far it sees."), 10),
  viewAngle: numberSetting({ default: 180, min: 0, max: 180, unit: "°", description: "Half of its field of view." }),
  separationDistance: withDefault(distance("It avoids neighbours within this."), 2),
  neighbours: setting("The types that it flocks with.", z.record(textUpTo(64), z.union([influence, neighbour])), {}),
});

export type AgentSettings = z.output<typeof agentSchema>;
export type EnergySettings = AgentSettings["energy"];
export type RuleSettings = z.output<typeof rule>;
