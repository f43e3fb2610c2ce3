import { length3, smoothstep } from "../core/maths.js";
import { lerpTriples, type Triple } from "../core/triple.js";
import type { Mesh } from "../formats/figure/mesh-figure.js";
import type { SwarmTerrain } from "./terrain.js";

/** Linear colours. */
const GRASS: Triple = [0.2, 0.3, 0.08];
const ROCK: Triple = [0.27, 0.24, 0.2];
const SAND: Triple = [0.6, 0.5, 0.3];
const SHALLOW_WATER: Triple = [0.1, 0.4, 0.42];
const DEEP_WATER: Triple = [0.02, 0.12, 0.26];

/** Adds the ground to a mesh: grass, rock where it is steep, and any sea. */
export function addGround(mesh: Mesh, terrain: SwarmTerrain, seaLevel = -Infinity): Mesh {
  const { origin, side: verticesPerSide, spacing } = terrain;
  for (let row = 0; row < verticesPerSide; row++) {
    for (let column = 0; column < verticesPerSide; column++) {
      const [x, z] = [origin + column * spacing, origin + row * spacing];
      const height = terrain.heightAt(x, z);
      // The change in height over one grid spacing, along x and along z. The sea is level.
      const [riseX, riseZ] =
        height > seaLevel ? [terrain.riseAlong(x, z, 1, 0), terrain.riseAlong(x, z, 0, 1)] : [0, 0];
      const length = length3(riseX, spacing, riseZ);
      const vertex = mesh.positions.length / 3;
      mesh.positions.push(x, Math.max(height, seaLevel), z);
      mesh.normals.push(-riseX / length, spacing / length, -riseZ / length);
      mesh.colours.push(...groundColour((height - seaLevel) / spacing, spacing / length));
      if (row > 0 && column > 0)
        mesh.indices.push(
          vertex - verticesPerSide - 1,
          vertex,
          vertex - verticesPerSide,
          vertex - verticesPerSide - 1,
          vertex - 1,
          vertex,
        );
    }
  }
  return mesh;
}

/** `height` is above the sea and in grid cells, so that a beach shows at any scale. */
function groundColour(height: number, normalY: number): Triple {
  if (height <= 0) return lerpTriples(SHALLOW_WATER, DEEP_WATER, smoothstep(0, -4, height));
  return lerpTriples(lerpTriples(SAND, GRASS, smoothstep(0.3, 0.8, height)), ROCK, smoothstep(0.85, 0.65, normalY));
}
