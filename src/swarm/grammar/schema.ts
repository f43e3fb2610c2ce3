import * as z from "zod";
import { colour, numberSetting, section, wholeSetting } from "../../core/settings.js";
import { BARK_STYLES, FOLIAGE_STYLES } from "../../lsystem/grammar.js";
import { LIMITS } from "../limits.js";
import { agentSchema, commonActorSettings, rewriteEvery } from "./agent-schema.js";
import { quantity, typeName } from "./word-schema.js";

/** The newest version of the grammar format. */
export const SWARM_VERSION = 2;

const size = (defaultValue: number, description: string): z.ZodDefault<z.ZodNumber> =>
  numberSetting({ default: defaultValue, min: 0.001, max: 1000, unit: "m", description });

const wood = z.strictObject({
  thickness: size(0.02, "Its width is this × the square root of the metres of wood that it carries."),
  bark: z.enum(BARK_STYLES).default("plated").meta({ description: "Its texture on an island." }),
});

const foliage = z.strictObject({
  kind: z.enum(FOLIAGE_STYLES).default("leaves").meta({ description: "Its texture on an island." }),
  length: size(1, "Of a spray, which points the way that its agent was going."),
  width: size(1, "Of a spray."),
  sprays: wholeSetting({ default: 1, min: 1, max: 8, description: "How many, turned round that direction." }),
  spread: numberSetting({ default: 0, min: 0, max: 180, unit: "°", description: "How far they fan out from it." }),
  inner: colour("Old growth.").default("#4f7a2a"),
  outer: colour("The tips.").default("#9cc04e"),
});

const artifactSchema = z.strictObject({
  ...commonActorSettings,
  wood: wood.optional().meta({ description: "Draws a stem from its back-reference, if that is wood too." }),
  foliage: foliage.optional().meta({ description: "Draws leaves." }),
  water: z
    .strictObject({ radius: size(3, "Of the pool.") })
    .optional()
    .meta({ description: "Draws a pool." }),
});

export const placedActor = z.strictObject({
  type: typeName,
  x: quantity("Where it is.").default(0),
  y: quantity("Left out, it is 0.").optional(),
  z: quantity("Where it is.").default(0),
  altitude: quantity("Its height over the ground, in place of `y`.").optional(),
  energy: quantity("Its energy.").default(10),
});

/** The keys of a swarm grammar and their ranges. It does not check that the names in one refer to anything. */
export const grammarShape = z.strictObject({
  $schema: z.string().optional().meta({ description: "Lets an editor check and complete the file." }),
  version: z.literal([1, SWARM_VERSION]).default(1).meta({
    description: "The version of the grammar format. Write 2. In version 1, the order of keys changes the result.",
  }),
  name: z.string().max(200).default("Swarm").meta({ description: "What it is called." }),
  iterations: wholeSetting({ default: 100, min: 0, max: LIMITS.iterations, description: "How long a whole run is." }),
  rewriteEvery: rewriteEvery.default(2),
  terrain: section("The square grid that the ground is sampled on. Beyond it, the ground runs on level.", {
    size: numberSetting({ default: 300, min: 1, max: 100_000, unit: "m", description: "The length of a side." }),
    spacing: numberSetting({ default: 5, min: 0.01, max: 10_000, unit: "m", description: "The gap between samples." }),
    seaLevel: quantity("The mesh shows lower ground as sea. The actors take no notice.").optional(),
  }),
  parameters: z
    .record(z.string().max(64), quantity("Its value at the start."))
    .default({})
    .meta({ description: "Numbers that every actor carries and passes on." }),
  start: z
    .union([z.string().max(4000), z.array(placedActor).max(LIMITS.agents)])
    .meta({ description: "An axiom, whose actors start at the origin with energy 10, or a list." }),
  agents: z.record(z.string().max(64), agentSchema).default({}).meta({ description: "Types that move, by name." }),
  artifacts: z
    .record(z.string().max(64), artifactSchema)
    .default({})
    .meta({ description: "Types that stay where they are put, by name." }),
});

/** A grammar as it is written. */
export type SwarmGrammarInput = z.input<typeof grammarShape>;
/** A grammar that has been checked, with its defaults filled in. It is plain JSON. */
export type SwarmGrammar = z.output<typeof grammarShape>;
export type ArtifactSettings = z.output<typeof artifactSchema>;
export type PlacedActor = z.input<typeof placedActor>;
