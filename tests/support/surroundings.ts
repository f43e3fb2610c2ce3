import { setVector } from "../../src/core/geometry.js";

/** Ground given by a formula, with the sea at 0, for testing a system without generating terrain. */
export function groundFrom(heightAt, size = 400) {
  const gradient = (x, z) => [
    (heightAt(x + 0.01, z) - heightAt(x - 0.01, z)) / 0.02,
    (heightAt(x, z + 0.01) - heightAt(x, z - 0.01)) / 0.02,
  ];
  return {
    bounds: { minX: -size / 2, maxX: size / 2, minZ: -size / 2, maxZ: size / 2 },
    isLoaded: (x, z) => Math.max(Math.abs(x), Math.abs(z)) <= size / 2,
    heightAt,
    normalAt(x, z, out) {
      const [dx, dz] = gradient(x, z);
      const length = Math.hypot(dx, 1, dz);
      return setVector(out, -dx / length, 1 / length, -dz / length);
    },
    slopeAt: (x, z) => Math.hypot(...gradient(x, z)),
    waterAt: (x, z) => Math.max(0, -heightAt(x, z)),
    moistureAt: () => 0.5,
    soilAt: (x, z) => (heightAt(x, z) > 0 ? 1 : 0),
    altitudeAt: (x, z) => Math.min(1, Math.max(0, heightAt(x, z) / 100)),
    biomeAt: (x, z) => (heightAt(x, z) > 0 ? "meadow" : "sea"),
  };
}

export function steadyAir(x = 0, z = 0) {
  return { windAt: (_x, _z, _height, out) => setVector(out, x, 0, z) };
}

/** `list` holds `{ x, y, z, radius, height }`. */
export function trunksFrom(list) {
  return {
    near(x, z, reach, visit) {
      for (const trunk of list) {
        if (Math.hypot(trunk.x - x, trunk.z - z) - trunk.radius > reach) continue;
        visit(trunk.x, trunk.y, trunk.z, trunk.radius, trunk.height);
      }
    },
  };
}

/** `list` holds `{ x, y, z, radius }`. */
export function bouldersFrom(list = []) {
  return {
    maxRadius: 3,
    cellSize: 6,
    within: (_bounds, visit) => list.map(({ x, y, z, radius }) => visit(x, y, z, radius)),
  };
}
