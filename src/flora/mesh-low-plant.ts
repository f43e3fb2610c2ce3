import { randomAt } from "../core/hash.js";
import { clamp, lerp } from "../core/maths.js";
import { addScaled, cross, distance, normalised, scaled, type Triple, tripleAt } from "../core/triple.js";
import type { SpeciesRects } from "./atlas.js";
import { CrownOcclusion } from "./crown-occlusion.js";
import { type FoliageCard, thinCards } from "./foliage-cards.js";
import { LONG_LEAF_TRIANGLES, meshLongLeaf } from "./long-leaves.js";
import { addDiamond, type Lighting, meshLeafPolygons } from "./mesh-foliage.js";
import { meshLimb, tubeTriangleCount } from "./mesh-wood.js";
import { MeshBuilder, type PlantMesh } from "./plant-mesh.js";
import type { Joint, Limb, PlantStructure } from "./plant-structure.js";
import { joinEars } from "./wheat-ears.js";

interface LodBudget {
  readonly triangles: number;
  /** The most that stems may take from the foliage. */
  readonly stemTriangles: number;
  readonly stemSegments: number;
}

/** For the near level of detail, then the far. */
const LOD_BUDGETS: Record<"herb" | "crop", readonly LodBudget[]> = {
  herb: [
    { triangles: 90, stemTriangles: 18, stemSegments: 2 },
    { triangles: 12, stemTriangles: 3, stemSegments: 1 },
  ],
  crop: [
    { triangles: 420, stemTriangles: 165, stemSegments: 6 },
    { triangles: 40, stemTriangles: 15, stemSegments: 1 },
  ],
};

const STEM_SIDES = 3;
/** A stem of one segment is a spike, which needs a broad foot to look as thick. */
const SPIKE_WIDENING = 2;
/** From afar, foliage hides a stem that ends below this share of the plant's height. */
const LOW_STEM = 0.35;
const FOOT_BRIGHTNESS = 0.76;
/** How much of a surface's own direction is left in its upward normal. */
const OWN_NORMAL_WEIGHT = 0.35;
const UP: Triple = [0, 1, 0];
const NO_OCCLUSION = new CrownOcclusion([], 1);

/**
 * Meshes a herb or a crop at a level of detail: 0 is near, and 1 far. It spends the triangle budget on the stems, then
 * the foliage cards, then as many long leaves (cards of the kind "strap") as still fit.
 */
export function meshLowPlant(
  structure: PlantStructure,
  plantType: "herb" | "crop",
  level: 0 | 1,
  rects: SpeciesRects,
): PlantMesh {
  const { triangles, stemTriangles, stemSegments } = LOD_BUDGETS[plantType][level];
  const mesh = new MeshBuilder();
  const stemLimit = structure.cards.length + structure.polygons.length > 0 ? stemTriangles : triangles;
  for (const limb of structure.limbs) {
    if (level === 1 && limb[limb.length - 1].position[1] < LOW_STEM) continue;
    const joints = simplifyStem(limb, stemSegments);
    if (mesh.triangleCount + tubeTriangleCount(joints, STEM_SIDES) > stemLimit) break;
    meshLimb(mesh, joints, STEM_SIDES, rects.bark, NO_OCCLUSION);
  }

  const flatCards = structure.cards.filter(({ kind }) => kind !== "strap");
  const maxCards = Math.floor((triangles - mesh.triangleCount) / 2);
  // From afar, the stack of cards in each ear of wheat is joined into two.
  for (const card of thinCards(level === 0 ? flatCards : joinEars(flatCards), maxCards)) {
    const levelRects = rects.foliage.get(card.symbol);
    const colour = scaled([1, 1, 1], lerp(0.86, 1, randomAt(0, mesh.vertexCount, 0)));
    const light: Lighting = (corner: Triple) => ({ normal: normalised(addScaled(corner, card.centre, -1)), colour });
    if (levelRects) addDiamond(mesh, card, levelRects[level], light);
  }

  for (const leaf of highestFirst(structure.cards.filter(({ kind }) => kind === "strap"))) {
    const levelRects = rects.foliage.get(leaf.symbol);
    const fits = mesh.triangleCount + (level === 0 ? LONG_LEAF_TRIANGLES : 1) <= triangles;
    if (levelRects && fits) meshLongLeaf(mesh, leaf, levelRects[level], level);
  }
  meshLeafPolygons(mesh, structure.polygons, triangles - mesh.triangleCount, rects.bark);
  return litLikeGround(mesh.finish());
}

function highestFirst(cards: readonly FoliageCard[]): FoliageCard[] {
  return cards.toSorted((a, b) => b.centre[1] - a.centre[1]);
}

/** Keeps the joints where a stem bends most, by Douglas–Peucker. A stalk is mostly straight, and nods at the neck. */
function simplifyStem(limb: Limb, segments: number): Joint[] {
  const kept = [0, limb.length - 1];
  while (kept.length <= Math.min(segments, limb.length - 1)) {
    let [best, bestGap, bestSlot] = [0, -1, 0];
    for (let slot = 1; slot < kept.length; slot++) {
      const from = limb[kept[slot - 1]].position;
      const chord = normalised(addScaled(limb[kept[slot]].position, from, -1));
      for (let joint = kept[slot - 1] + 1; joint < kept[slot]; joint++) {
        const gap = distance(cross(chord, addScaled(limb[joint].position, from, -1)), [0, 0, 0]);
        if (gap > bestGap) [best, bestGap, bestSlot] = [joint, gap, slot];
      }
    }
    kept.splice(bestSlot, 0, best);
  }
  const joints = kept.map((joint) => limb[joint]);
  return segments > 1 ? joints : joints.with(0, { ...limb[0], radius: limb[0].radius * SPIKE_WIDENING });
}

/**
 * Bends normals upward, as a small plant lit by its own faces would stand out from the ground as a speckle. It also
 * darkens the foot, and stores the height in alpha as the weight of wind flutter.
 */
function litLikeGround(mesh: PlantMesh): PlantMesh {
  const { positions, normals, colours } = mesh;
  for (let vertex = 0; vertex < positions.length / 3; vertex++) {
    const height = clamp(positions[vertex * 3 + 1], 0, 1);
    normals.set(normalised(addScaled(UP, tripleAt(normals, vertex * 3), OWN_NORMAL_WEIGHT)), vertex * 3);
    colours.set([...scaled(tripleAt(colours, vertex * 4), lerp(FOOT_BRIGHTNESS, 1, height)), height], vertex * 4);
  }
  return mesh;
}
