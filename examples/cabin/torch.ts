import { Light } from "@babylonjs/core/Lights/light.js";
import { PointLight } from "@babylonjs/core/Lights/pointLight.js";
import { PBRMaterial } from "@babylonjs/core/Materials/PBR/pbrMaterial.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateLathe } from "@babylonjs/core/Meshes/Builders/latheBuilder.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";

const FIRE = new Color3(1, 0.45, 0.14);
const CANDELAS = 26;
/** The flame's radius at each 6 cm of its height. */
const OUTLINE = [0.04, 0.085, 0.08, 0.055, 0.03, 0.012, 0];

/** Puts a flickering flame and its light on a node. Disabling the node puts it out. */
export function lightTorch(node: TransformNode): void {
  const scene = node.getScene();
  const light = new PointLight("torch", new Vector3(0, 0.2, 0), scene);
  // With this falloff the ground and the PBR model take the same light.
  Object.assign(light, { parent: node, diffuse: FIRE, specular: FIRE, range: 18, falloffType: Light.FALLOFF_GLTF });
  const flame = CreateLathe("flame", { shape: OUTLINE.map((radius, step) => new Vector3(radius, 0.06 * step)) }, scene);
  flame.parent = node;
  flame.material = Object.assign(new PBRMaterial("flame", scene), {
    disableLighting: true,
    emissiveColor: FIRE.scale(9),
  });
  scene.onBeforeRenderObservable.add(() => {
    const phase = performance.now() / 1000 + node.uniqueId;
    flame.scaling.y = 1 + 0.1 * Math.sin(11 * phase) + 0.06 * Math.sin(23 * phase);
    light.intensity = CANDELAS * flame.scaling.y;
  });
}
