import { randomAt } from "../core/hash.js";
import { clamp, lerp } from "../core/maths.js";
import { addScaled, cross, distance, normalised, scaled, type Triple, tripleAt } from "../core/triple.js";
import type { Regions } from "./atlas.js";
import { type Card, thinCards } from "./cards.js";
import { joinEars } from "./ears.js";
import { addDiamond, type Lighting, meshBlades } from "./mesh-foliage.js";
import { meshLimb, trianglesIn } from "./mesh-wood.js";
import type { Joint, Limb, PlantForm } from "./plant-form.js";
import { MeshBuilder, type PlantMesh } from "./plant-mesh.js";
import { Skylight } from "./skylight.js";
import { meshStrap, STRAP_TRIANGLES } from "./straps.js";

interface Detail {
  readonly triangles: number;
  /** The most that stems may take from the foliage. */
  readonly stemTriangles: number;
  readonly stemSegments: number;
}

/** Near, then far. */
const DETAILS: Record<"herb" | "crop", readonly Detail[]> = {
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
/** From afar, foliage hides a stem that ends below this height. */
const LOW_STEM = 0.35;
const FOOT_BRIGHTNESS = 0.76;
/** How much of a surface's own direction is left in its upward normal. */
const RELIEF = 0.35;
const UP: Triple = [0, 1, 0];
const OPEN_SKY = new Skylight([], 1);

/** Spends a level's triangles on the stems, then the cards, then as many long leaves as still fit. */
export function meshHerbage(form: PlantForm, habit: "herb" | "crop", level: 0 | 1, regions: Regions): PlantMesh {
  const { triangles, stemTriangles, stemSegments } = DETAILS[habit][level];
  const mesh = new MeshBuilder();
  const stemLimit = form.cards.length + form.blades.length > 0 ? stemTriangles : triangles;
  for (const limb of form.limbs) {
    if (level === 1 && limb[limb.length - 1].position[1] < LOW_STEM) continue;
    const joints = keyJoints(limb, stemSegments);
    if (mesh.triangleCount + trianglesIn(joints, STEM_SIDES) > stemLimit) break;
    meshLimb(mesh, joints, STEM_SIDES, regions.bark, OPEN_SKY);
  }

  const flat = form.cards.filter(({ kind }) => kind !== "strap");
  const room = Math.floor((triangles - mesh.triangleCount) / 2);
  for (const card of thinCards(level === 0 ? flat : joinEars(flat), room)) {
    const pictures = regions.foliage.get(card.symbol);
    const colour = scaled([1, 1, 1], lerp(0.86, 1, randomAt(0, mesh.vertexCount, 0)));
    const light: Lighting = (corner: Triple) => ({ normal: normalised(addScaled(corner, card.centre, -1)), colour });
    if (pictures) addDiamond(mesh, card, pictures[level], light);
  }

  for (const strap of highestFirst(form.cards.filter(({ kind }) => kind === "strap"))) {
    const pictures = regions.foliage.get(strap.symbol);
    const fits = mesh.triangleCount + (level === 0 ? STRAP_TRIANGLES : 1) <= triangles;
    if (pictures && fits) meshStrap(mesh, strap, pictures[level], level);
  }
  meshBlades(mesh, form.blades, triangles - mesh.triangleCount, regions.bark);
  return litLikeGround(mesh.finish());
}

function highestFirst(cards: readonly Card[]): Card[] {
  return cards.toSorted((a, b) => b.centre[1] - a.centre[1]);
}

/** The joints where a stem bends most. A stalk is straight for most of its length, and nods at the neck. */
function keyJoints(limb: Limb, segments: number): Joint[] {
  const kept = [0, limb.length - 1];
  while (kept.length <= Math.min(segments, limb.length - 1)) {
    let [best, bestGap, bestPlace] = [0, -1, 0];
    for (let place = 1; place < kept.length; place++) {
      const from = limb[kept[place - 1]].position;
      const chord = normalised(addScaled(limb[kept[place]].position, from, -1));
      for (let joint = kept[place - 1] + 1; joint < kept[place]; joint++) {
        const gap = distance(cross(chord, addScaled(limb[joint].position, from, -1)), [0, 0, 0]);
        if (gap > bestGap) [best, bestGap, bestPlace] = [joint, gap, place];
      }
    }
    kept.splice(bestPlace, 0, best);
  }
  const joints = kept.map((joint) => limb[joint]);
  return segments > 1 ? joints : joints.with(0, { ...limb[0], radius: limb[0].radius * SPIKE_WIDENING });
}

/** A low plant that was lit by its own faces would stand out from the ground as a speckle. */
function litLikeGround(mesh: PlantMesh): PlantMesh {
  const { positions, normals, colours } = mesh;
  for (let vertex = 0; vertex < positions.length / 3; vertex++) {
    const height = clamp(positions[vertex * 3 + 1], 0, 1);
    normals.set(normalised(addScaled(UP, tripleAt(normals, vertex * 3), RELIEF)), vertex * 3);
    colours.set([...scaled(tripleAt(colours, vertex * 4), lerp(FOOT_BRIGHTNESS, 1, height)), height], vertex * 4);
  }
  return mesh;
}
