import { HOST_SHADING } from "../shading/host-shader.js";
import type { Shader } from "../shading/shader.js";

const SKIN = /* glsl */ `
// See BakedModel. A matrix takes four texels.
uniform sampler2D poses;
uniform vec2 posesSize;
attribute vec4 joints;
attribute vec4 jointWeights;
// Per animal: two rows of poses, and the share of the second.
attribute vec4 poseRows;

vec4 posedColumn(float joint, float column) {
  float u = (4.0 * joint + column + 0.5) / posesSize.x;
  vec4 first = textureLod(poses, vec2(u, (poseRows.x + 0.5) / posesSize.y), 0.0);
  if (poseRows.z <= 0.0) return first;
  return mix(first, textureLod(poses, vec2(u, (poseRows.y + 0.5) / posesSize.y), 0.0), poseRows.z);
}

vec4 skinColumn(float column) {
  vec4 sum = jointWeights.x * posedColumn(joints.x, column);
  if (jointWeights.y > 0.0) sum += jointWeights.y * posedColumn(joints.y, column);
  if (jointWeights.z > 0.0) sum += jointWeights.z * posedColumn(joints.z, column);
  if (jointWeights.w > 0.0) sum += jointWeights.w * posedColumn(joints.w, column);
  return sum;
}

mat4 skin() {
  return mat4(skinColumn(0.0), skinColumn(1.0), skinColumn(2.0), skinColumn(3.0));
}
`;

/**
 * Baked vertex animation on a host's material. Babylon's own cannot blend two poses, is left out of its geometry buffer,
 * and fails to compile under motion blur.
 */
export const SKIN_SHADER: Shader = { name: "host_skin", isOnHostMaterial: true, source: HOST_SHADING + SKIN };
