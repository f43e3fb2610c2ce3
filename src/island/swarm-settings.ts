import * as z from "zod/mini";
import { textUpTo } from "../core/schemas.js";
import { filePath, numberIn, optionalSetting, wholeIn } from "../core/settings.js";
import { LIMITS } from "../swarm/limits.js";

/**
 * A swarm grammar is an L-system whose symbols are boids. Its actors are those agents, and the artifacts that they
 * leave behind as they move.
 */
export const swarmSettings = optionalSetting(
  "A swarm grammar that shapes the ground, fills ponds or places trees.",
  z.strictObject({
    grammar: filePath("The name of a shipped swarm grammar, or a `.json` file relative to the level."),
    iterations: z.optional(
      wholeIn({ min: 0, max: LIMITS.iterations, description: "Left out, it is the grammar's own." }),
    ),
    scale: z.optional(
      numberIn({
        min: 0.001,
        max: 10_000,
        description: "Metres for each of the grammar's. Left out, its terrain just covers the map.",
      }),
    ),
    ponds: optionalSetting("Hollows fill as high as the actors of this type lie.", textUpTo(64)),
  }),
);
