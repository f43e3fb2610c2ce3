import { createAeroplaneModel } from "./aeroplane-model.js";
import { directionOf, drawnPosition, type Mode, type Pose, type Surroundings, surfaceAt } from "./mode.js";

const LAUNCH_HEIGHT = 45;
const CHASE_DISTANCE = 13;
const CHASE_HEIGHT = 3.4;
const CAMERA_CLEARANCE = 1.5;

export function fly({ island, view, controls }: Surroundings, pose: Pose): Mode {
  const y = Math.max(pose.y, surfaceAt(island, pose.x, pose.z) + LAUNCH_HEIGHT);
  const aeroplane = island.addAeroplane({ x: pose.x, y, z: pose.z, heading: pose.heading });
  const model = createAeroplaneModel(view);
  const chase = { heading: pose.heading, pitch: 0 };
  return {
    name: "Flying",
    hint: "W climb · S dive · A and D bank · Shift faster · C slower",
    update(seconds): void {
      const throttle = Number(controls.sprint) + Math.min(0, controls.up);
      Object.assign(aeroplane.input, { pitch: controls.forward, roll: controls.right, throttle });
      const at = drawnPosition(island, aeroplane);
      model.body.position.set(at.x, at.y, at.z);
      model.body.rotation.set(-aeroplane.pitch, aeroplane.heading, -aeroplane.bank);
      model.propeller.rotation.z = island.time * 47;

      // The camera swings round after the aeroplane, which is what makes a turn visible.
      const ease = 1 - Math.exp(-4 * seconds);
      const turn = aeroplane.heading - chase.heading;
      chase.heading += ease * Math.atan2(Math.sin(turn), Math.cos(turn));
      chase.pitch += ease * (0.7 * aeroplane.pitch - chase.pitch);
      const ahead = directionOf(chase);
      const [x, z] = [at.x - CHASE_DISTANCE * ahead.x, at.z - CHASE_DISTANCE * ahead.z];
      const height = Math.max(
        at.y + CHASE_HEIGHT - CHASE_DISTANCE * ahead.y,
        surfaceAt(island, x, z) + CAMERA_CLEARANCE,
      );
      const pitch = Math.atan2(at.y + 1.6 - height, CHASE_DISTANCE);
      Object.assign(pose, { x, y: height, z, heading: chase.heading, pitch, roll: 0.25 * aeroplane.bank });
    },
    leave(): void {
      aeroplane.remove();
      model.body.dispose(false, true);
    },
  };
}
