import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import type { RenderContext, RenderLayer } from "../render-context.js";
import { hideWhileDuplicate } from "../scene-views.js";
import { createBlendedMaterial, createSurfaceMaterial } from "../shading/surface-material.js";
import { levelNormals } from "./level-normals.js";
import { DISPLACEMENT_RANGE, SEA_FLOOR_SHADER, SEA_SHADER } from "./sea-shaders.js";

const HORIZON_METRES = 130_000;
const FLOOR_SECTORS = 16;
const SAME_LEVEL_METRES = 0.01;

/** The sea's surface and its floor beyond the terrain, both out to the horizon. */
export function createSea(context: RenderContext): RenderLayer {
  const water = createBlendedMaterial(context, SEA_SHADER);
  const surface = createDisc(context.createMesh("sea", water), context.quality.seaSectors);
  // Drawn before other transparent things, which are mostly above it.
  surface.alphaIndex = 0;
  const floor = createDisc(
    context.createMesh("sea-floor", createSurfaceMaterial(context, SEA_FLOOR_SHADER)),
    FLOOR_SECTORS,
  );
  // Another view's sea at the same level would be blended over this one, and double its reflections.
  const updateVisibility = hideWhileDuplicate(surface, "sea", ({ root }) => {
    return Math.abs(root.getAbsolutePosition().y - context.shared.root.getAbsolutePosition().y) < SAME_LEVEL_METRES;
  });
  return {
    update(): void {
      updateVisibility();
      surface.position.set(context.eye.x, 0, context.eye.z);
      const { plan, regions } = context.world.terrain;
      let lowest = -plan.settings.seaDepth;
      for (const { chunkLevels } of regions.loaded)
        lowest = Math.min(lowest, chunkLevels[chunkLevels.length - 1].minHeights[0]);
      floor.position.set(context.eye.x, lowest - 1, context.eye.z);
    },
  };
}

/** Rings that widen with their radius keep the triangles well shaped from underfoot to the horizon. */
function createDisc(mesh: Mesh, sectors: number): Mesh {
  const positions: number[] = [];
  const indices: number[] = [];
  for (let ring = 0, radius = 0; radius < 2 * HORIZON_METRES; ring++) {
    for (let sector = 0; sector < sectors; sector++) {
      const angle = (2 * Math.PI * sector) / sectors;
      positions.push(radius * Math.cos(angle), 0, radius * Math.sin(angle));
      const [here, next] = [ring * sectors + sector, ring * sectors + ((sector + 1) % sectors)];
      if (ring > 0) indices.push(here - sectors, here, next, here - sectors, next, next - sectors);
    }
    radius += radius < DISPLACEMENT_RANGE ? ((radius + 8) * 2 * Math.PI) / sectors : radius;
  }
  Object.assign(new VertexData(), { positions, normals: levelNormals(positions), indices }).applyToMesh(mesh);
  mesh.alwaysSelectAsActiveMesh = true;
  return mesh;
}
