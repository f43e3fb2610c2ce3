import type { SpeciesRects } from "./atlas.js";
import type { CrownOcclusion } from "./crown-occlusion.js";
import { mergeCards } from "./foliage-cards.js";
import { meshCard, meshLeafPolygons } from "./mesh-foliage.js";
import { meshLimb, type TubeDetail, tubeJointsOf, tubeTriangleCount } from "./mesh-wood.js";
import { MeshBuilder, type PlantMesh } from "./plant-mesh.js";
import type { PlantStructure } from "./plant-structure.js";

interface LodBudget {
  readonly triangles: number;
  readonly cards: number;
  readonly trunk: TubeDetail;
  readonly bough: TubeDetail;
  readonly branch: TubeDetail;
}

/** For the near level of detail, then the far. A bough is a thick branch. */
const LOD_BUDGETS: readonly LodBudget[] = [
  {
    triangles: 3500,
    cards: 1300,
    trunk: { sides: 8, segments: 24 },
    bough: { sides: 5, segments: 5 },
    branch: { sides: 3, segments: 4 },
  },
  {
    triangles: 450,
    cards: 168,
    trunk: { sides: 4, segments: 8 },
    bough: { sides: 3, segments: 2 },
    branch: { sides: 3, segments: 1 },
  },
];

/** A limb whose radius is this share of the height would show its corners if meshed as a branch. */
const BOUGH_RADIUS = 0.012;

/**
 * Meshes a tree at a level of detail: 0 is near, and 1 far. Triangles go to the trunk, then the foliage cards (textured
 * quads), then the branches that fit.
 */
export function meshTree(
  structure: PlantStructure,
  level: 0 | 1,
  rects: SpeciesRects,
  occlusion: CrownOcclusion,
): PlantMesh {
  const budget = LOD_BUDGETS[level];
  const mesh = new MeshBuilder();
  const addLimb = (index: number, detail: TubeDetail): void => {
    const joints = tubeJointsOf(structure.limbs[index], detail);
    if (mesh.triangleCount + tubeTriangleCount(joints, detail.sides) > budget.triangles) return;
    meshLimb(mesh, joints, detail.sides, rects.bark, occlusion);
  };

  if (structure.limbs.length > 0) addLimb(0, budget.trunk);
  const cards = mergeCards(structure.cards, budget.cards);
  // Cards that were too few to merge keep their own size, and so keep the near texture.
  const textureLevel = cards === structure.cards ? 0 : level;
  for (const card of cards) {
    const levelRects = rects.foliage.get(card.symbol);
    if (levelRects) meshCard(mesh, card, levelRects[textureLevel], occlusion);
  }

  meshLeafPolygons(mesh, structure.polygons, Math.floor((budget.triangles - mesh.triangleCount) / 2), rects.bark);

  // With no foliage to hide them, straightened branches would leave their twigs in mid-air.
  const { bough, branch } = cards.length > 0 ? budget : LOD_BUDGETS[0];
  for (let index = 1; index < structure.limbs.length; index++) {
    addLimb(index, structure.limbs[index][0].radius > BOUGH_RADIUS ? bough : branch);
  }
  return mesh.finish();
}
