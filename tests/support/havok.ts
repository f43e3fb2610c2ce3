import "@babylonjs/core/Physics/joinedPhysicsEngineComponent.js";
import "@babylonjs/core/Physics/v2/physicsEngineComponent.js";
import { readFileSync } from "node:fs";
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { CharacterSupportedState, PhysicsCharacterController } from "@babylonjs/core/Physics/v2/characterController.js";
import { PhysicsMotionType } from "@babylonjs/core/Physics/v2/IPhysicsEnginePlugin.js";
import { HavokPlugin } from "@babylonjs/core/Physics/v2/Plugins/havokPlugin.js";
import { PhysicsBody } from "@babylonjs/core/Physics/v2/physicsBody.js";
import { PhysicsShapeSphere } from "@babylonjs/core/Physics/v2/physicsShape.js";
import { Scene } from "@babylonjs/core/scene.js";
import HavokPhysics from "@babylonjs/havok";

const STEP = 1 / 60;
const GRAVITY = new Vector3(0, -9.81, 0);
export const CHARACTER = { capsuleHeight: 1.8, capsuleRadius: 0.35 };

/** A scene with Havok and no renderer, which is stepped by hand. */
export async function havokScene({ rightHanded = false } = {}) {
  const havok = await HavokPhysics({
    wasmBinary: readFileSync("node_modules/@babylonjs/havok/lib/esm/HavokPhysics.wasm"),
  });
  const scene = Object.assign(new Scene(new NullEngine()), { useRightHandedSystem: rightHanded });
  scene.enablePhysics(GRAVITY, new HavokPlugin(true, havok));
  const physics = scene.getPhysicsEngine();
  return {
    scene,
    physics,
    havok,
    run(seconds) {
      for (let step = 0; step < Math.round(seconds / STEP); step++) physics._step(STEP);
    },
    ray: (from, to) => physics.raycast(new Vector3(from.x, from.y, from.z), new Vector3(to.x, to.y, to.z)),
    addBall({ x, y, z }, radius = 0.5, velocity = { x: 0, y: 0, z: 0 }) {
      const node = Object.assign(new TransformNode("ball", scene), { position: new Vector3(x, y, z) });
      const body = new PhysicsBody(node, PhysicsMotionType.DYNAMIC, false, scene);
      body.shape = new PhysicsShapeSphere(Vector3.Zero(), radius, scene);
      body.setLinearVelocity(new Vector3(velocity.x, velocity.y, velocity.z));
      return body;
    },
    /** A character whose `walk` takes one step at a level velocity, as a game's controller would. */
    addCharacter({ x, y, z }) {
      const character = new PhysicsCharacterController(new Vector3(x, y + 1, z), CHARACTER, scene);
      character.maxSlopeCosine = 0.2;
      const walk = (wantedX, wantedZ) => {
        physics._step(STEP);
        const support = character.checkSupport(STEP, Vector3.Down());
        const { x, y, z } = support.averageSurfaceNormal;
        const isStanding = support.supportedState === CharacterSupportedState.SUPPORTED;
        const climb = isStanding
          ? -(x * wantedX + z * wantedZ) / y
          : Math.min(0, character.getVelocity().y) - 9.81 * STEP;
        character.setVelocity(new Vector3(wantedX, isStanding ? Math.min(climb, 0) - 1 : climb, wantedZ));
        character.integrate(STEP, support, GRAVITY);
        return isStanding;
      };
      return Object.assign(character, { walk });
    },
  };
}

/** How far a character's capsule is from the ground: below 0 it has sunk. */
export function gapUnder(island, character) {
  const { x, y, z } = character.getPosition();
  const centre = y - CHARACTER.capsuleHeight / 2 + CHARACTER.capsuleRadius;
  let gap = Infinity;
  for (let row = -8; row <= 8; row++)
    for (let column = -8; column <= 8; column++) {
      const [dx, dz] = [column, row].map((index) => (index * CHARACTER.capsuleRadius) / 8);
      const drop = centre - island.heightAt(x + dx, z + dz);
      gap = Math.min(gap, Math.sign(drop) * Math.hypot(dx, drop, dz) - CHARACTER.capsuleRadius);
    }
  return gap;
}
