import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { squareAround } from "../../core/geometry.js";
import { createTreeForms } from "../../island/tree-forms.js";
import type { RegionLooks } from "../ground/region-looks.js";
import type { Layer } from "../stage.js";
import { type PlantKit, Specimen } from "./kit.js";
import { createBands, MeshBand } from "./mesh-band.js";

/** A list holds until the camera has moved this many metres or turned this many radians, and reaches that much further. */
const [SLACK, TURN_SLACK] = [2.5, 0.06];
/** Trees also grow, which nothing announces. */
const PATIENCE_SECONDS = 0.25;

/** Draws the trees round the camera as meshes. */
export function createNearTrees(kit: PlantKit, looks: RegionLooks): Layer {
  const { stage } = kit;
  const listSeen = listNear(kit, looks, createBands(kit, "tree"), SLACK);
  const listShadows =
    stage.shadows && listNear(kit, looks, [new MeshBand(kit, { habit: "tree", level: 1, isShadow: true })], 2 * SLACK);
  let haveShadowsWaited = false;
  return {
    update(): void {
      // Both in one frame would be its longest task, so the shadows may wait for the next.
      haveShadowsWaited = listSeen() && !haveShadowsWaited && stage.settling === 0;
      if (!haveShadowsWaited) listShadows?.();
    },
  };
}

/** Gives a function that lists the trees again if it must, and returns whether it did. */
function listNear(kit: PlantKit, looks: RegionLooks, bands: readonly MeshBand[], slack: number): () => boolean {
  const { stage } = kit;
  const { world, eye, frustum } = stage;
  const formOf = createTreeForms(world, kit, new Specimen());
  const { isShadow } = bands[0].options;
  const reach = Math.max(...bands.map((band) => band.reach)) + slack;
  const listed = { eye: new Vector3(), sides: frustum.map(() => new Vector3()), forest: -1, seconds: 0 };

  function list(): void {
    const { grid } = world.forest;
    for (const band of bands) band.begin();
    for (let index = grid.search(eye.x, eye.z, reach) - 1; index >= 0; index--) {
      const tree = formOf(grid.found[index]);
      const { x, y, z, height, model } = tree;
      const range = stage.rangeTo(x, y + height / 2, z);
      if (!isShadow) {
        const radius = height * Math.max(0.55, 1.2 * kit.models[model].crownRadius) + slack + TURN_SLACK * range;
        if (!stage.sees(x, y + height / 2, z, radius)) continue;
        tree.shaded = (looks.treeShade(x, z, range) - y) / height;
      }
      for (const band of bands) band.offer(tree, range, slack);
    }
    for (const band of bands) band.end();
  }

  return () => {
    const forest = world.forest.revisions.within(squareAround(eye.x, eye.z, reach));
    const hasTurned =
      !isShadow && frustum.some(({ normal }, side) => Vector3.Distance(normal, listed.sides[side]) > TURN_SLACK);
    const isOld =
      forest !== listed.forest ||
      stage.settling > 0 ||
      stage.seconds - listed.seconds > (PATIENCE_SECONDS * slack) / SLACK;
    if (!isOld && !hasTurned && Vector3.Distance(eye, listed.eye) < slack) return false;
    Object.assign(listed, { forest, seconds: stage.seconds }).eye.copyFrom(eye);
    for (const [side, { normal }] of frustum.entries()) listed.sides[side].copyFrom(normal);
    // It cannot wait, but streaming can wait for it.
    stage.stream(list);
    return true;
  };
}
