import { createAeroplaneModel } from "./aeroplane-model.js";
import { chaseCameraPose } from "./chase-camera.js";
import {
  type CameraMode,
  dampingFactor,
  type GameContext,
  interpolatedPosition,
  interpolatedTime,
  type Pose,
  surfaceHeightAt,
} from "./mode.js";

const LAUNCH_HEIGHT = 45; // metres above the surface, at least
const PROPELLER_SPEED = 47; // radians per second
/** In m/s. The field of view widens from the first of these speeds to the second. */
const [CRUISE_SPEED, MAX_SPEED] = [30, 46];

/** An aeroplane's orientation, in radians. */
interface Attitude {
  heading: number;
  pitch: number;
  bank: number;
}

/** Adds an aeroplane at the camera's position, and flies it with a chase camera. */
export function createFlyMode({ island, view, controls }: GameContext, pose: Pose): CameraMode {
  const y = Math.max(pose.y, surfaceHeightAt(island, pose.x, pose.z) + LAUNCH_HEIGHT);
  const aeroplane = island.addAeroplane({ x: pose.x, y, z: pose.z, heading: pose.heading });
  const model = createAeroplaneModel(view);
  const [modelAttitude, cameraAttitude] = [0, 0].map((): Attitude => ({ heading: pose.heading, pitch: 0, bank: 0 }));
  return {
    name: "Flying",
    hint: "W climb · S dive · A and D bank · Shift faster · C slower",
    touchHint: "Left thumb climbs, dives and banks",
    get fovBoost(): number {
      return Math.min(1, Math.max(0, (aeroplane.speed - CRUISE_SPEED) / (MAX_SPEED - CRUISE_SPEED)));
    },
    update(seconds): void {
      const throttle = Number(controls.sprint) + controls.up;
      Object.assign(aeroplane.input, { pitch: controls.forward, roll: controls.right, throttle });
      // The model is damped lightly, to smooth over the fixed time steps. The camera lags more, so that turns show.
      turnToward(modelAttitude, aeroplane, dampingFactor(25, seconds));
      turnToward(cameraAttitude, modelAttitude, dampingFactor(4.5, seconds));
      const position = interpolatedPosition(island, aeroplane);
      model.body.position.set(position.x, position.y, position.z);
      model.body.rotation.set(-modelAttitude.pitch, modelAttitude.heading, -modelAttitude.bank);
      model.propeller.rotation.z = interpolatedTime(island) * PROPELLER_SPEED;
      Object.assign(
        pose,
        chaseCameraPose(island, position, { heading: cameraAttitude.heading, pitch: 0.7 * cameraAttitude.pitch }),
        {
          roll: 0.25 * cameraAttitude.bank,
        },
      );
    },
    leave(): void {
      aeroplane.remove();
      model.body.dispose(false, true);
    },
  };
}

/** Moves each angle a fraction of the way to the target's, by the shorter way round. */
function turnToward(attitude: Attitude, target: Attitude, fraction: number): void {
  for (const angle of ["heading", "pitch", "bank"] as const) {
    const turn = target[angle] - attitude[angle];
    attitude[angle] += fraction * Math.atan2(Math.sin(turn), Math.cos(turn));
  }
}
