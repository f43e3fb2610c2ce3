import type * as z from "zod/mini";
import { JSON_FILE } from "../../core/settings.js";
import { ANIMAL_FORMAT, type AnimalSettings } from "../../fauna/species/species-schema.js";
import type { ForestFiles } from "../../forest/plan.js";
import { SPECIES_FORMAT, type SpeciesSettings } from "../../forest/species-schema.js";
import type { SettingsFormat } from "../../formats/check-settings.js";
import type { ImageMask } from "../../formats/read-image-mask.js";
import type { Level } from "../level.js";
import { type ReadFile, readLevelFile } from "./read-file.js";

export async function loadForestFiles(
  { species, placements }: Level["forest"],
  readFile?: ReadFile,
): Promise<ForestFiles> {
  const files = { species: new Map<string, SpeciesSettings>(), densityImages: new Map<string, ImageMask>() };
  for (const [index, entry] of species.entries()) {
    if (typeof entry !== "string" || !JSON_FILE.test(entry)) continue;
    files.species.set(entry, await readSettings(entry, SPECIES_FORMAT, `forest.species[${index}]`, readFile));
  }
  for (const [index, placement] of placements.entries()) {
    if (placement.method !== "image" || files.densityImages.has(placement.file)) continue;
    const bytes = await readLevelFile(placement.file, `forest.placements[${index}].file`, readFile);
    const { readImageMask } = await import("../../formats/read-image-mask.js");
    files.densityImages.set(placement.file, await readImageMask(bytes, placement.file));
  }
  return files;
}

export async function loadAnimals(
  { species }: Level["fauna"],
  readFile?: ReadFile,
): Promise<Map<string, AnimalSettings>> {
  const files = new Map<string, AnimalSettings>();
  for (const [index, entry] of species.entries())
    if (typeof entry === "string")
      files.set(entry, await readSettings(entry, ANIMAL_FORMAT, `fauna.species[${index}]`, readFile));
  return files;
}

async function readSettings<Schema extends z.ZodMiniType>(
  path: string,
  format: SettingsFormat<Schema>,
  setting: string,
  readFile?: ReadFile,
): Promise<z.output<Schema>> {
  const bytes = await readLevelFile(path, setting, readFile);
  return (await import("./species-file.js")).parseSpecies(format, bytes, `${setting}: ${path}`);
}
