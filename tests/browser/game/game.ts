import {
  Color3,
  Engine,
  FreeCamera,
  ImportMeshAsync,
  MeshBuilder,
  PBRMaterial,
  Scene,
  StandardMaterial,
  Vector3,
  WebGPUEngine,
} from "@babylonjs/core";
import { createIsland } from "skerry";
import { attachIsland } from "skerry/babylon";
import { deerGlb, treeGlb } from "../../support/models.js";
import { Picture } from "./picture.js";

const LAWN_HEIGHT = 4;

const ISLANDS = {
  /** The default island, with no goats yet. */
  full: () => createIsland({ seed: "skagen", fauna: { counts: { goat: 0 } } }),
  /** A small island with woods, a lake and goats. */
  wild: () => createIsland({ seed: "skagen", terrain: { size: 384, height: 36 } }),
  /** A level square of grass, 4 m above the sea, with a hill in the west and a bay in the north-east. */
  async lawn() {
    const island = await createIsland({
      terrain: { size: 384, minHeight: LAWN_HEIGHT, maxHeight: LAWN_HEIGHT, boulders: 0, streams: { enabled: false } },
      forest: { founders: 0, trees: [0, 30, 60].map((z) => ({ species: "spruce", x: 60, z })) },
      fauna: { counts: { gull: 0, fish: 0, goat: 0 } },
      wind: { speed: 12 },
    });
    island.raise({ x: -100, z: 0, radius: 50, amount: 50 });
    island.lower({ x: 120, z: 120, radius: 40, amount: 9 });
    return island;
  },
};
const islands = {};

/** Someone else's game: an engine, a scene and a camera, to which a test adds its own things and an island. */
export class Game {
  /** The test sets this, and collects the pictures as PNG files by their names. */
  static backend = "webgl2";
  static pictures = {};
  static current;

  /** Ends the last game. `engine` and `scene` hold properties to set before anything is made. */
  static async open(
    islandName,
    { width = 320, height = 180, engine = {}, scene = {}, enableAllFeatures = false } = {},
  ) {
    Game.current?.engine.dispose();
    const canvas = Object.assign(document.createElement("canvas"), { style: `width:${width}px; height:${height}px` });
    document.body.replaceChildren(canvas);
    const game = new Game();
    game.engine =
      Game.backend === "webgpu"
        ? new WebGPUEngine(canvas, { antialias: false, enableAllFeatures })
        : new Engine(canvas, false);
    await game.engine.initAsync?.();
    Object.assign(game.engine, engine);
    game.scene = Object.assign(new Scene(game.engine), { useConstantAnimationDeltaTime: true }, scene);
    game.camera = game.addCamera([0, 0, 0], [0, 0, 1]);
    islands[islandName] ??= await ISLANDS[islandName]();
    game.island = islands[islandName];
    Game.current = game;
    return game;
  }

  attach(options) {
    this.view = attachIsland(this.scene, this.island, { quality: "low", paused: true, timeOfDay: 12, ...options });
    return this.view;
  }

  addCamera(from, to) {
    const camera = Object.assign(new FreeCamera("camera", Vector3.Zero(), this.scene), { minZ: 0.5, maxZ: 5000 });
    return this.look(from, to, camera);
  }

  look(from, to, camera = this.camera) {
    camera.position.fromArray(from);
    camera.setTarget(Vector3.FromArray(to));
    return camera;
  }

  /** From over the sea, toward the wild island's beach and woods. */
  lookAtShore(camera) {
    const { x, y, z } = this.island.start;
    return this.look([1.25 * x, y + 12, 1.25 * z], [0, 5, 0], camera);
  }

  /** At eye height on the wild island, facing inland. */
  standAtStart(camera) {
    const { x, y, z } = this.island.start;
    return this.look([x, y + 1.7, z], [0, 15, 0], camera);
  }

  /** The surface of the wild island's deepest fresh water. */
  findLake() {
    let deepest = { depth: 0 };
    for (let x = -190; x < 190; x += 4)
      for (let z = -190; z < 190; z += 4) {
        const [bed, depth] = [this.island.heightAt(x, z), this.island.waterAt(x, z)];
        if (bed + depth > 0.5 && depth > deepest.depth) deepest = { x, y: bed + depth, z, depth };
      }
    return deepest;
  }

  addBox(position, size, colour = "#606060") {
    const box = MeshBuilder.CreateBox("box", { size }, this.scene);
    box.position.fromArray(position);
    box.material = Object.assign(new StandardMaterial("paint", this.scene), {
      diffuseColor: Color3.FromHexString(colour),
      specularColor: Color3.Black(),
    });
    return box;
  }

  addBall(position, diameter, pbr) {
    const ball = MeshBuilder.CreateSphere("ball", { diameter }, this.scene);
    ball.position.fromArray(position);
    ball.material = Object.assign(new PBRMaterial("pbr", this.scene), pbr);
    return ball;
  }

  /** Loads the "tree" or the "deer" through Babylon's glTF loader, and hides it. */
  async loadModel(name) {
    await import("@babylonjs/loaders/glTF/2.0/glTFLoader.js");
    const bytes = await (name === "tree" ? treeGlb() : deerGlb());
    const [root] = (await ImportMeshAsync(bytes, this.scene, { pluginExtension: ".glb" })).meshes;
    root.setEnabled(false);
    return root;
  }

  /** Where a point's shadow falls on the lawn. */
  shadowOf([x, y, z], sun = this.view.sunDirection) {
    const along = (y - LAWN_HEIGHT) / sun.y;
    return [x - along * sun.x, LAWN_HEIGHT, z - along * sun.z];
  }

  drawFrame() {
    this.engine.beginFrame();
    this.scene.render();
    this.engine.endFrame();
  }

  /** What a frame of this size would draw, shadow passes included. */
  async countDraws(width, height) {
    const { engine } = this;
    const [counts, size] = [{ calls: 0, triangles: 0 }, [engine.getRenderWidth(), engine.getRenderHeight()]];
    engine.setSize(width, height);
    await this.view.ready();
    await this.compile();
    engine.drawElementsType = (_mode, _start, indices, instances) => {
      counts.calls++;
      counts.triangles += (indices / 3) * (instances || 1);
    };
    this.drawFrame();
    Reflect.deleteProperty(engine, "drawElementsType");
    engine.setSize(...size);
    return counts;
  }

  /** Draws until all is streamed in and compiled. A frame comes first, since some passes start with one. */
  async picture(name) {
    await this.view.ready();
    await this.compile();
    this.drawFrame();
    await this.view.ready();
    await this.compile();
    return this.nextPicture(name);
  }

  /** The very next frame. */
  nextPicture(name) {
    this.drawFrame();
    const { width, height } = this.engine.getRenderingCanvas();
    const pen = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d");
    pen.drawImage(this.engine.getRenderingCanvas(), 0, 0);
    Game.pictures[name] = pen.canvas.toDataURL().split(",")[1];
    return new Picture(pen, this.camera.getViewMatrix().multiply(this.camera.getProjectionMatrix()));
  }

  async compile() {
    await this.scene.whenReadyAsync(true);
    while (!this.engine.areAllEffectsReady()) await new Promise((resolve) => setTimeout(resolve, 20));
  }
}
