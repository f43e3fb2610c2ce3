import { float } from "../shading/shader.js";

/** Texels along a side of the scorch map, which shows the burnt and wet ground round the camera. */
export const SCORCH_MAP_SIZE = 256;

/** Shader source that reads the map. */
export const SCORCH = /* glsl */ `
// Each from 0 to 1.
struct Scorch {
  float ash;
  float fire;
  float damp;
  float flood;
};

Scorch scorchAt(vec2 point) {
  vec4 texel = textureLod(skScorchMap, (point - skScorchMapCorner) / (${float(SCORCH_MAP_SIZE)} * skScorchCellSize), 0.0);
  return Scorch(texel.r, texel.g, texel.b, texel.a);
}
`;
