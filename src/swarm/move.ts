import { createVector, setVector, type Vector } from "../core/geometry.js";
import { length3 } from "../core/maths.js";
import { limit } from "../steering/forces.js";
import type { Actor } from "./actor.js";
import { energyAfterMoving } from "./energy.js";
import { Flocking } from "./flocking.js";
import type { AgentSettings } from "./grammar/agent-schema.js";
import { checkSightings } from "./guard.js";
import type { Behaviour } from "./kinds.js";
import type { SwarmState } from "./state.js";
import { addGroundUrges, addOwnUrges } from "./urges.js";

/** For each agent: its new velocity, and its new height. */
const STRIDE = 4;

/** Every agent decides from the same moment, and only then do they move. */
export function move(state: SwarmState): void {
  const { agents, neighbourhood, random, terrain } = state;
  const flocking = new Flocking(neighbourhood);
  const decided = new Float64Array(STRIDE * agents.length);
  const vector = createVector();
  neighbourhood.update(agents, state.artifacts);
  for (let index = 0; index < agents.length; index++) {
    const agent = agents[index];
    const behaviour = agent.kind.behaviour as Behaviour;
    const { settings } = behaviour;
    setVector(vector, 0, 0, 0);
    flocking.addUrges(agent, behaviour, vector);
    checkSightings(state, agent);
    addOwnUrges(agent, settings.urges, random, vector);
    addGroundUrges(agent, settings.urges, terrain, vector);
    const { x, y, z } = toVelocity(agent, settings, vector);
    decided[STRIDE * index] = x;
    decided[STRIDE * index + 1] = y;
    decided[STRIDE * index + 2] = z;
    const floor = settings.noclip ? -Infinity : terrain.heightAt(agent.x + x, agent.z + z);
    decided[STRIDE * index + 3] = Math.max(floor, agent.y + y);
  }
  for (let index = 0; index < agents.length; index++) advance(agents[index], decided, STRIDE * index);
}

/** Turns the summed urges, in place, into the agent's next velocity. */
function toVelocity({ vx, vy, vz }: Actor, settings: AgentSettings, vector: Vector): Vector {
  const { constraint, maxAcceleration, maxSpeed, normalSpeed, pace } = settings;
  limit(
    setVector(vector, vector.x * constraint[0], vector.y * constraint[1], vector.z * constraint[2]),
    maxAcceleration,
  );
  const { x, y, z } = limit(setVector(vector, vx + vector.x, vy + vector.y, vz + vector.z), maxSpeed);
  const speed = length3(x, y, z);
  const paced = speed > 0 ? (pace * normalSpeed) / speed + 1 - pace : 0;
  // Adding 0 turns −0 into the 0 that a save would give back.
  return setVector(vector, x * paced + 0, y * paced + 0, z * paced + 0);
}

function advance(agent: Actor, decided: Float64Array, at: number): void {
  agent.vx = decided[at];
  agent.vy = decided[at + 1];
  agent.vz = decided[at + 2];
  agent.x += agent.vx;
  agent.y = decided[at + 3];
  agent.z += agent.vz;
  const { energy } = (agent.kind.behaviour as Behaviour).settings;
  agent.energy = energyAfterMoving(energy, agent.energy, length3(agent.vx, agent.vy, agent.vz));
}
