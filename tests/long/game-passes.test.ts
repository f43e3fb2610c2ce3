import { expect } from "vitest";
import { gameSuite } from "../support/game-suite.js";

const test = gameSuite("game-passes");

test(
  "an HDR pipeline is given linear light: the island is tone-mapped once, and the sun blooms",
  async () => {
    const game = await Game.open("wild");
    const view = game.attach({ timeOfDay: 17 });
    game.lookAtShore();
    const plain = await game.picture("hdr-plain");
    const pipeline = new BABYLON.DefaultRenderingPipeline("hdr", true, game.scene, [game.camera]);
    Object.assign(pipeline.imageProcessing, { toneMappingEnabled: true, toneMappingType: 1, exposure: 1 });
    const mapped = await game.picture("hdr");
    const { x, y, z } = view.sunDirection;
    const sun = [1000 * x, 200 + 1000 * y, 1000 * z];
    game.look([0, 200, 0], sun).fov = 0.3;
    pipeline.imageProcessing.exposure = 0.1;
    const dim = await game.picture("hdr-sun");
    Object.assign(pipeline, { bloomEnabled: true, bloomThreshold: 2, bloomWeight: 1 });
    const bloomed = await game.picture("hdr-bloom");
    return {
      unlike: mapped.shareUnlike(plain, { by: 40 }),
      sun: dim.at(sun).light,
      bloom: bloomed.shareUnlike(dim, { by: 8 }),
    };
  },
  ({ unlike, sun, bloom }) => {
    expect(unlike).toBeLessThan(0.02);
    expect(sun).toBeGreaterThan(200);
    expect(bloom).toBeGreaterThan(0.01);
  },
);

test(
  "the depth renderer, the geometry buffer and a glow layer see the swaying outlines of near and far trees",
  async () => {
    const game = await Game.open("lawn", { scene: { clearColor: new BABYLON.Color4(1, 0, 1, 1) } });
    const { scene } = game;
    game.attach({ sky: false, sea: false });
    // One tree is a mesh, and two are impostors.
    game.look([48, 5, -30], [60, 14, 10]);
    const depth = scene.enableDepthRenderer(game.camera, false, true).getDepthMap();
    const geometry = scene.enableGeometryBufferRenderer().getGBuffer();
    const picture = await game.picture("outlines");
    const isSky = ({ r, g, b }) => r === 255 && g === 0 && b === 255;
    const mismatch = async (texture, isEmpty) => {
      const values = await texture.readPixels();
      const [channels, { width, height }] = [values.length / (picture.width * picture.height), picture];
      const depthAt = (column, row) => values[channels * ((height - 1 - row) * width + column)];
      return picture.share((colour, column, row) => isSky(colour) !== isEmpty(depthAt(column, row)));
    };
    const result = {
      trees: picture.share((colour, _, row) => !isSky(colour) && row < 0.6 * picture.height),
      depth: await mismatch(depth, (value) => value === 1),
      geometry: await mismatch(geometry, (value) => value === 0),
    };
    // A black wall glows white wherever the glow layer sees it, and is drawn nowhere else.
    const wall = game.addBox([200, 0, 600], 700, "#000000");
    const glow = new BABYLON.GlowLayer("glow", scene, {
      mainTextureRatio: 1,
      blurKernelSize: 1,
      blurTextureSizeRatio: 1,
    });
    glow.customEmissiveColorSelector = (mesh, _part, _material, colour) => colour.set(0, 0, Number(mesh === wall), 1);
    const glowing = await game.picture("outlines-glow");
    return { ...result, glow: glowing.share(({ b }, column, row) => isSky(picture.pixel(column, row)) && b < 30) };
  },
  ({ trees, depth, geometry, glow }) => {
    expect(trees).toBeGreaterThan(0.02);
    expect(Math.max(depth, geometry)).toBeLessThan(0.001);
    expect(glow).toBeLessThan(0.003);
  },
);

