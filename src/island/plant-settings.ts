import * as z from "zod";
import { section } from "../core/settings.js";

const grammar = (what: string): z.ZodOptional<z.ZodString> =>
  z
    .string()
    .min(1)
    .max(1000)
    .optional()
    .meta({ description: `A grammar file for ${what}, relative to the level.` });

export const plantSettings = section("L-system grammars to draw plants with, in place of Skerry's own.", {
  pine: grammar("pines"),
  spruce: grammar("spruces"),
  birch: grammar("birches"),
  juniper: grammar("junipers"),
  oak: grammar("oaks"),
  wheat: grammar("the plants of fields"),
  grass: grammar("grass"),
  heather: grammar("heather"),
});
