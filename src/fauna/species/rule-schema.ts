import * as z from "zod/mini";
import { listOf, nonEmptyText, textUpTo } from "../../core/schemas.js";
import {
  coordinate,
  described,
  listSetting,
  type NumberSchema,
  numberIn,
  optionalSetting,
  setting,
  type TextSchema,
} from "../../core/settings.js";

// The schema of a species' `behaviours` list. In each description, "it" is the animal, and a visitor is
// a player, an aeroplane or a point that the game adds.

export const metres = (description: string, min = 0.01): NumberSchema =>
  numberIn({ min, max: 10_000, unit: "m", description });
export const speed = (description: string, min = 0.01): NumberSchema =>
  numberIn({ min, max: 100, unit: "m/s", description });
const seconds = (description: string): NumberSchema => numberIn({ min: 0.1, max: 1e6, unit: "s", description });
export const speciesName = (description: string): TextSchema => described(description, nonEmptyText(64));

/** The keys that every behaviour has. */
const common = {
  weight: numberIn({ min: 0, max: 10_000, description: "Its say against the other behaviours." }),
  only: optionalSetting("Who in a group has it. Left out, all do.", z.enum(["leader", "followers"])),
  speed: speed("The speed that it steers for."),
};
// Keys that several behaviours share. A bout is one meal, hunt, rest or the like.
const radius = metres("The reach of the behaviour, or the radius of its circle.");
const range = metres("The furthest from home that it goes.");
const notice = metres("It takes notice of what is this near.");
const height = metres("How high above its aim it circles.");
const every = seconds("The mean time between bouts.");
const lasting = seconds("The mean length of a bout.");
const prey = speciesName("The species that it goes after.");

const kind = <Name extends string>(name: Name): z.ZodMiniLiteral<Name> =>
  described("Which behaviour it is.", z.literal(name));

export const ruleSchema = z.discriminatedUnion("kind", [
  z.strictObject({
    kind: kind("wander"),
    ...common,
    jitter: numberIn({ min: 0, max: 10, description: "How restless its course is." }),
  }),
  z.strictObject({ kind: kind("stay-home"), ...common, range }),
  z.strictObject({ kind: kind("orbit-home"), ...common, radius }),
  // Frees an animal that is stuck in one spot.
  z.strictObject({ kind: kind("restless"), ...common, radius, every }),
  z.strictObject({ kind: kind("climb"), ...common, every }),
  z.strictObject({
    kind: kind("follow-path"),
    ...common,
    path: described(
      "Waypoints, each as [x, z].",
      listOf(z.tuple([coordinate("x"), coordinate("z")]), { min: 1, max: 1000 }),
    ),
    radius,
    loop: setting("Whether it goes on from the last waypoint to the first.", z.boolean(), true),
  }),
  z.strictObject({ kind: kind("separation"), ...common, radius }),
  z.strictObject({ kind: kind("alignment"), ...common, radius }),
  z.strictObject({ kind: kind("cohesion"), ...common, radius }),
  z.strictObject({
    kind: kind("follow-leader"),
    ...common,
    behind: metres("How far behind the leader it keeps."),
    slack: metres("How far it can stray before it follows in earnest.", 0),
  }),
  z.strictObject({
    kind: kind("shy"),
    ...common,
    radius,
    fears: listSetting("Species that it flees from, besides visitors.", speciesName("A species."), 64),
  }),
  z.strictObject({ kind: kind("flee-fire"), ...common, radius }),
  z.strictObject({ kind: kind("pursue"), ...common, prey, notice }),
  z.strictObject({
    kind: kind("escort"),
    ...common,
    notice,
    lose: metres("It gives up on a visitor this far off."),
    range,
    radius,
    height,
  }),
  z.strictObject({ kind: kind("hunt"), ...common, prey, notice, radius, height, every, lasting }),
  z.strictObject({ kind: kind("rest"), ...common, notice, every, lasting }),
  z.strictObject({
    kind: kind("graze"),
    ...common,
    notice,
    every,
    lasting,
    reach: metres("The tallest sapling that it eats.", 0),
  }),
  z.strictObject({
    kind: kind("custom"),
    ...common,
    name: speciesName("The name of one of the `behaviours` given to `createIsland`."),
    settings: setting("Numbers to hand to it.", z.record(textUpTo(64), z.number()), {}),
  }),
]);

/** One entry of a species' `behaviours` list: which behaviour to run, its weight, and its parameters. */
export type Rule = z.output<typeof ruleSchema>;
/** The rule of one behaviour, such as `RuleOf<"wander">`. */
export type RuleOf<Name extends Rule["kind"]> = Extract<Rule, { kind: Name }>;
