import { createVector, setVector, type Vector } from "../core/geometry.js";
import { length3, RADIANS_PER_DEGREE } from "../core/maths.js";
import { cos } from "../core/portable-maths.js";
import type { Actor } from "./actor.js";
import type { AgentBehaviour, FlockingRule } from "./actor-type.js";
import { ID_OFFSET, type NeighbourSearch, VALUES_PER_ACTOR, VELOCITY_OFFSET } from "./neighbour-search.js";
import { addScaled } from "./steering-forces.js";

/** A weighted mean of vectors. A neighbour's weight, its influence, may be negative, so the divisor is Σ|influence|. */
class WeightedMean {
  private readonly sum = createVector();
  /** Starts as a fraction so that V8 stores it as a double. `clear` is called before each use. */
  private totalWeight = 0.5;

  clear(): void {
    setVector(this.sum, 0, 0, 0);
    this.totalWeight = 0;
  }

  add(influence: number, coefficient: number, x: number, y: number, z: number): void {
    addScaled(this.sum, influence * coefficient, x, y, z);
    this.totalWeight += Math.abs(influence);
  }

  addTo(total: Vector): void {
    const { sum, totalWeight } = this;
    if (totalWeight > 0)
      setVector(total, total.x + sum.x / totalWeight, total.y + sum.y / totalWeight, total.z + sum.z / totalWeight);
  }
}

/** The three steering forces of Reynolds's boids: alignment, cohesion and separation. */
export class Flocking {
  private readonly neighbourSearch: NeighbourSearch;
  private readonly alignment = new WeightedMean();
  private readonly cohesion = new WeightedMean();
  private readonly separation = new WeightedMean();
  private readonly means = [this.alignment, this.cohesion, this.separation];

  constructor(neighbourSearch: NeighbourSearch) {
    this.neighbourSearch = neighbourSearch;
  }

  /** Adds an agent's three forces to `total`. */
  addForces(agent: Actor, { flockingRules, settings }: AgentBehaviour, total: Vector): void {
    if (flockingRules.length === 0) return;
    const speed = length3(agent.vx, agent.vy, agent.vz);
    // A neighbour is in the view cone if direction · velocity is at least this. An agent at rest has no cone.
    const minDot =
      settings.viewAngle < 180 && speed > 0 ? speed * cos(settings.viewAngle * RADIANS_PER_DEGREE) : undefined;
    for (const mean of this.means) mean.clear();
    for (const rule of flockingRules) this.addNeighbours(agent, rule, minDot);
    for (const mean of this.means) mean.addTo(total);
  }

  private addNeighbours(agent: Actor, rule: FlockingRule, minDot: number | undefined): void {
    const { influence, searchRadius, separationDistance } = rule;
    const count = this.neighbourSearch.search(agent, rule.type, searchRadius);
    const { values, found } = this.neighbourSearch;
    for (let result = 0; result < count; result++) {
      const offset = VALUES_PER_ACTOR * found[result];
      const x = values[offset] - agent.x;
      const y = values[offset + 1] - agent.y;
      const z = values[offset + 2] - agent.z;
      const distance = length3(x, y, z);
      if (values[offset + ID_OFFSET] === agent.id || distance > searchRadius) continue;
      if (distance < separationDistance)
        this.separation.add(influence, rule.separation * (distance - separationDistance), x, y, z);
      if (minDot !== undefined && x * agent.vx + y * agent.vy + z * agent.vz < minDot * distance) continue;
      this.cohesion.add(influence, rule.cohesion, x, y, z);
      // Only types that move have a `behaviour`, and only they are aligned with.
      if (rule.type.behaviour)
        this.alignment.add(
          influence,
          rule.alignment,
          values[offset + VELOCITY_OFFSET],
          values[offset + VELOCITY_OFFSET + 1],
          values[offset + VELOCITY_OFFSET + 2],
        );
    }
  }
}
