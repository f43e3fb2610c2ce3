import { TargetCamera } from "@babylonjs/core/Cameras/targetCamera.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Island, Point } from "skerry";
import { fly } from "./modes/fly.js";
import { animalInView, follow, nextAnimal } from "./modes/follow.js";
import {
  directionOf,
  easing,
  type Mode,
  type ModeMaker,
  type Pose,
  type Surroundings,
  surfaceAt,
} from "./modes/mode.js";
import { roam } from "./modes/roam.js";
import { tour } from "./modes/tour.js";
import { EYE_HEIGHT, walk } from "./modes/walk.js";
import { startingPose, type Viewpoint } from "./views/viewpoints.js";

const MODES = [walk, fly, roam];
const FIELD_OF_VIEW = 0.95;
const AIM_RANGE = 600;
/** With nothing in the line of sight, the aim is this far ahead. */
const SKY_AIM = 40;

/** The camera, and the way of getting about that is moving it. */
export class Player {
  readonly pose: Pose;
  mode: Mode;
  private readonly surroundings: Surroundings;
  private readonly camera: TargetCamera;
  /** −1 during a tour. */
  private modeIndex: number;
  private haste = 0;

  /** The player goes on from a save, or starts on the level's tour, or else on foot. */
  constructor(surroundings: Surroundings) {
    this.surroundings = surroundings;
    const { island } = surroundings;
    this.pose = startingPose(island);
    const first = resume(island, this.pose) ?? (island.level.tour.length > 0 && island.time === 0 ? tour : walk);
    this.modeIndex = MODES.indexOf(first);
    this.mode = first(surroundings, this.pose);
    this.camera = new TargetCamera("player", Vector3.Zero(), surroundings.view.root.getScene());
    this.camera.maxZ = 20_000;
    this.camera.updateUpVectorFromRotation = true;
    this.update(0);
  }

  switchMode(): void {
    this.enter((this.modeIndex + 1) % MODES.length);
  }

  /** Returns whether there is an animal to follow. */
  followAnimal(): boolean {
    const { island } = this.surroundings;
    const { subject } = this.mode;
    const id = subject === undefined ? animalInView(island, this.pose) : nextAnimal(island, this.pose, subject);
    // The mode after it is the free camera.
    if (id !== undefined) this.enter(MODES.indexOf(roam) - 1, follow(id));
    return id !== undefined;
  }

  lookFrom(viewpoint: Viewpoint): void {
    this.enter(MODES.indexOf(roam));
    Object.assign(this.pose, viewpoint(this.surroundings.island, this.surroundings.view.sunDirection));
    this.update(0);
  }

  update(seconds: number): void {
    const { pose, camera } = this;
    if (this.mode.isOver) this.switchMode();
    this.surroundings.controls.beginFrame(seconds);
    this.mode.update(seconds);
    this.surroundings.controls.endFrame();
    camera.position.set(pose.x, pose.y, pose.z);
    camera.rotation.set(-pose.pitch, pose.heading, -pose.roll);
    this.haste += easing(4, seconds) * ((this.mode.haste ?? 0) - this.haste);
    // A phone held upright would otherwise see only a slit.
    camera.fov = FIELD_OF_VIEW * (1 + 0.16 * this.haste) * (innerHeight > innerWidth ? 1.35 : 1);
    // High above the trees nothing is near, and a further near plane keeps the distant shore from flickering.
    const altitude = pose.y - surfaceAt(this.surroundings.island, pose.x, pose.z);
    camera.minZ = Math.min(5, Math.max(0.15, (altitude - 25) / 40));
  }

  /** The place in the middle of the picture, on the ground or the sea. */
  aim(): Point {
    const { pose } = this;
    const ahead = directionOf(pose);
    const toGround = this.surroundings.island.raycast(pose, ahead, AIM_RANGE)?.distance ?? Infinity;
    const toSea = pose.y > 0 && ahead.y < 0 ? pose.y / -ahead.y : Infinity;
    const nearest = Math.min(toGround, toSea);
    const distance = nearest > AIM_RANGE ? SKY_AIM : nearest;
    return { x: pose.x + distance * ahead.x, z: pose.z + distance * ahead.z };
  }

  private enter(modeIndex: number, make: ModeMaker = MODES[modeIndex]): void {
    this.mode.leave();
    this.modeIndex = modeIndex;
    this.mode = make(this.surroundings, this.pose);
  }
}

/** Takes the place of the walker or the aeroplane that came back with a save, and returns its mode. */
function resume(island: Island, pose: Pose): ModeMaker | undefined {
  const [[aeroplane], [walker]] = [island.aeroplanes(), island.walkers()];
  const saved = aeroplane ?? walker;
  if (!saved) return undefined;
  const { x, y, z } = saved.position;
  Object.assign(pose, { x, z }, aeroplane ? { y, heading: aeroplane.heading } : { y: y + EYE_HEIGHT });
  saved.remove();
  return aeroplane ? fly : walk;
}