test(
  "ambient occlusion and depth of field leave no slabs round far trees",
  async () => {
    const game = await Game.open("wild");
    const { scene, camera } = game;
    game.attach();
    game.lookAtShore();
    const plain = await game.picture("occlusion-plain");
    const occlusion = new BABYLON.SSAO2RenderingPipeline("ssao", scene, 1, [camera], true);
    Object.assign(occlusion, { radius: 2, maxZ: 500, totalStrength: 1.5 });
    const occluded = await game.picture("occlusion");
    occlusion.dispose(true);
    const prePass = new BABYLON.SSAO2RenderingPipeline("prepass", scene, 1, [camera], false);
    Object.assign(prePass, { radius: 2, maxZ: 500, totalStrength: 1.5 });
    const byPrePass = await game.picture("occlusion-prepass");
    prePass.dispose();
    scene.disablePrePassRenderer();
    const lens = new BABYLON.DefaultRenderingPipeline("lens", false, scene, [camera]);
    Object.assign(lens, { imageProcessingEnabled: false, depthOfFieldEnabled: true });
    Object.assign(lens.depthOfField, { focusDistance: 60_000, focalLength: 400, fStop: 1 });
    const blurred = await game.picture("depth-of-field");
    const isSky = ({ r, b }) => b > 170 && b > r + 30;
    const skyChanged = (picture) =>
      plain.share(
        (colour, column, row) => isSky(colour) && row < 60 && colour.light - picture.pixel(column, row).light > 30,
      );
    return {
      darkened: [occluded, byPrePass].map((picture) => plain.mean().light - picture.mean().light),
      sky: [occluded, byPrePass, blurred].map(skyChanged),
      blur: blurred.shareUnlike(plain, { by: 10 }),
    };
  },
  ({ darkened, sky, blur }) => {
    for (const amount of darkened) expect(amount).toBeGreaterThan(0.1);
    expect(Math.max(...sky)).toBeLessThan(0.01);
    expect(blur).toBeGreaterThan(0.01);
  },
);

test(
  "motion blur and TAA leave a still island as it is",
  async () => {
    const game = await Game.open("wild");
    const { scene, camera, island } = game;
    game.attach();
    const goat = island.animals().find(({ species }) => species === "goat");
    game.look([goat.x + 5, goat.y + 3, goat.z + 5], [goat.x, goat.y + 1, goat.z]);
    const plain = await game.picture("motion-plain");
    const blur = new BABYLON.MotionBlurPostProcess("blur", scene, 1, camera);
    await game.picture("motion-blur");
    const blurred = await game.picture("motion-blur");
    blur.dispose(camera);
    const taa = Object.assign(new BABYLON.TAARenderingPipeline("taa", scene, [camera]), {
      reprojectHistory: true,
      clampHistory: true,
    });
    await game.picture("taa");
    const smoothed = await game.picture("taa");
    taa.dispose();
    return [blurred, smoothed].map((picture) => picture.shareUnlike(plain, { by: 50 }));
  },
  ([blur, taa]) => {
    expect(blur).toBeLessThan(0.03);
    expect(taa).toBeLessThan(0.05);
  },
);

test(
  "reverse depth, logarithmic depth and order-independent transparency give the same picture",
  async () => {
    const setUps = {
      plain: {},
      reverse: { engine: { useReverseDepthBuffer: true } },
      logarithmic: {},
      // Babylon's depth peeling needs WebGPU's optional float textures.
      transparency: { scene: { useOrderIndependentTransparency: true }, enableAllFeatures: true },
    };
    const pictures = [];
    for (const [name, setUp] of Object.entries(setUps)) {
      const game = await Game.open("wild", setUp);
      game.attach({ quality: "medium" });
      const lake = game.findLake();
      game.look([lake.x + 20, lake.y + 45, lake.z + 50], [lake.x, lake.y + 12, lake.z]);
      game.addBox([lake.x, lake.y, lake.z], 4).material.useLogarithmicDepth = name === "logarithmic";
      pictures.push(await game.picture(`depth-${name}`));
    }
    return pictures.slice(1).map((picture) => picture.shareUnlike(pictures[0]));
  },
  (unlike) => expect(Math.max(...unlike)).toBeLessThan(0.01),
);

test(
  "from high up, the sea runs smoothly on past the far plane",
  async () => {
    const steps = [];
    for (const useReverseDepthBuffer of [false, true]) {
      const game = await Game.open("lawn", { engine: { useReverseDepthBuffer } });
      game.attach();
      game.look([500, 800, 0], [2500, 200, 0]);
      const picture = await game.picture(`far-plane${useReverseDepthBuffer ? "-reverse" : ""}`);
      steps.push(
        picture.share(
          ({ light }, column, row) => row > 30 && Math.abs(light - picture.pixel(column, row - 1).light) > 12,
        ),
      );
    }
    return steps;
  },
  (steps) => expect(Math.max(...steps)).toBeLessThan(0.001),
);

test(
  "a clip plane cuts the ground and the trees",
  async () => {
    const game = await Game.open("wild", { scene: { clearColor: new BABYLON.Color4(1, 0, 1, 1) } });
    game.attach({ sky: false });
    game.look([0, 150, -1], [0, 0, 0]);
    game.scene.clipPlane = new BABYLON.Plane(1, 0, 0, 0);
    const picture = await game.picture("clip-plane");
    const drawn = (isInHalf) => 2 * picture.share(({ g }, column) => g > 0 && isInHalf(column));
    return [drawn((column) => column < 160), drawn((column) => column >= 160)];
  },
  (halves) => expect(halves).toEqual([expect.closeTo(1, 2), 0]),
);
