import { GRAVITY } from "../../core/world.js";

/** Whole waves along x and z in 2,048 m, so that they repeat with the anchor. They run all ways, and the wind picks among them. */
const WAVES = [
  [71, 13],
  [-24, 88],
  [83, 79],
  [-112, 74],
  [169, -47],
  [41, 213],
  [-205, -171],
  [262, -231],
];

function waveOf([alongX, alongZ]: number[], index: number): string {
  const [x, z] = [alongX, alongZ].map((count) => (2 * Math.PI * count) / 2048);
  const number = Math.hypot(x, z);
  const [way, turn] = [`vec2(${(x / number).toFixed(5)}, ${(z / number).toFixed(5)})`, Math.sqrt(GRAVITY * number)];
  // A wave that faces the wind runs backward, and so with it.
  return /* glsl */ `
    float along${index} = dot(downwind, ${way});
    float phase${index} = dot(spot, vec2(${x.toFixed(8)}, ${z.toFixed(8)})) - sign(along${index}) * ${turn.toFixed(4)} * skEye.w + bend * ${(1 + (index % 3)).toFixed(1)};
    float crest${index} = along${index} * along${index} * exp(sin(phase${index}) - 1.0);
    swell += vec3(${way} * crest${index} * cos(phase${index}), (crest${index} - 0.466 * along${index} * along${index}) / ${number.toFixed(5)});`;
}

/** Finds the `swell` at `spot`: its slopes along x and z, and its height. Crests are sharper than troughs. */
export const SWELL = /* glsl */ `
  vec2 downwind = skWind.xy / (length(skWind.xy) + 0.001);
  float bend = 0.7 * sin(spot.x * ${((2 * Math.PI * 19) / 2048).toFixed(8)}) + 0.7 * sin(spot.y * ${((2 * Math.PI * 23) / 2048).toFixed(8)});
  vec3 swell = vec3(0.0);
  ${WAVES.map(waveOf).join("")}
  swell *= 0.03 + 0.009 * min(length(skWind.xy), 14.0);`;
