import type { Regions } from "./atlas.js";
import { mergeCards } from "./cards.js";
import { meshBlades, meshCard } from "./mesh-foliage.js";
import { jointsFor, meshLimb, type Tube, trianglesIn } from "./mesh-wood.js";
import type { PlantForm } from "./plant-form.js";
import { MeshBuilder, type PlantMesh } from "./plant-mesh.js";
import type { Skylight } from "./skylight.js";

interface Detail {
  readonly triangles: number;
  readonly cards: number;
  readonly trunk: Tube;
  readonly bough: Tube;
  readonly branch: Tube;
}

/** Near, then far. */
const DETAILS: readonly Detail[] = [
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

/** Spends a level's triangles on the trunk, then the foliage, then as many branches as still fit. */
export function meshTree(form: PlantForm, level: 0 | 1, regions: Regions, skylight: Skylight): PlantMesh {
  const detail = DETAILS[level];
  const mesh = new MeshBuilder();
  const addLimb = (index: number, tube: Tube): void => {
    const joints = jointsFor(form.limbs[index], tube);
    if (mesh.triangleCount + trianglesIn(joints, tube.sides) > detail.triangles) return;
    meshLimb(mesh, joints, tube.sides, regions.bark, skylight);
  };

  if (form.limbs.length > 0) addLimb(0, detail.trunk);
  const cards = mergeCards(form.cards, detail.cards);
  // Sprays that were too few to merge keep their own size, and so their own picture.
  const picture = cards === form.cards ? 0 : level;
  for (const card of cards) {
    const pictures = regions.foliage.get(card.symbol);
    if (pictures) meshCard(mesh, card, pictures[picture], skylight);
  }

  meshBlades(mesh, form.blades, Math.floor((detail.triangles - mesh.triangleCount) / 2), regions.bark);

  // With no foliage to hide them, straightened branches would leave their twigs in mid-air.
  const { bough, branch } = cards.length > 0 ? detail : DETAILS[0];
  for (let index = 1; index < form.limbs.length; index++) {
    addLimb(index, form.limbs[index][0].radius > BOUGH_RADIUS ? bough : branch);
  }
  return mesh.finish();
}
