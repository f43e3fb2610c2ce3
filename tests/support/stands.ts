import { createRandom } from "../../src/core/random.js";

/** Made-up surveys of the kinds that foresters meet. Each gives `{ points, width, depth }`. */
export function standMakers(seed) {
  const random = createRandom(seed, "stands");
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const anywhere = (width, depth) => ({ x: width * random(), z: depth * random() });
  const looped = (place, side) => ((place % side) + side) % side;
  return {
    random: (count, width, depth) => ({
      width,
      depth,
      points: Array.from({ length: count }, () => anywhere(width, depth)),
    }),
    clustered(clusters, each, spread, width, depth) {
      const near = ({ x, z }) => ({ x: looped(x + spread * normal(), width), z: looped(z + spread * normal(), depth) });
      const centres = Array.from({ length: clusters }, () => anywhere(width, depth));
      return { width, depth, points: centres.flatMap((centre) => Array.from({ length: each }, () => near(centre))) };
    },
    spaced(count, apart, width, depth) {
      const points = [];
      for (let tries = 0; tries < 100_000 && points.length < count; tries++) {
        const next = anywhere(width, depth);
        if (points.every(({ x, z }) => Math.hypot(x - next.x, z - next.z) > apart)) points.push(next);
      }
      return { width, depth, points };
    },
    rows(across, down, apart, jitter) {
      const at = (cell) => apart * (cell + 0.5 + jitter * (random() - 0.5));
      const points = Array.from({ length: across * down }, (_, cell) => ({
        x: at(cell % across),
        z: at(Math.floor(cell / across)),
      }));
      return { width: across * apart, depth: down * apart, points };
    },
  };
}
