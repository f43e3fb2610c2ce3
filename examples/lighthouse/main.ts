import { ArcRotateCamera } from "@babylonjs/core/Cameras/arcRotateCamera.js";
import { Engine } from "@babylonjs/core/Engines/engine.js";
import { PointerEventTypes } from "@babylonjs/core/Events/pointerEvents.js";
import { Scene } from "@babylonjs/core/scene.js";
import { createIsland } from "skerry";
import { attachIsland } from "skerry/babylon";
import { buildKite, buildLighthouse } from "./models.js";
import { GULLS, LEVEL, startGame } from "./rules.js";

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

scene.onPointerObservable.add(() => {
  const hit = view.pick(scene.pointerX, scene.pointerY);
  if (hit) Object.assign(game.goal, { x: hit.x, z: hit.z });
}, PointerEventTypes.POINTERTAP);

const status = document.querySelector("p") as HTMLElement;
const display = island.addSystem(() => {
  if (game.home === GULLS) display.remove();
  kite.position.set(game.kite.x, game.kite.y, game.kite.z);
  status.textContent =
    game.home < GULLS
      ? `Click to fly the kite. Gulls follow it: lead them to the lighthouse. ${game.home} of ${GULLS} are home.`
      : `All the gulls are home, in ${Math.round(island.time)} seconds. Reload to beat that.`;
});

engine.runRenderLoop(() => scene.render());
addEventListener("resize", () => engine.resize());
Object.assign(window, { game, view });
