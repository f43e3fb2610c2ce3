import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import type { Matrix } from "@babylonjs/core/Maths/math.vector.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { CameraPose } from "./render-context.js";

/** The cameras that draw to the screen, with the main one first. A frame graph leaves `activeCamera` empty. */
export function camerasOf(scene: Scene): readonly Camera[] {
  if (!scene.frameGraph && scene.activeCameras?.length) return scene.activeCameras;
  const camera = scene.frameGraph?.findMainCamera() ?? scene.activeCamera;
  return camera ? [camera.rigParent ?? camera] : [];
}

/** `height` is that of the screen or texture, in pixels. The eyes of a stereo rig share one pose, which covers both. */
export function poseOfCamera(camera: Camera, height: number): CameraPose {
  const eyes = camera.rigCameras.length > 0 ? camera.rigCameras : [camera];
  return {
    view: camera.getViewMatrix(),
    frustums: eyes.map((eye) => eye.getViewMatrix().multiply(eye.getProjectionMatrix())),
    pixelsPerRadian: pixelsPerRadian(eyes[0].getProjectionMatrix(), height * eyes[0].viewport.height),
  };
}

/** The pose of a mirror or a probe that is about to draw, which has put its matrices on the scene. */
export function poseOfPass(scene: Scene, looksAllRound: boolean): CameraPose {
  return {
    view: scene.getViewMatrix(),
    frustums: looksAllRound ? [] : [scene.getTransformMatrix()],
    pixelsPerRadian: pixelsPerRadian(scene.getProjectionMatrix(), scene.getEngine().getRenderHeight()),
  };
}

/** An orthographic camera has no angles, so it gets the detail of Babylon's default field of view. */
const ORTHOGRAPHIC_ZOOM = 1 / Math.tan(0.4);

function pixelsPerRadian({ m }: Matrix, height: number): number {
  const isOrthographic = m[15] === 1;
  return (height / 2) * (isOrthographic ? ORTHOGRAPHIC_ZOOM : Math.abs(m[5]));
}
