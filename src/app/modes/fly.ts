import { createAeroplaneModel } from "./aeroplane-model.js";
import { chasePose } from "./chase.js";
import { drawnPosition, easing, type Mode, type Pose, type Surroundings, surfaceAt } from "./mode.js";

const LAUNCH_HEIGHT = 45;
const [CRUISING, FASTEST] = [30, 46];

interface Attitude {
  heading: number;
  pitch: number;
  bank: number;
}

export function fly({ island, view, controls }: Surroundings, pose: Pose): Mode {
  const y = Math.max(pose.y, surfaceAt(island, pose.x, pose.z) + LAUNCH_HEIGHT);
  const aeroplane = island.addAeroplane({ x: pose.x, y, z: pose.z, heading: pose.heading });
  const model = createAeroplaneModel(view);
  const [drawn, chase] = [0, 0].map((): Attitude => ({ heading: pose.heading, pitch: 0, bank: 0 }));
  return {
    name: "Flying",
    hint: "W climb · S dive · A and D bank · Shift faster · C slower",
    touchHint: "Left thumb climbs, dives and banks",
    get haste(): number {
      return Math.min(1, Math.max(0, (aeroplane.speed - CRUISING) / (FASTEST - CRUISING)));
    },
    update(seconds): void {
      const throttle = Number(controls.sprint) + controls.up;
      Object.assign(aeroplane.input, { pitch: controls.forward, roll: controls.right, throttle });
      // The model follows closely, which smooths over the steps. The camera swings round after it, which makes a turn visible.
      turnToward(drawn, aeroplane, easing(25, seconds));
      turnToward(chase, drawn, easing(4.5, seconds));
      const at = drawnPosition(island, aeroplane);
      model.body.position.set(at.x, at.y, at.z);
      model.body.rotation.set(-drawn.pitch, drawn.heading, -drawn.bank);
      model.propeller.rotation.z = (island.time + island.interpolation / 60) * 47;
      Object.assign(pose, chasePose(island, at, { heading: chase.heading, pitch: 0.7 * chase.pitch }), {
        roll: 0.25 * chase.bank,
      });
    },
    leave(): void {
      aeroplane.remove();
      model.body.dispose(false, true);
    },
  };
}

function turnToward(attitude: Attitude, target: Attitude, share: number): void {
  for (const angle of ["heading", "pitch", "bank"] as const) {
    const turn = target[angle] - attitude[angle];
    attitude[angle] += share * Math.atan2(Math.sin(turn), Math.cos(turn));
  }
}
