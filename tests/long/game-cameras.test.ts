import { expect } from "vitest";
import { gameSuite } from "../support/game-suite.js";

const test = gameSuite("game-cameras");

test(
  "under a frame graph, and with frozen active meshes, the hour and the detail follow the camera",
  async () => {
    const pictures = [];
    for (const name of ["plain", "frame-graph", "frozen"]) {
      const game = await Game.open("wild");
      const { scene, camera } = game;
      const view = game.attach();
      game.look([600, 200, 0], [900, 0, 0]);
      await game.picture("elsewhere");
      if (name === "frozen") await new Promise((done) => scene.freezeActiveMeshes(false, done));
      if (name === "frame-graph") {
        const graph = new BABYLON.FrameGraph(scene);
        const clear = Object.assign(new BABYLON.FrameGraphClearTextureTask("clear", graph), {
          targetTexture: BABYLON.backbufferColorTextureHandle,
          depthTexture: BABYLON.backbufferDepthStencilTextureHandle,
          clearDepth: true,
        });
        const draw = Object.assign(new BABYLON.FrameGraphObjectRendererTask("draw", graph, scene), {
          targetTexture: clear.outputTexture,
          depthTexture: clear.outputDepthTexture,
          objectList: { meshes: scene.meshes, particleSystems: [] },
          camera,
        });
        for (const task of [clear, draw]) graph.addTask(task);
        await graph.buildAsync();
        scene.frameGraph = graph;
      }
      view.timeOfDay = 18.5;
      game.standAtStart();
      pictures.push(await game.picture(`follow-${name}`));
    }
    return pictures.slice(1).map((picture) => picture.shareUnlike(pictures[0]));
  },
  (unlike) => expect(Math.max(...unlike)).toBeLessThan(0.01),
);

test(
  "each of two viewports shows what its camera would show alone",
  async () => {
    const poses = [
      (game, camera) => game.look([-250, 90, 250], [0, 0, 0], camera),
      (game, camera) => game.standAtStart(camera),
    ];
    const alone = [];
    const single = await Game.open("wild");
    single.attach({ quality: "medium" });
    for (const [index, pose] of poses.entries())
      alone.push(pose(single) && (await single.picture(`viewport-${index}`)));
    const game = await Game.open("wild", { width: 640 });
    game.scene.activeCameras = poses.map((pose, index) =>
      Object.assign(pose(game, game.addCamera([0, 0, 0], [0, 0, 1])), {
        viewport: new BABYLON.Viewport(index / 2, 0, 0.5, 1),
      }),
    );
    game.attach({ quality: "medium" });
    const both = await game.picture("viewports");
    return alone.map((picture, index) => picture.shareUnlike(both, { left: 320 * index }));
  },
  (unlike) => expect(Math.max(...unlike)).toBeLessThan(0.01),
);

test(
  "a probe far from the camera, and a mirror, see the grass and the trees that are near them",
  async () => {
    const game = await Game.open("lawn");
    const { scene } = game;
    const view = game.attach();
    game.look([-20, 6, -150], [-20, 6, -160]);
    await game.picture("mirror");
    const glass = BABYLON.MeshBuilder.CreatePlane("glass", { size: 8, sideOrientation: BABYLON.Mesh.DOUBLESIDE });
    glass.material = Object.assign(new BABYLON.StandardMaterial("glass"), { disableLighting: true });
    const probe = new BABYLON.ReflectionProbe("probe", 256, scene);
    probe.position.set(60, 6, -20);
    probe.renderList.push(...view.root.getChildMeshes());
    // From inside a sky box, the camera sees what the probe sees.
    const box = game.addBox([-20, 6, -150], 2);
    Object.assign(box.material, {
      disableLighting: true,
      backFaceCulling: false,
      reflectionTexture: probe.cubeTexture,
    });
    probe.cubeTexture.coordinatesMode = BABYLON.Texture.SKYBOX_MODE;
    game.look([-20, 6, -150], [-20, 6, -140]);
    const byProbe = await game.picture("probe");
    for (const each of [box, probe]) each.dispose();

    // The camera stands where the probe did, with its back to the trees and a mirror before it.
    const mirror = new BABYLON.MirrorTexture("mirror", { width: 320, height: 180 }, scene);
    mirror.mirrorPlane = new BABYLON.Plane(0, 0, -1, -20);
    mirror.renderList = view.root.getChildMeshes();
    glass.material.reflectionTexture = mirror;
    glass.position.set(60, 6, -20);
    game.look([60, 6, -19], [60, 6, -30]);
    const byMirror = await game.picture("mirror");
    for (const each of [glass, mirror]) each.dispose();
    game.look([60, 6, -20], [60, 6, 0]);
    const direct = await game.picture("probe-direct");
    game.look([60, 6, -21], [60, 6, 0]);
    const unmirrored = await game.picture("mirror-direct");
    const isUnlike = (a, b) => Math.abs(a.light - b.light) > 30;
    return {
      // A probe's picture is upside down in a sky box.
      probe: byProbe.share((colour, column, row) => isUnlike(colour, direct.pixel(column, 179 - row))),
      mirror: byMirror.share((colour, column, row) => isUnlike(colour, unmirrored.pixel(319 - column, row))),
    };
  },
  ({ probe, mirror }) => {
    expect(probe).toBeLessThan(0.03);
    expect(mirror).toBeLessThan(0.02);
  },
);

test(
  "both eyes of a stereo rig see the island",
  async () => {
    const single = await Game.open("wild");
    single.attach();
    single.lookAtShore();
    const alone = await single.picture("stereo-alone");
    const game = await Game.open("wild", { width: 640 });
    game.attach();
    game.lookAtShore();
    game.camera._setRigMode = () => BABYLON._SetStereoscopicRigMode(game.camera);
    game.camera.setCameraRigMode(BABYLON.Camera.RIG_MODE_STEREOSCOPIC_SIDEBYSIDE_PARALLEL, {
      interaxialDistance: 0.001,
    });
    const both = await game.picture("stereo");
    return [0, 320].map((left) => alone.shareUnlike(both, { left }));
  },
  (unlike) => expect(Math.max(...unlike)).toBeLessThan(0.02),
);
