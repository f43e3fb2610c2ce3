import * as z from "zod";

const positive = (description: string): z.ZodNumber => z.number().positive().meta({ description });
const zeroOrMore = (description: string): z.ZodNumber => z.number().nonnegative().meta({ description });

const areaEach = positive("Square metres of habitat that one animal needs.");

const habitat = z.discriminatedUnion("medium", [
  z.strictObject({
    medium: z.literal("land"),
    areaEach,
    maxSlope: positive("The steepest ground it walks on, as rise over run."),
    biomes: z.array(z.string()).meta({ description: "Where it is placed by preference." }),
  }),
  z.strictObject({
    medium: z.literal("water"),
    areaEach,
    minDepth: positive("The shallowest water it enters, in metres."),
    bestDepth: z.tuple([z.number(), z.number()]).meta({ description: "The depths it is placed in by preference." }),
    cruisingDepth: positive("Metres below the surface that it drifts back to."),
  }),
  z.strictObject({
    medium: z.literal("air"),
    areaEach,
    clearance: positive("Metres it keeps above ground, water and treetops."),
    cruisingHeight: positive("Metres above its home that it flies at."),
  }),
]);

const group = z.strictObject({
  size: positive("How many naturally live together.").int(),
  spacing: positive("Metres between them when they are placed."),
  sight: positive("Metres within which they notice each other."),
});

const body = z.strictObject({
  radius: positive("Metres it keeps from anything solid."),
  minSpeed: zeroOrMore("Metres a second. Only an animal with 0 can stand still."),
  maxSpeed: positive("Metres a second."),
  acceleration: positive("Metres a second, each second."),
  climbSpeed: zeroOrMore("Metres a second up or down, in air or water."),
  turnRate: positive("Radians a second."),
  agility: positive("How briskly it takes up a new course, per second.").max(15),
  stride: positive("Metres covered by one stride, tail swing or wing beat."),
});

const weighted = {
  weight: positive("Its say against the other behaviours."),
  only: z.enum(["leader", "followers"]).optional(),
};
const moving = { ...weighted, speed: positive("Metres a second.") };
const radius = positive("Metres.");
const range = positive("The furthest from home that it goes, in metres.");

const behaviour = z.discriminatedUnion("kind", [
  z.strictObject({ kind: z.literal("wander"), ...moving, jitter: positive("How restless its course is.") }),
  z.strictObject({ kind: z.literal("stay-home"), ...moving, range }),
  z.strictObject({ kind: z.literal("orbit-home"), ...moving, radius }),
  z.strictObject({ kind: z.literal("separation"), ...moving, radius }),
  z.strictObject({ kind: z.literal("alignment"), ...moving, radius }),
  z.strictObject({ kind: z.literal("cohesion"), ...moving, radius }),
  z.strictObject({ kind: z.literal("shy"), ...moving, radius }),
  z.strictObject({
    kind: z.literal("follow-leader"),
    ...moving,
    behind: positive("Metres behind the leader."),
    slack: zeroOrMore("Metres it can stray before it follows in earnest."),
  }),
  z.strictObject({
    kind: z.literal("escort"),
    ...moving,
    notice: positive("It joins a visitor within this many metres."),
    lose: positive("It gives up on a visitor beyond this many metres."),
    range,
    radius,
    height: positive("Metres above the visitor that it circles at."),
  }),
  z.strictObject({
    kind: z.literal("graze"),
    ...weighted,
    grazeFor: positive("Mean seconds of grazing."),
    walkFor: positive("Mean seconds between meals."),
  }),
]);

export const speciesSchema = z.strictObject({
  name: z.string().min(1),
  plural: z.string().min(1),
  look: z.string().meta({ description: "The name of the body that a view draws." }),
  population: zeroOrMore("How many live on an island whose level does not say.").int(),
  habitat,
  group,
  body,
  behaviours: z.array(behaviour),
});

export type Species = z.output<typeof speciesSchema>;
export type Body = Species["body"];
export type Habitat = Species["habitat"];
export type HabitatIn<Name extends Habitat["medium"]> = Extract<Habitat, { medium: Name }>;
/** One of a species' weighted behaviours. */
export type Rule = Species["behaviours"][number];
export type RuleOf<Kind extends Rule["kind"]> = Extract<Rule, { kind: Kind }>;
