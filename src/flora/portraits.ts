import { TURN } from "../core/maths.js";
import { type Triple, tripleAt } from "../core/triple.js";
import { MeshBuilder, type PlantMesh } from "./plant-mesh.js";
import type { PlantHabit } from "./specimens.js";

/** What an impostor is a picture of. */
export interface Portrait {
  readonly mesh: PlantMesh;
  /** Multiplies each texel's coverage, which thickens thin strokes. */
  readonly boldness: number;
}

const CROP_COPIES = 3;

export function portraitOf([near, far]: readonly PlantMesh[], habit: PlantHabit): Portrait {
  // A tree's far level is what its impostor takes over from, so picturing it leaves the least to pop.
  if (habit === "tree") return { mesh: far, boldness: 1 };
  // A few stalks would fade to nothing in the mipmaps, so a crop is pictured as a sheaf.
  return { mesh: habit === "crop" ? sheafOf(near) : near, boldness: 2 };
}

/** Copies of a mesh, turned evenly about its axis. */
function sheafOf({ positions, normals, uvs, colours, indices }: PlantMesh): PlantMesh {
  const sheaf = new MeshBuilder();
  for (let copy = 0; copy < CROP_COPIES; copy++) {
    const [cosine, sine] = [Math.cos((TURN * copy) / CROP_COPIES), Math.sin((TURN * copy) / CROP_COPIES)];
    const turned = ([x, y, z]: Triple): Triple => [x * cosine + z * sine, y, z * cosine - x * sine];
    const first = sheaf.vertexCount;
    for (let vertex = 0; vertex < positions.length / 3; vertex++) {
      const [position, normal] = [positions, normals].map((values) => turned(tripleAt(values, vertex * 3)));
      const [u, v] = uvs.subarray(vertex * 2);
      sheaf.addVertex(position, normal, u, v, tripleAt(colours, vertex * 4), colours[vertex * 4 + 3]);
    }
    for (let start = 0; start < indices.length; start += 3) {
      sheaf.addTriangle(first + indices[start], first + indices[start + 1], first + indices[start + 2]);
    }
  }
  return sheaf.finish();
}
