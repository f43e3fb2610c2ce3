import type { PhysicsEngine } from "@babylonjs/core/Physics/v2/physicsEngine.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { requireInRange } from "../core/arguments.js";
import { SkerryError } from "../core/errors.js";
import { checkOptionNames } from "../core/options.js";
import type { Island } from "../island/island.js";
import { LivingIsland } from "../island/living-island.js";
import { MAX_DRAG } from "../physics/wind-drag.js";
import type { ColliderOptions, Colliders } from "./colliders.js";
import { Follower } from "./follower.js";
import { ColliderStreamer } from "./streamer.js";

const OPTION_NAMES = ["parent", "friction", "restitution", "filterMembershipMask"] as const;

/** Gives a scene's Havok world the island's ground, trunks and boulders, round every dynamic body. */
export function attachColliders(scene: Scene, island: Island, given?: ColliderOptions): Colliders {
  const engine = physicsEngineOf(scene);
  const options = checkOptionNames("attachColliders", given, OPTION_NAMES);
  requireInRange("attachColliders", "friction", options.friction ?? 0, 0, 100);
  requireInRange("attachColliders", "restitution", options.restitution ?? 0, 0, 1);
  const streamer = new ColliderStreamer(scene, engine, island, options);
  let [isStepping, isDisposed] = [false, false];

  // Babylon's observable for this does not fire in a game that steps the physics itself, and gives no step length.
  const plugin = engine.getPhysicsPlugin();
  const { executeStep } = plugin;
  const stepWithColliders: typeof executeStep = (seconds, bodies) => {
    if (!isDisposed) streamer.beforeStep(seconds);
    isStepping = true;
    try {
      executeStep.call(plugin, seconds, bodies);
    } finally {
      isStepping = false;
      if (isDisposed) streamer.dispose();
      else streamer.afterStep();
    }
  };
  plugin.executeStep = stepWithColliders;

  // A contact's listener may change the island, and no body may go while Havok reports contacts.
  function applySoon(): void {
    // The game may have turned physics off.
    if (scene.getPhysicsEngine() !== engine) colliders.dispose();
    else if (!isStepping) streamer.applyChanges();
  }
  const disposal = scene.onDisposeObservable.add(() => colliders.dispose(), undefined, true);
  const stops = [
    island.on("groundChanged", (bounds) => {
      streamer.noteEdit(bounds);
      applySoon();
    }),
    ...(["treeAdded", "treeRemoved"] as const).map((name) =>
      island.on(name, ({ x, z, cause }) => {
        streamer.noteTree(x, z);
        if (cause === "felled" || cause === "planted") applySoon();
      }),
    ),
    LivingIsland.onDispose(island, () => colliders.dispose()),
    () => disposal.remove(true),
  ];

  const colliders: Colliders = {
    follow(target, { radius } = {}): { remove(): void } {
      if (isDisposed)
        throw new SkerryError("disposed", "follow: these colliders have been disposed. Attach them again.");
      const follower = new Follower(island, streamer.space, target, radius);
      streamer.follow(follower);
      return { remove: () => streamer.unfollow(follower) };
    },
    identify: (body) => (body ? streamer.statics.infos.get(body) : undefined),
    setWindDrag(body, drag): void {
      if (typeof body?.getLinearVelocity !== "function")
        throw new SkerryError("invalid-argument", "setWindDrag: give a Havok PhysicsBody first, and then its drag.");
      requireInRange("setWindDrag", "drag", drag, 0, MAX_DRAG);
      streamer.windDrags.set(body, drag);
    },
    dispose(): void {
      if (isDisposed) return;
      isDisposed = true;
      for (const stop of stops) stop();
      // Another island's colliders may have been attached since, and then call this one's step.
      if (plugin.executeStep === stepWithColliders) plugin.executeStep = executeStep;
      if (!isStepping) streamer.dispose();
    },
  };
  streamer.beforeStep(0);
  return colliders;
}

function physicsEngineOf(scene: Scene): PhysicsEngine {
  if (typeof scene?.getEngine !== "function")
    throw new SkerryError("invalid-argument", "attachColliders: give the scene first, and then the island.");
  const engine = scene.getPhysicsEngine?.();
  if (engine?.getPluginVersion() === 2) return engine as PhysicsEngine;
  const remedy = "Call scene.enablePhysics(gravity, new HavokPlugin(true, havok)) first.";
  throw new SkerryError("invalid-argument", `attachColliders: the scene has no Havok physics. ${remedy}`);
}
