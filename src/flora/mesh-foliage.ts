import { randomAt } from "../core/hash.js";
import { lerp, smoothstep } from "../core/maths.js";
import { addScaled, cross, lerpTriples, normalised, scaled, type Triple } from "../core/triple.js";
import type { AtlasRect } from "./atlas.js";
import type { CrownOcclusion } from "./crown-occlusion.js";
import { cornersOf, type FoliageCard } from "./foliage-cards.js";
import type { MeshBuilder } from "./plant-mesh.js";
import type { LeafPolygon } from "./plant-structure.js";

/** For a card's corners: base, left, tip and right. Flutter is how much the wind shakes a vertex. */
const CORNER_U = [0, 0, 1, 1];
const CORNER_V = [0, 1, 1, 0];
const CORNER_FLUTTER = [0, 0.6, 1, 0.6];

/** Shade is cool and never black. Leaves in the open range from cool to warm. */
const DEEP_SHADE: Triple = [0.24, 0.3, 0.32];
const COOL_TINT: Triple = [0.74, 0.84, 0.9];
const WARM_TINT: Triple = [1, 1, 0.88];

/** No leaf is enlarged by more than this to stand in for those left out. */
const MAX_ENLARGEMENT = 6;

/** Gives the normal and the vertex colour for a corner of a card. */
export type Lighting = (position: Triple, flutter: number) => { normal: Triple; colour: Triple };

/** Adds a foliage card. Its normals and ambient occlusion are those of the whole crown, whichever way it faces. */
export function meshCard(mesh: MeshBuilder, card: FoliageCard, rect: AtlasRect, occlusion: CrownOcclusion): void {
  const tint = lerpTriples(COOL_TINT, WARM_TINT, randomAt(0, mesh.vertexCount, 0));
  addDiamond(mesh, card, rect, (position, flutter) => {
    // A card's corners are mostly transparent, so the occlusion is sampled further in, where its leaves are.
    const { openness, outward } = occlusion.at(lerpTriples(card.centre, position, 0.75));
    return {
      normal: normalised(
        addScaled(addScaled([0, 0.3, 0], normalised([position[0], 0, position[2]]), 0.35), outward, 2.4),
      ),
      colour: lerpTriples(DEEP_SHADE, tint, smoothstep(0.1, 0.85, openness) * lerp(0.8, 1, flutter)),
    };
  });
}

/** Adds a card's four vertices and two triangles. A plant's height is 1, and corners are kept below that. */
export function addDiamond(mesh: MeshBuilder, card: FoliageCard, rect: AtlasRect, lighting: Lighting): void {
  const first = mesh.vertexCount;
  // Mirroring every other card hides that they share one texture.
  const [us, vs] = first & 4 ? [CORNER_U, CORNER_V] : [CORNER_V, CORNER_U];
  cornersOf(card).forEach(([x, y, z], corner) => {
    const position: Triple = [x, Math.min(y, 1), z];
    const { normal, colour } = lighting(position, CORNER_FLUTTER[corner]);
    const u = rect.u + us[corner] * rect.size;
    const v = rect.v + vs[corner] * rect.size;
    mesh.addVertex(position, normal, u, v, colour, CORNER_FLUTTER[corner]);
  });
  mesh.addTriangle(first, first + 1, first + 2);
  mesh.addTriangle(first, first + 2, first + 3);
}

/** Adds an even sample of the polygons within `budget` triangles, enlarged to make up for the rest. */
export function meshLeafPolygons(
  mesh: MeshBuilder,
  polygons: readonly LeafPolygon[],
  budget: number,
  bark: AtlasRect,
): void {
  if (budget < 1) return;
  const limit = mesh.triangleCount + budget;
  const triangleCount = polygons.reduce((sum, { corners }) => sum + corners.length - 2, 0);
  // Where they do not all fit, many plain leaves look better than a few shapely ones.
  const outlines = triangleCount <= budget ? polygons : polygons.map(asQuadrilateral);
  const stride = triangleCount <= budget ? 1 : Math.ceil((2 * polygons.length) / budget);
  const enlargement = Math.min(Math.sqrt(stride), MAX_ENLARGEMENT);
  for (let index = 0; index < outlines.length; index += stride) {
    const { corners, colour } = outlines[index];
    if (mesh.triangleCount + corners.length - 2 > limit) return;
    const middle = lerpTriples(corners[0], corners[Math.floor(corners.length / 2)], 0.5);
    const enlarged = corners.map((corner) => lerpTriples(middle, corner, enlargement));
    meshLeafPolygon(mesh, { corners: enlarged.map(([x, y, z]) => [x, Math.min(y, 1), z]), colour }, bark);
  }
}

function asQuadrilateral({ corners, colour }: LeafPolygon): LeafPolygon {
  const quarters = new Set([0, 1, 2, 3].map((quarter) => Math.floor((quarter * corners.length) / 4)));
  return { corners: corners.filter((_, corner) => quarters.has(corner)), colour };
}

/** Adds a polygon in plain colour, borrowing one opaque texel of bark. */
function meshLeafPolygon(mesh: MeshBuilder, { corners, colour }: LeafPolygon, bark: AtlasRect): void {
  const first = mesh.vertexCount;
  const across = addScaled(corners[Math.floor(corners.length / 2)], corners[0], -1);
  const faceNormal = normalised(cross(across, addScaled(corners[corners.length - 1], corners[0], -1)));
  const normal = normalised(addScaled([0, 1, 0], scaled(faceNormal, Math.sign(faceNormal[1])), 1));
  corners.forEach((position, corner) => {
    const flutter = corner === 0 ? 0 : 0.5;
    mesh.addVertex(position, normal, bark.u, bark.v, colour, flutter);
    if (corner >= 2) mesh.addTriangle(first, first + corner - 1, first + corner);
  });
}
