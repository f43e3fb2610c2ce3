import { createVector, setVector, type Vector } from "../core/geometry.js";
import { length3 } from "../core/maths.js";
import { limit } from "../steering/forces.js";
import type { Actor } from "./actor.js";
import type { AgentBehaviour } from "./actor-type.js";
import { checkNeighbourVisits } from "./check-population.js";
import { energyAfterMoving } from "./energy.js";
import { Flocking } from "./flocking.js";
import type { AgentSettings } from "./grammar/agent-schema.js";
import type { SwarmState } from "./state.js";
import { addGroundForces, addIndividualForces } from "./steering-forces.js";

/** For each agent: its new velocity, and its new height. */
const VALUES_PER_AGENT = 4;

/** Steers and moves every agent. All are steered before any moves, so none sees another's new position. */
export function move(state: SwarmState): void {
  const { agents, neighbourSearch, random, terrain } = state;
  const flocking = new Flocking(neighbourSearch);
  const nextStates = new Float64Array(VALUES_PER_AGENT * agents.length);
  const vector = createVector();
  neighbourSearch.update(agents, state.artifacts);
  for (let index = 0; index < agents.length; index++) {
    const agent = agents[index];
    const behaviour = agent.type.behaviour as AgentBehaviour;
    const { settings } = behaviour;
    setVector(vector, 0, 0, 0);
    flocking.addForces(agent, behaviour, vector);
    checkNeighbourVisits(state, agent);
    // `urges` holds the weight of each steering force.
    addIndividualForces(agent, settings.urges, random, vector);
    addGroundForces(agent, settings.urges, terrain, vector);
    const { x, y, z } = toVelocity(agent, settings, vector);
    nextStates[VALUES_PER_AGENT * index] = x;
    nextStates[VALUES_PER_AGENT * index + 1] = y;
    nextStates[VALUES_PER_AGENT * index + 2] = z;
    const floor = settings.noclip ? -Infinity : terrain.heightAt(agent.x + x, agent.z + z);
    nextStates[VALUES_PER_AGENT * index + 3] = Math.max(floor, agent.y + y);
  }
  for (let index = 0; index < agents.length; index++)
    applyNextState(agents[index], nextStates, VALUES_PER_AGENT * index);
}

/** Turns the sum of the steering forces, in place, into the agent's next velocity. `constraint` scales each axis. */
function toVelocity({ vx, vy, vz }: Actor, settings: AgentSettings, vector: Vector): Vector {
  const { constraint, maxAcceleration, maxSpeed, normalSpeed, pace } = settings;
  limit(
    setVector(vector, vector.x * constraint[0], vector.y * constraint[1], vector.z * constraint[2]),
    maxAcceleration,
  );
  const { x, y, z } = limit(setVector(vector, vx + vector.x, vy + vector.y, vz + vector.z), maxSpeed);
  const speed = length3(x, y, z);
  // Blends the speed toward `normalSpeed`, by the fraction `pace`.
  const scale = speed > 0 ? (pace * normalSpeed) / speed + 1 - pace : 0;
  // Adding 0 turns −0 into the 0 that a save would give back.
  return setVector(vector, x * scale + 0, y * scale + 0, z * scale + 0);
}

function applyNextState(agent: Actor, nextStates: Float64Array, offset: number): void {
  agent.vx = nextStates[offset];
  agent.vy = nextStates[offset + 1];
  agent.vz = nextStates[offset + 2];
  agent.x += agent.vx;
  agent.y = nextStates[offset + 3];
  agent.z += agent.vz;
  const { energy } = (agent.type.behaviour as AgentBehaviour).settings;
  agent.energy = energyAfterMoving(energy, agent.energy, length3(agent.vx, agent.vy, agent.vz));
}
