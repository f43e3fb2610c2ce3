import * as z from "zod/mini";
import { listOf, textUpTo, withDefault } from "../../core/schemas.js";
import {
  colour,
  described,
  type NumberSchema,
  numberSetting,
  optionalSetting,
  section,
  setting,
  wholeSetting,
} from "../../core/settings.js";
import { BARK_STYLES, FOLIAGE_STYLES } from "../../lsystem/grammar.js";
import { LIMITS } from "../limits.js";
import { agentSchema, commonActorSettings, rewriteEvery } from "./agent-schema.js";
import { quantity, typeName } from "./word-schema.js";

// A swarm grammar is an L-system of boids. Its actors are agents, which move, and artifacts, which stay where an agent
// left them. In the descriptions, a back-reference is the artifact before this one on its branch, and a spray is one
// card of leaves.

/** The newest version of the grammar format. */
export const SWARM_VERSION = 2;

const size = (defaultValue: number, description: string): z.ZodMiniDefault<NumberSchema> =>
  numberSetting({ default: defaultValue, min: 0.001, max: 1000, unit: "m", description });

const wood = z.strictObject({
  thickness: size(0.02, "Its width is this × the square root of the metres of wood that it carries."),
  bark: setting("Its texture on an island.", z.enum(BARK_STYLES), "plated"),
});

const foliage = z.strictObject({
  kind: setting("Its texture on an island.", z.enum(FOLIAGE_STYLES), "leaves"),
  length: size(1, "Of a spray, which points the way that its agent was going."),
  width: size(1, "Of a spray."),
  sprays: wholeSetting({ default: 1, min: 1, max: 8, description: "How many, turned round that direction." }),
  spread: numberSetting({ default: 0, min: 0, max: 180, unit: "°", description: "How far they fan out from it." }),
  inner: withDefault(colour("Old growth."), "#4f7a2a"),
  outer: withDefault(colour("The tips."), "#9cc04e"),
});

const artifactSchema = z.strictObject({
  ...commonActorSettings,
  wood: optionalSetting("Draws a stem from its back-reference, if that is wood too.", wood),
  foliage: optionalSetting("Draws leaves.", foliage),
  water: optionalSetting("Draws a pool.", z.strictObject({ radius: size(3, "Of the pool.") })),
});

export const placedActor = z.strictObject({
  type: typeName,
  x: withDefault(quantity("Where it is."), 0),
  y: z.optional(quantity("Left out, it is 0.")),
  z: withDefault(quantity("Where it is."), 0),
  altitude: z.optional(quantity("Its height over the ground, in place of `y`.")),
  energy: withDefault(quantity("Its energy."), 10),
});

/** The keys of a swarm grammar and their ranges. It does not check that the names in one refer to anything. */
export const grammarShape = z.strictObject({
  $schema: optionalSetting("Lets an editor check and complete the file.", z.string()),
  version: setting(
    "The version of the grammar format. Write 2. In version 1, the order of keys changes the result.",
    z.literal([1, SWARM_VERSION]),
    1,
  ),
  name: setting("What it is called.", textUpTo(200), "Swarm"),
  iterations: wholeSetting({ default: 100, min: 0, max: LIMITS.iterations, description: "How long a whole run is." }),
  rewriteEvery: withDefault(rewriteEvery, 2),
  terrain: section("The square grid that the ground is sampled on. Beyond it, the ground runs on level.", {
    size: numberSetting({ default: 300, min: 1, max: 100_000, unit: "m", description: "The length of a side." }),
    spacing: numberSetting({ default: 5, min: 0.01, max: 10_000, unit: "m", description: "The gap between samples." }),
    seaLevel: z.optional(quantity("The mesh shows lower ground as sea. The actors take no notice.")),
  }),
  parameters: setting(
    "Numbers that every actor carries and passes on.",
    z.record(textUpTo(64), quantity("Its value at the start.")),
    {},
  ),
  start: described(
    "An axiom, whose actors start at the origin with energy 10, or a list.",
    z.union([textUpTo(4000), listOf(placedActor, { max: LIMITS.agents })]),
  ),
  agents: setting("Types that move, by name.", z.record(textUpTo(64), agentSchema), {}),
  artifacts: setting("Types that stay where they are put, by name.", z.record(textUpTo(64), artifactSchema), {}),
});

/** A grammar as it is written. */
export type SwarmGrammarInput = z.input<typeof grammarShape>;
/** A grammar that has been checked, with its defaults filled in. It is plain JSON. */
export type SwarmGrammar = z.output<typeof grammarShape>;
export type ArtifactSettings = z.output<typeof artifactSchema>;
export type PlacedActor = z.input<typeof placedActor>;
