import { expect, test } from "vitest";
import { attachIsland } from "../../src/babylon/index.js";
import { squareAround } from "../../src/core/geometry.js";
import { scatter, smallIsland } from "../support/islands.js";
import { hostScene, isGround, pickHeight } from "../support/scenes.js";

const areaOf = (mesh) => {
  const { x, z } = mesh.getBoundingInfo().boundingBox.extendSize;
  return 4 * x * z;
};

test("while the camera moves, the ground has no hole and no overlap, and changes of level are gradual", async () => {
  const island = await smallIsland({ terrain: { height: 90, chunkSize: 16 }, forest: { founders: 0 } });
  const { scene, camera } = hostScene({ x: -360, y: 50, z: 0 });
  camera.rotation.set(0.3, Math.PI / 2, 0);
  await attachIsland(scene, island, { quality: "low" }).ready();
  // Ground that is out of view changes at once, so the camera looks along its way and the probes stay ahead of it.
  const probes = scatter({ minX: 60, maxX: 100, minZ: -15, maxZ: 15 }, 25);
  const traces = probes.map(() => []);
  for (let frame = 0; frame < 260; frame++) {
    camera.position.x += 1.5;
    scene.render();
    expect(scene.meshes.filter(isGround).reduce((sum, mesh) => sum + areaOf(mesh), 0)).toBeCloseTo(256 * 256, 3);
    for (const [index, { x, z }] of probes.entries()) traces[index].push(pickHeight(scene, x, z));
  }
  const largestJump = Math.max(
    ...traces.flatMap((trace) => trace.slice(1).map((height, frame) => Math.abs(height - trace[frame]))),
  );
  const largestChange = Math.max(...traces.map((trace) => Math.max(...trace) - Math.min(...trace)));
  expect(largestChange).toBeGreaterThan(0.3);
  expect(largestJump).toBeLessThan(largestChange / 6);
});

test("an edit shows in the next frame, and rebuilds only the chunks that it touches", async () => {
  const island = await smallIsland();
  const { scene } = hostScene({ x: 16, y: island.heightAt(16, 16), z: 16 });
  await attachIsland(scene, island, { paused: true }).ready();
  const shapes = () => scene.meshes.filter(isGround).map((mesh) => mesh.getVerticesData("position"));
  const before = new Set(shapes());
  island.raise({ x: 16, z: 16, radius: 6, amount: 3 });
  scene.render();
  expect(shapes().filter((shape) => !before.has(shape))).toHaveLength(1);
  expect(pickHeight(scene, 16.3, 15.6)).toBeCloseTo(island.heightAt(16.3, 15.6), 3);
});

test("over a 20 km flight the scene's counts stay bounded, and at 100 km the ground is still exact", async () => {
  const island = await smallIsland({
    terrain: { endless: true, size: 512, spacing: 8, chunkSize: 16, reach: 300 },
    forest: { age: 10 },
  });
  const { scene, camera } = hostScene({ x: 0, y: 60, z: 0 });
  const view = attachIsland(scene, island, { quality: "low" });
  const most = [
    [0, 0, 0, 0],
    [0, 0, 0, 0],
  ];
  for (let x = 0; x < 20_000; x += 100) {
    camera.position.x = x;
    await view.ready();
    scene.render();
    const half = Number(x >= 10_000);
    most[half] = [scene.meshes, scene.materials, scene.textures, scene.geometries].map(({ length }, which) =>
      Math.max(length, most[half][which]),
    );
  }
  for (const [which, count] of most[1].entries()) expect(count).toBeLessThanOrEqual(1.25 * most[0][which]);

  camera.position.set(99_840, 40, 0);
  await view.ready();
  for (const { x, z } of scatter(squareAround(99_840, 0, 150), 50))
    expect(Math.abs(pickHeight(scene, x, z) - island.heightAt(x, z))).toBeLessThan(0.01);
});
