import { createVector, setVector, type Vector } from "../core/geometry.js";
import { length3, RADIANS_PER_DEGREE } from "../core/maths.js";
import { cos } from "../core/portable-maths.js";
import type { Actor } from "./actor.js";
import type { Behaviour, Heed } from "./kinds.js";
import { ID, type Neighbourhood, STRIDE, VELOCITY } from "./neighbourhood.js";
import { addScaled } from "./urges.js";

/** A mean of vectors that is weighted by η and divided by Σ|η|. */
class Mean {
  private readonly sum = createVector();
  private weights = 0.5;

  clear(): void {
    setVector(this.sum, 0, 0, 0);
    this.weights = 0;
  }

  add(influence: number, coefficient: number, x: number, y: number, z: number): void {
    addScaled(this.sum, influence * coefficient, x, y, z);
    this.weights += Math.abs(influence);
  }

  addTo(total: Vector): void {
    const { sum, weights } = this;
    if (weights > 0) setVector(total, total.x + sum.x / weights, total.y + sum.y / weights, total.z + sum.z / weights);
  }
}

/** Alignment, cohesion and separation, with their coefficients. */
export class Flocking {
  private readonly neighbourhood: Neighbourhood;
  private readonly alignment = new Mean();
  private readonly cohesion = new Mean();
  private readonly separation = new Mean();
  private readonly means = [this.alignment, this.cohesion, this.separation];

  constructor(neighbourhood: Neighbourhood) {
    this.neighbourhood = neighbourhood;
  }

  addUrges(agent: Actor, { heeds, settings }: Behaviour, total: Vector): void {
    if (heeds.length === 0) return;
    // One at rest faces no way, and so sees all round.
    const speed = length3(agent.vx, agent.vy, agent.vz);
    const cone =
      settings.viewAngle < 180 && speed > 0 ? speed * cos(settings.viewAngle * RADIANS_PER_DEGREE) : undefined;
    for (const mean of this.means) mean.clear();
    for (const heed of heeds) this.weigh(agent, heed, cone);
    for (const mean of this.means) mean.addTo(total);
  }

  private weigh(agent: Actor, heed: Heed, cone: number | undefined): void {
    const { influence, reach, separationDistance } = heed;
    const count = this.neighbourhood.search(agent, heed.kind, reach);
    const { values, found } = this.neighbourhood;
    for (let rank = 0; rank < count; rank++) {
      const at = STRIDE * found[rank];
      const x = values[at] - agent.x;
      const y = values[at + 1] - agent.y;
      const z = values[at + 2] - agent.z;
      const distance = length3(x, y, z);
      if (values[at + ID] === agent.id || distance > reach) continue;
      if (distance < separationDistance)
        this.separation.add(influence, heed.separation * (distance - separationDistance), x, y, z);
      if (cone !== undefined && x * agent.vx + y * agent.vy + z * agent.vz < cone * distance) continue;
      this.cohesion.add(influence, heed.cohesion, x, y, z);
      if (heed.kind.behaviour)
        this.alignment.add(
          influence,
          heed.alignment,
          values[at + VELOCITY],
          values[at + VELOCITY + 1],
          values[at + VELOCITY + 2],
        );
    }
  }
}
