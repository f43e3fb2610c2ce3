import * as z from "zod";
import { filePath, numberIn } from "../core/settings.js";
import { LIMITS } from "../swarm/limits.js";

export const swarmSettings = z
  .strictObject({
    grammar: filePath("The name of a shipped swarm grammar, or a `.json` file relative to the level."),
    iterations: numberIn({ min: 0, max: LIMITS.iterations, description: "Left out, it is the grammar's own." })
      .int()
      .optional(),
    scale: numberIn({
      min: 0.001,
      max: 10_000,
      description: "Metres for each of the grammar's. Left out, its terrain just covers the map.",
    }).optional(),
    ponds: z.string().max(64).optional().meta({ description: "Hollows fill as high as the actors of this type lie." }),
  })
  .optional()
  .meta({ description: "A swarm grammar that shapes the ground, fills ponds or places trees." });
