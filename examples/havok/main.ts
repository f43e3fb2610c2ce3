import "@babylonjs/core/Physics/v2/physicsEngineComponent.js";
import "@babylonjs/core/Physics/joinedPhysicsEngineComponent.js";
import { ArcRotateCamera } from "@babylonjs/core/Cameras/arcRotateCamera.js";
import { Engine } from "@babylonjs/core/Engines/engine.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateSphere } from "@babylonjs/core/Meshes/Builders/sphereBuilder.js";
import { PhysicsShapeType } from "@babylonjs/core/Physics/v2/IPhysicsEnginePlugin.js";
import { HavokPlugin } from "@babylonjs/core/Physics/v2/Plugins/havokPlugin.js";
import { PhysicsAggregate } from "@babylonjs/core/Physics/v2/physicsAggregate.js";
import type { PhysicsBody } from "@babylonjs/core/Physics/v2/physicsBody.js";
import { Scene } from "@babylonjs/core/scene.js";
import HavokPhysics from "@babylonjs/havok";
import wasm from "@babylonjs/havok/lib/esm/HavokPhysics.wasm?url";
import { createIsland, type Vector } from "skerry";
import { attachIsland } from "skerry/babylon";
import { attachColliders } from "skerry/havok";

const island = await createIsland({ seed: "havok" });
const { x, z, heading } = island.start;
const y = island.buildPad({ x, z, width: 8, depth: 8 });

const engine = new Engine(document.querySelector("canvas"), true);
const scene = new Scene(engine);
scene.enablePhysics(new Vector3(0, -9.81, 0), new HavokPlugin(true, await HavokPhysics({ locateFile: () => wasm })));
const colliders = attachColliders(scene, island);

const camera = new ArcRotateCamera("camera", -Math.PI / 2 - heading, 1.3, 10, new Vector3(x, y + 2, z), scene);
camera.attachControl();
const view = attachIsland(scene, island);
await view.ready();

function throwBall(from: Vector, velocity: Vector): PhysicsBody {
  const ball = CreateSphere("ball", { diameter: 1 }, scene);
  ball.position.set(from.x, from.y, from.z);
  view.include(ball);
  const { body } = new PhysicsAggregate(ball, PhysicsShapeType.SPHERE, { mass: 1, friction: 1 }, scene);
  body.setAngularDamping(5);
  body.setLinearVelocity(new Vector3(velocity.x, velocity.y, velocity.z));
  // A ball fells the tree that it hits.
  body.setCollisionCallbackEnabled(true);
  body.getCollisionObservable().add(({ collidedAgainst }) => {
    const id = colliders.identify(collidedAgainst)?.id;
    if (id) island.remove(id);
  });
  return body;
}

document.querySelector("canvas")?.addEventListener("click", () => {
  const { origin, direction } = scene.createPickingRay(scene.pointerX, scene.pointerY, null, camera);
  throwBall(origin, direction.scale(25));
});

engine.runRenderLoop(() => scene.render());
addEventListener("resize", () => engine.resize());
Object.assign(window, { island, view, throwBall });
