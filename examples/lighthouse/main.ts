import { ArcRotateCamera } from "@babylonjs/core/Cameras/arcRotateCamera.js";
import { Engine } from "@babylonjs/core/Engines/engine.js";
import { Scene } from "@babylonjs/core/scene.js";
import { createIsland } from "skerry";
import { attachIsland } from "skerry/babylon";
import { buildKite, buildLighthouse } from "./models.js";
import { GULLS, LEVEL, play, startGame } from "./rules.js";

const island = await createIsland(LEVEL);
const game = startGame(island);

const engine = new Engine(document.querySelector("canvas"), true);
const scene = new Scene(engine);
const kite = buildKite(scene);
kite.position.set(game.kite.x, game.kite.y, game.kite.z);
// It keeps this vector, and so follows the kite. It starts over the sea, looking inland.
const camera = new ArcRotateCamera("camera", Math.atan2(game.kite.z, game.kite.x), 1.15, 75, kite.position, scene);
Object.assign(camera, { upperBetaLimit: 1.3, lowerRadiusLimit: 30, panningSensibility: 0 }).attachControl();
const view = attachIsland(scene, island);
for (const mesh of [kite, ...buildLighthouse(scene, game)]) view.include(mesh);
await view.ready();

scene.onPointerPick = (_event, { pickedPoint }) => {
  if (pickedPoint) Object.assign(game.goal, { x: pickedPoint.x, z: pickedPoint.z });
};

const status = document.querySelector("p") as HTMLElement;
let played = 0;
scene.onBeforeRenderObservable.add(() => {
  if (game.home === GULLS) return;
  play(game, island.time - played);
  played = island.time;
  kite.position.set(game.kite.x, game.kite.y, game.kite.z);
  status.textContent =
    game.home < GULLS
      ? `Click the ground to fly the kite. Gulls follow it: lead them to the lighthouse. ${game.home} of ${GULLS} are home.`
      : `All the gulls are home, in ${Math.round(played)} seconds. Reload to beat that.`;
});

engine.runRenderLoop(() => scene.render());
addEventListener("resize", () => engine.resize());
Object.assign(window, { game, view });
