import type { Material } from "@babylonjs/core/Materials/material.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import { parseColour } from "../../core/colour.js";
import { randomAt } from "../../core/hash.js";
import { clamp } from "../../core/maths.js";
import type { Population } from "../../fauna/population.js";
import type { Species } from "../../fauna/species/species-schema.js";
import { createDeferredLayer } from "../deferred-layer.js";
import type { RegionShadingLayer } from "../ground/region-shading-layer.js";
import { InstanceBatch } from "../instance-batch.js";
import { interleave } from "../interleave.js";
import { type AnimalModel, withModel } from "../models/model-options.js";
import type { ViewSettings } from "../options.js";
import type { LayerSource, RenderContext } from "../render-context.js";
import { createSurfaceMaterial } from "../shading/surface-material.js";
import { ANIMAL_SHADER, COAT_SHADES } from "./animal-shader.js";
import { ANIMAL_BODIES } from "./bodies/animal-bodies.js";
import { type AnimalDrawer, createSpeciesLayer } from "./species-layer.js";

/** Draws the animals: one instanced draw call for each species, animated in the vertex shader. */
export function createAnimals(
  main: RenderContext,
  shading: RegionShadingLayer,
  hostModels: ViewSettings["animals"],
): LayerSource[] {
  const material = createSurfaceMaterial(main, ANIMAL_SHADER);
  material.backFaceCulling = false;
  material.twoSidedLighting = true;
  return main.world.fauna.populations.flatMap((population): LayerSource[] => {
    const { species } = population;
    const given = Object.hasOwn(hostModels, species.name) ? hostModels[species.name] : undefined;
    if (given === null) return [];
    if (given) return [withHostModel(main, population, withModel(given))];
    return [
      (context) => createSpeciesLayer(context, population, createBodyDrawer(context, species, material, shading)),
    ];
  });
}

function withHostModel(main: RenderContext, population: Population, animal: AnimalModel): LayerSource {
  const loading = import("../models/host-animals.js").then(({ loadHostAnimal }) =>
    main.isDisposed ? undefined : loadHostAnimal(main, population, animal),
  );
  return (context) =>
    createDeferredLayer(
      context,
      loading,
      (createDrawer) => createDrawer && createSpeciesLayer(context, population, createDrawer(context)),
    );
}

function createBodyDrawer(
  context: RenderContext,
  species: Species,
  material: Material,
  shading: RegionShadingLayer,
): AnimalDrawer {
  const { Animal, Identity } = context.world.components;
  const batch = createBodyBatch(context, species, material);
  return {
    batches: [batch],
    draw(animal, place): void {
      const { x, y, z, phase } = place;
      const sunShare = clamp(1 + (Math.max(0, y) - shading.shadowHeight(x, z, true)) / 5, 0.1, 0.99);
      // Shaders dim what is under the sea but not what is under a lake, so from above a lake fish takes the darkest coat.
      const isInLake = species.habitat.medium === "water" && y > 0 && context.uniforms.skIsInFreshWater === 0;
      const coat = isInLake
        ? COAT_SHADES - 1
        : Math.floor(COAT_SHADES * species.look.variety * randomAt(6, Identity.id[animal], 0) ** 1.5);
      batch.set("gait", place.addTo(batch), phase, Animal.effort[animal], Animal.posture[animal], coat + sunShare);
    },
  };
}

function createBodyBatch(context: RenderContext, { look }: Species, material: Material): InstanceBatch<"gait"> {
  const { positions, normals, colours, indices, swing, lift, posture } = ANIMAL_BODIES[look.body]();
  const tint = [...parseColour(look.tint).map((channel) => (channel / 255) ** 2.2), 1];
  const mesh = context.createMesh("animal", material);
  Object.assign(new VertexData(), { positions, normals, indices }).applyToMesh(mesh);
  const bodyColour = colours.map((value, index) => value * tint[index % 4]);
  interleave(mesh, { swing, lift, posture, bodyColour });
  mesh.receiveShadows = false;
  context.shared.shadowCasters.add(mesh);
  return new InstanceBatch(mesh, ["gait"]);
}
