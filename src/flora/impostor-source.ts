import { TURN } from "../core/maths.js";
import { type Triple, tripleAt } from "../core/triple.js";
import type { RgbaImage } from "./image.js";
import { MeshBuilder, type PlantMesh } from "./plant-mesh.js";
import type { PlantType } from "./plant-variants.js";

/** The mesh that an impostor, a distant plant's billboard, is baked from. */
export interface ImpostorSource {
  readonly mesh: PlantMesh;
  /** Multiplies each texel's coverage, which thickens thin strokes. */
  readonly alphaScale: number;
  /** A host's plant has an atlas of its own. */
  readonly atlas?: RgbaImage;
  /** Linear grey that is added to its colour, for the highlights that its mesh has and an impostor has not. */
  readonly sheen?: number;
}

const CROP_COPIES = 3;

/** Chooses that mesh from a plant's near and far levels of detail. */
export function impostorSourceOf([near, far]: readonly PlantMesh[], plantType: PlantType): ImpostorSource {
  // A tree's impostor takes over from its far level, so baking that level gives the least popping.
  if (plantType === "tree") return { mesh: far, alphaScale: 1 };
  // A few stalks would fade to nothing in the mipmaps, so a crop is baked as a bunch of copies.
  return { mesh: plantType === "crop" ? rotatedCopies(near) : near, alphaScale: 2 };
}

/** Copies of a mesh, turned evenly about its axis. */
function rotatedCopies({ positions, normals, uvs, colours, indices }: PlantMesh): PlantMesh {
  const builder = new MeshBuilder();
  for (let copy = 0; copy < CROP_COPIES; copy++) {
    const [cosine, sine] = [Math.cos((TURN * copy) / CROP_COPIES), Math.sin((TURN * copy) / CROP_COPIES)];
    const rotated = ([x, y, z]: Triple): Triple => [x * cosine + z * sine, y, z * cosine - x * sine];
    const first = builder.vertexCount;
    for (let vertex = 0; vertex < positions.length / 3; vertex++) {
      const [position, normal] = [positions, normals].map((values) => rotated(tripleAt(values, vertex * 3)));
      const [u, v] = uvs.subarray(vertex * 2);
      builder.addVertex(position, normal, u, v, tripleAt(colours, vertex * 4), colours[vertex * 4 + 3]);
    }
    for (let start = 0; start < indices.length; start += 3) {
      builder.addTriangle(first + indices[start], first + indices[start + 1], first + indices[start + 2]);
    }
  }
  return builder.finish();
}
