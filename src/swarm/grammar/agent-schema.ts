import * as z from "zod";
import { colour, numberIn, numberSetting, section, shareSetting, switchSetting } from "../../core/settings.js";
import { LIMITS } from "../limits.js";
import { expression, quantity, word } from "./word-schema.js";

type Axes = z.ZodTuple<[z.ZodNumber, z.ZodNumber, z.ZodNumber], null>;

const coefficient = (description: string): z.ZodNumber => numberIn({ min: -1000, max: 1000, description });
const steeringWeight = (description: string): z.ZodDefault<z.ZodNumber> => coefficient(description).default(0);
const distance = (description: string): z.ZodNumber => numberIn({ min: 0, max: 100_000, unit: "m", description });
const speed = (defaultValue: number, description: string): z.ZodDefault<z.ZodNumber> =>
  numberSetting({ default: defaultValue, min: 0, max: 1000, description });
const axes = (description: string): Axes =>
  z.tuple([coefficient("x"), coefficient("y"), coefficient("z")]).meta({ description });
const mode = <Name extends string>(name: Name, description: string): z.ZodLiteral<Name> =>
  z.literal(name).meta({ description });

export const rewriteEvery = numberIn({
  min: 1,
  max: LIMITS.iterations,
  description: "Iterations from one rewrite to the next.",
}).int();

/** The settings that agents and artifacts both have. */
export const commonActorSettings = {
  terrainInfluence: numberSetting({
    default: 0,
    min: 0,
    max: 32,
    description: "η: how sharply its hold on the ground falls off with distance. At 0 it does not shape the ground.",
  }),
  anchor: z.enum(["ground", "predecessor"]).optional().meta({
    description: "It rises and sinks with the ground under it, or with its back-reference. Left out, it stays.",
  }),
  colour: colour("Of its dot, its wood or its water.").optional(),
};

/** A grammar calls its steering forces urges. */
const urges = section("The coefficient of each urge.", {
  alignment: steeringWeight("Toward the neighbouring agents' mean velocity."),
  cohesion: steeringWeight("Toward the neighbours' mean position."),
  separation: steeringWeight("Away from neighbours within the separation distance."),
  centre: steeringWeight("Toward its world centre."),
  random: steeringWeight("A vector in the unit sphere."),
  bias: axes("A constant vector.").default([0, 0, 0]),
  floor: steeringWeight("Down, by the square of its height over the ground."),
  gradient: steeringWeight("Level, and uphill."),
  slope: steeringWeight("Downhill, along the ground."),
  normal: steeringWeight("Out from the ground."),
});

const influence = coefficient("η: how much that type counts. At 0 it is unseen.");
const neighbour = z.strictObject({
  influence: influence.default(1),
  alignment: coefficient("In place of the agent's own coefficient.").optional(),
  cohesion: coefficient("In place of the agent's own coefficient.").optional(),
  separation: coefficient("In place of the agent's own coefficient.").optional(),
  view: distance("In place of the agent's own.").optional(),
  separationDistance: distance("In place of the agent's own.").optional(),
});

const amount = quantity("An amount of energy.");
const loss = quantity("What is lost before sharing.").default(0);
const factor = numberIn({ min: 0, max: 1000, description: "A multiplier." });

const energy = section("How energy is passed on and spent. e is the parent's, and n the number of offspring.", {
  offspring: z
    .discriminatedUnion("mode", [
      z.strictObject({ mode: mode("constant", "`amount`."), amount }),
      z.strictObject({ mode: mode("factor", "e × `factor`."), factor }),
      z.strictObject({ mode: mode("share", "e − `loss`, shared equally, a persisting parent included."), loss }),
      z.strictObject({ mode: mode("capped", "The smaller of `amount` and (e − `loss`) / n."), amount, loss }),
    ])
    .default({ mode: "factor", factor: 1 })
    .meta({ description: "What each new actor gets." }),
  persist: z
    .discriminatedUnion("mode", [
      z.strictObject({ mode: mode("constant", "e − `amount`."), amount }),
      z.strictObject({ mode: mode("each", "e − n × `amount`."), amount }),
      z.strictObject({ mode: mode("share", "(e − `loss`) / (n + 1), with the offspring's `loss`.") }),
      z.strictObject({ mode: mode("remainder", "What the offspring and their `loss` left.") }),
    ])
    .default({ mode: "constant", amount: 0 })
    .meta({ description: "What a persisting parent keeps." }),
  move: z
    .discriminatedUnion("mode", [
      z.strictObject({ mode: mode("constant", "`amount` in each iteration."), amount }),
      z.strictObject({ mode: mode("distance", "`factor` × the distance."), factor }),
    ])
    .default({ mode: "constant", amount: 0 })
    .meta({ description: "What moving costs." }),
  atZero: z
    .strictObject({
      becomes: word.meta({ description: 'What replaces it. With "", it dies.' }),
      energy: quantity("What those actors get.").default(10),
    })
    .optional()
    .meta({ description: "Applied in place of the rules once its energy is spent. Left out, it lives on." }),
});

const proximity = z.strictObject({
  types: z.string().min(1).max(4000).meta({ description: "Names, with spaces between." }),
  within: distance("Measured in three dimensions."),
});

const rule = z.strictObject({
  weight: numberSetting({
    default: 1,
    min: 0,
    max: 1e9,
    description: "Its chance, beside the other rules that apply.",
  }),
  near: proximity.optional().meta({ description: "All of these must be near. The agent counts itself." }),
  notNear: proximity.optional().meta({ description: "None of these may be near, the agent aside." }),
  when: expression("A condition.").optional(),
  becomes: word.meta({ description: "The successor. `ψ` or `self` keeps the agent." }),
});

/** A type of agent in a swarm grammar: a boid that is also rewritten by production rules. */
export const agentSchema = z.strictObject({
  ...commonActorSettings,
  rules: z.array(rule).max(256).default([]).meta({ description: "If none applies, the agent stays as it is." }),
  rewriteEvery: rewriteEvery.optional(),
  seed: switchSetting(false, "Whether its offspring get their own position as world centre."),
  energy,
  urges,
  constraint: axes("Multiplies the summed urges, axis by axis.").default([1, 1, 1]),
  noclip: switchSetting(false, "Whether it may go under the ground."),
  maxAcceleration: speed(0.5, "The most that its velocity changes in an iteration."),
  maxSpeed: speed(1, "Metres in an iteration. At 0 it stays still."),
  normalSpeed: speed(0.5, "The speed that it keeps pace with."),
  pace: shareSetting(0, "How firmly it keeps that pace."),
  view: distance("How far it sees.").default(10),
  viewAngle: numberSetting({ default: 180, min: 0, max: 180, unit: "°", description: "Half of its field of view." }),
  separationDistance: distance("It avoids neighbours within this.").default(2),
  neighbours: z
    .record(z.string().max(64), z.union([influence, neighbour]))
    .default({})
    .meta({ description: "The types that it flocks with." }),
});

export type AgentSettings = z.output<typeof agentSchema>;
export type EnergySettings = AgentSettings["energy"];
export type RuleSettings = z.output<typeof rule>;
