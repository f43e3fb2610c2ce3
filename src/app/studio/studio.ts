import type { Ray } from "@babylonjs/core/Culling/ray.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { breedSwarm, createSwarm, type Swarm, type SwarmGrammar } from "skerry/swarm";
import { Exhibit } from "./exhibit.js";
import type { Stage } from "./stage.js";

const ITERATIONS_PER_SECOND = 20;
const WORK_MILLISECONDS = 25;
/** After drawing the meshes, this many times as long passes before they are drawn again. */
const REST_BETWEEN_DRAWINGS = 3;
const FARM_SIDE = 3;
/** How far from the pointer an actor may be and still be picked, in radians. */
const PICKING_ANGLE = 0.03;

/** Plays one swarm, or a farm of variants side by side. */
export class Studio {
  pace: "paused" | "playing" | "hurrying" = "playing";
  exhibits: Exhibit[] = [];
  /** Playing stops at this iteration. */
  end = 0;
  private readonly stage: Stage;
  /** In a farm: the grammar of each exhibit, with its own terrain's size. */
  private variants: SwarmGrammar[] = [];
  private owed = 0;
  private readonly stale = { dots: true, meshes: true };
  private nextDrawing = 0;

  constructor(stage: Stage) {
    this.stage = stage;
  }

  get swarm(): Swarm {
    return this.exhibits[0].swarm;
  }

  get isFarm(): boolean {
    return this.variants.length > 0;
  }

  get grammar(): SwarmGrammar {
    return this.variants[0] ?? this.swarm.grammar;
  }

  show(swarm: Swarm): void {
    this.exhibit([swarm]);
    this.variants = [];
  }

  /** The parent stands in the middle. Each has no more ground than the parent used, so that they stand close. */
  breed(seed: string): void {
    const { grammar } = this;
    const variants = [grammar, ...breedSwarm(grammar, { seed: Math.random(), count: FARM_SIDE ** 2 - 1 })];
    const reach = this.swarm.actors().reduce((most, { x, z }) => Math.max(most, Math.abs(x), Math.abs(z)), 15);
    const isShaped = [grammar.agents, grammar.artifacts]
      .flatMap(Object.values)
      .some(({ terrainInfluence }) => terrainInfluence > 0);
    const size = isShaped ? grammar.terrain.size : Math.min(grammar.terrain.size, 2 * reach);
    this.exhibit(
      variants.map((variant) => createSwarm({ ...variant, terrain: { ...variant.terrain, size } }, { seed })),
    );
    this.variants = variants;
    for (const [index, { mesh }] of this.exhibits.entries()) {
      const plot = (index + Math.floor(FARM_SIDE ** 2 / 2)) % FARM_SIDE ** 2;
      mesh.position.set((plot % FARM_SIDE) - 1, 0, Math.floor(plot / FARM_SIDE) - 1).scaleInPlace(1.1 * size);
    }
  }

  /** Once a run has ended, it can be played on for as long again. */
  play(pace: Studio["pace"]): void {
    if (pace !== "paused" && this.swarm.iteration >= this.end)
      this.end = this.swarm.iteration + Math.max(1, this.grammar.iterations);
    this.pace = pace;
  }

  step(): void {
    this.changed();
    for (const { swarm } of this.exhibits) swarm.step();
  }

  advance(seconds: number): void {
    if (this.pace === "paused") return;
    this.owed =
      this.pace === "hurrying"
        ? Infinity
        : Math.min(ITERATIONS_PER_SECOND, this.owed + seconds * ITERATIONS_PER_SECOND);
    const until = performance.now() + WORK_MILLISECONDS;
    for (; this.owed >= 1 && this.swarm.iteration < this.end && performance.now() < until; this.owed--) this.step();
    if (this.swarm.iteration >= this.end) this.pace = "paused";
  }

  /** Returns whether the actors have changed since it was last called. */
  draw(): boolean {
    const { exhibits, stage, stale } = this;
    const hasChanged = stale.dots;
    stale.dots = false;
    if (hasChanged) {
      for (const exhibit of exhibits) exhibit.actors = exhibit.swarm.actors();
      stage.frame(exhibits.flatMap(({ points }) => points));
      for (const exhibit of exhibits) exhibit.drawDots(stage.distance);
    }
    const began = performance.now();
    if (stale.meshes && (this.pace === "paused" || began >= this.nextDrawing)) {
      stale.meshes = false;
      for (const exhibit of exhibits) exhibit.drawMesh();
      this.nextDrawing = performance.now() + REST_BETWEEN_DRAWINGS * (performance.now() - began);
    }
    return hasChanged;
  }

  variantAt(ray: Ray): SwarmGrammar | undefined {
    const picked = this.stage.scene.pickWithRay(ray)?.pickedMesh;
    return this.variants[this.exhibits.findIndex(({ mesh }) => mesh === picked)];
  }

  /** Each returns whether the ray met anything. */
  addAt(ray: Ray, type: string): boolean {
    const point = this.stage.scene.pickWithRay(ray)?.pickedPoint;
    if (!point) return false;
    this.swarm.add(type, { x: point.x, z: point.z, altitude: this.startingAltitude(type) });
    this.changed();
    return true;
  }

  removeAt({ origin, direction }: Ray): boolean {
    let [nearest, least] = [0, PICKING_ANGLE];
    for (const { id, x, y, z } of this.swarm.actors()) {
      const angle = Vector3.Distance(new Vector3(x, y, z).subtractInPlace(origin).normalize(), direction);
      if (angle < least) [nearest, least] = [id, angle];
    }
    this.changed();
    return this.swarm.remove(nearest);
  }

  /** A cloud belongs in the sky, and what shapes the ground would change nothing if it lay on it. */
  private startingAltitude(type: string): number {
    const { agents, artifacts, terrain } = this.grammar;
    if ({ ...agents, ...artifacts }[type].terrainInfluence > 0) return terrain.size / 20;
    const like = this.swarm.actors().find((actor) => actor.type === type && actor.kind === "agent");
    return like && agents[type].constraint[1] * agents[type].maxSpeed === 0
      ? like.y - this.swarm.heightAt(like.x, like.z)
      : 0;
  }

  private exhibit(swarms: readonly Swarm[]): void {
    for (const exhibit of this.exhibits) exhibit.dispose();
    this.exhibits = swarms.map((swarm) => new Exhibit(this.stage, swarm));
    this.end = this.swarm.grammar.iterations;
    this.pace = "playing";
    this.owed = this.nextDrawing = 0;
    this.stage.isFraming = true;
    this.changed();
  }

  private changed(): void {
    Object.assign(this.stale, { dots: true, meshes: true });
  }
}
