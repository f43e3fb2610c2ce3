import { TargetCamera } from "@babylonjs/core/Cameras/targetCamera.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Island, Point } from "skerry";
import { createFlyMode } from "./modes/fly.js";
import { animalInView, followModeFactory, nextAnimal } from "./modes/follow.js";
import { createFreeCameraMode } from "./modes/free-camera.js";
import {
  type CameraMode,
  dampingFactor,
  forwardVector,
  type GameContext,
  type ModeFactory,
  type Pose,
  surfaceHeightAt,
} from "./modes/mode.js";
import { createTourMode } from "./modes/tour.js";
import { createWalkMode, EYE_HEIGHT } from "./modes/walk.js";
import { startPose, type Viewpoint } from "./views/viewpoints.js";

const MODE_CYCLE = [createWalkMode, createFlyMode, createFreeCameraMode];
const FIELD_OF_VIEW = 0.95; // radians, vertical
const AIM_RANGE = 600; // metres
/** With nothing in the line of sight, the aim point is this many metres ahead. */
const SKY_AIM_DISTANCE = 40;

/** The player's camera, and the mode (walking, flying, free, following or touring) that moves it. */
export class Player {
  readonly pose: Pose;
  mode: CameraMode;
  private readonly context: GameContext;
  private readonly camera: TargetCamera;
  /** The index in `MODE_CYCLE`, or −1 during the level's scripted camera tour. */
  private modeIndex: number;
  /** From 0 to 1: how much the field of view is widened for a sense of speed, smoothed over time. */
  private fovBoost = 0;

  /** The player resumes from a save, or starts on the level's tour, or else starts on foot. */
  constructor(context: GameContext) {
    this.context = context;
    const { island } = context;
    this.pose = startPose(island);
    const createFirstMode =
      resumeFromSave(island, this.pose) ??
      (island.level.tour.length > 0 && island.time === 0 ? createTourMode : createWalkMode);
    this.modeIndex = MODE_CYCLE.indexOf(createFirstMode);
    this.mode = createFirstMode(context, this.pose);
    this.camera = new TargetCamera("player", Vector3.Zero(), context.view.root.getScene());
    this.camera.maxZ = 20_000;
    this.camera.updateUpVectorFromRotation = true;
    this.update(0);
  }

  switchMode(): void {
    this.enterMode((this.modeIndex + 1) % MODE_CYCLE.length);
  }

  /** Follows the animal in view, or moves on to another animal. Returns false if there is none. */
  followAnimal(): boolean {
    const { island } = this.context;
    const { followedId } = this.mode;
    const id = followedId === undefined ? animalInView(island, this.pose) : nextAnimal(island, this.pose, followedId);
    // Take the index before the free camera's, so that the next switch of mode leads to the free camera.
    if (id !== undefined) this.enterMode(MODE_CYCLE.indexOf(createFreeCameraMode) - 1, followModeFactory(id));
    return id !== undefined;
  }

  /** Switches to the free camera, and moves it to a viewpoint. */
  lookFrom(viewpoint: Viewpoint): void {
    this.enterMode(MODE_CYCLE.indexOf(createFreeCameraMode));
    Object.assign(this.pose, viewpoint(this.context.island, this.context.view.sunDirection));
    this.update(0);
  }

  update(seconds: number): void {
    const { pose, camera } = this;
    if (this.mode.isOver) this.switchMode();
    this.context.controls.beginFrame(seconds);
    this.mode.update(seconds);
    this.context.controls.endFrame();
    camera.position.set(pose.x, pose.y, pose.z);
    camera.rotation.set(-pose.pitch, pose.heading, -pose.roll);
    this.fovBoost += dampingFactor(4, seconds) * ((this.mode.fovBoost ?? 0) - this.fovBoost);
    // The field of view is vertical, so a portrait screen needs a larger one to show enough to the sides.
    camera.fov = FIELD_OF_VIEW * (1 + 0.16 * this.fovBoost) * (innerHeight > innerWidth ? 1.35 : 1);
    // High above the trees nothing is close, and a further near plane stops z-fighting on the distant shore.
    const altitude = pose.y - surfaceHeightAt(this.context.island, pose.x, pose.z);
    camera.minZ = Math.min(5, Math.max(0.15, (altitude - 25) / 40));
  }

  /** The point under the crosshair, on the ground or the sea. */
  aimPoint(): Point {
    const { pose } = this;
    const ahead = forwardVector(pose);
    const toGround = this.context.island.raycast(pose, ahead, AIM_RANGE)?.distance ?? Infinity;
    const toSea = pose.y > 0 && ahead.y < 0 ? pose.y / -ahead.y : Infinity;
    const nearest = Math.min(toGround, toSea);
    const distance = nearest > AIM_RANGE ? SKY_AIM_DISTANCE : nearest;
    return { x: pose.x + distance * ahead.x, z: pose.z + distance * ahead.z };
  }

  private enterMode(modeIndex: number, createMode: ModeFactory = MODE_CYCLE[modeIndex]): void {
    this.mode.leave();
    this.modeIndex = modeIndex;
    this.mode = createMode(this.context, this.pose);
  }
}

/**
 * If a loaded save has the player on foot (a walker) or in an aeroplane, moves `pose` there, removes the saved body and
 * returns its mode, which will add a new one.
 */
function resumeFromSave(island: Island, pose: Pose): ModeFactory | undefined {
  const [[aeroplane], [walker]] = [island.aeroplanes(), island.walkers()];
  const saved = aeroplane ?? walker;
  if (!saved) return undefined;
  const { x, y, z } = saved.position;
  Object.assign(pose, { x, z }, aeroplane ? { y, heading: aeroplane.heading } : { y: y + EYE_HEIGHT });
  saved.remove();
  return aeroplane ? createFlyMode : createWalkMode;
}
