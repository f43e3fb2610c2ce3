import type { Ray } from "@babylonjs/core/Culling/ray.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { breedSwarm, createSwarm, type Swarm, type SwarmGrammar } from "skerry/swarm";
import { SwarmView } from "./swarm-view.js";
import type { Viewport } from "./viewport.js";

const ITERATIONS_PER_SECOND = 20;
/** The time in each frame that may be spent on stepping the swarms. */
const FRAME_BUDGET_MILLISECONDS = 25;
/** After the meshes are rebuilt, the next rebuild waits this many times as long as that one took. */
const MESH_REBUILD_COOLDOWN = 3;
/** Mutated variants stand in a square grid with this many to a side. */
const VARIANT_GRID_SIDE = 3;
/** How far from the pointer an actor may be and still be picked, in radians. */
const PICKING_ANGLE = 0.03;

/**
 * Plays one swarm grammar, or a grid of mutated variants of one for the user to choose from ("breeding"). A swarm
 * grammar is rules for agents (boids) that leave artifacts behind, such as wood. Agents and artifacts are both actors.
 */
export class Studio {
  playback: "paused" | "playing" | "fastForward" = "playing";
  views: SwarmView[] = [];
  /** Playing stops at this iteration. */
  endIteration = 0;
  private readonly viewport: Viewport;
  /** While breeding: the grammar of each view, with its terrain at the original size. */
  private variants: SwarmGrammar[] = [];
  private pendingIterations = 0;
  /** What needs rebuilding: the dots that mark actors, and the meshes of what they have built. */
  private readonly dirty = { dots: true, meshes: true };
  private nextRebuildTime = 0;

  constructor(viewport: Viewport) {
    this.viewport = viewport;
  }

  get swarm(): Swarm {
    return this.views[0].swarm;
  }

  get isBreeding(): boolean {
    return this.variants.length > 0;
  }

  get grammar(): SwarmGrammar {
    return this.variants[0] ?? this.swarm.grammar;
  }

  show(swarm: Swarm): void {
    this.replaceViews([swarm]);
    this.variants = [];
  }

  /**
   * Shows the current grammar in the middle of a grid of its mutations. Unless the grammar shapes the terrain, each
   * variant's terrain is cut down to the area that the parent used, so that they stand close together.
   */
  breed(seed: string): void {
    const { grammar } = this;
    const variants = [grammar, ...breedSwarm(grammar, { seed: Math.random(), count: VARIANT_GRID_SIDE ** 2 - 1 })];
    const extent = this.swarm.actors().reduce((max, { x, z }) => Math.max(max, Math.abs(x), Math.abs(z)), 15);
    const shapesTerrain = [grammar.agents, grammar.artifacts]
      .flatMap(Object.values)
      .some(({ terrainInfluence }) => terrainInfluence > 0);
    const size = shapesTerrain ? grammar.terrain.size : Math.min(grammar.terrain.size, 2 * extent);
    this.replaceViews(
      variants.map((variant) => createSwarm({ ...variant, terrain: { ...variant.terrain, size } }, { seed })),
    );
    this.variants = variants;
    for (const [index, { mesh }] of this.views.entries()) {
      const slot = (index + Math.floor(VARIANT_GRID_SIDE ** 2 / 2)) % VARIANT_GRID_SIDE ** 2;
      mesh.position
        .set((slot % VARIANT_GRID_SIDE) - 1, 0, Math.floor(slot / VARIANT_GRID_SIDE) - 1)
        .scaleInPlace(1.1 * size);
    }
  }

  /** Playing a run that has ended extends it by the grammar's number of iterations. */
  setPlayback(playback: Studio["playback"]): void {
    if (playback !== "paused" && this.swarm.iteration >= this.endIteration)
      this.endIteration = this.swarm.iteration + Math.max(1, this.grammar.iterations);
    this.playback = playback;
  }

  step(): void {
    this.markDirty();
    for (const { swarm } of this.views) swarm.step();
  }

  advance(seconds: number): void {
    if (this.playback === "paused") return;
    this.pendingIterations =
      this.playback === "fastForward"
        ? Infinity
        : Math.min(ITERATIONS_PER_SECOND, this.pendingIterations + seconds * ITERATIONS_PER_SECOND);
    const deadline = performance.now() + FRAME_BUDGET_MILLISECONDS;
    for (
      ;
      this.pendingIterations >= 1 && this.swarm.iteration < this.endIteration && performance.now() < deadline;
      this.pendingIterations--
    )
      this.step();
    if (this.swarm.iteration >= this.endIteration) this.playback = "paused";
  }

  /** Rebuilds whatever is out of date. Returns whether the actors have changed since the last call. */
  draw(): boolean {
    const { views, viewport, dirty } = this;
    const hasChanged = dirty.dots;
    dirty.dots = false;
    if (hasChanged) {
      for (const view of views) view.actors = view.swarm.actors();
      viewport.frame(views.flatMap(({ framingPoints }) => framingPoints));
      for (const view of views) view.rebuildDots(viewport.distance);
    }
    const startTime = performance.now();
    if (dirty.meshes && (this.playback === "paused" || startTime >= this.nextRebuildTime)) {
      dirty.meshes = false;
      for (const view of views) view.rebuildMesh();
      this.nextRebuildTime = performance.now() + MESH_REBUILD_COOLDOWN * (performance.now() - startTime);
    }
    return hasChanged;
  }

  variantAt(ray: Ray): SwarmGrammar | undefined {
    const picked = this.viewport.scene.pickWithRay(ray)?.pickedMesh;
    return this.variants[this.views.findIndex(({ mesh }) => mesh === picked)];
  }

  /** Adds an actor where the ray hits. Returns whether it hit anything. */
  addAt(ray: Ray, type: string): boolean {
    const point = this.viewport.scene.pickWithRay(ray)?.pickedPoint;
    if (!point) return false;
    this.swarm.add(type, { x: point.x, z: point.z, altitude: this.startingAltitude(type) });
    this.markDirty();
    return true;
  }

  /** Removes the actor nearest the ray. Returns whether there was one. */
  removeAt({ origin, direction }: Ray): boolean {
    let [nearest, minAngle] = [0, PICKING_ANGLE];
    for (const { id, x, y, z } of this.swarm.actors()) {
      const angle = Vector3.Distance(new Vector3(x, y, z).subtractInPlace(origin).normalize(), direction);
      if (angle < minAngle) [nearest, minAngle] = [id, angle];
    }
    this.markDirty();
    return this.swarm.remove(nearest);
  }

  /**
   * An actor that shapes the terrain starts above it, since at ground level it would change nothing. An agent that
   * cannot move vertically, such as a cloud, starts at the altitude of the others of its type.
   */
  private startingAltitude(type: string): number {
    const { agents, artifacts, terrain } = this.grammar;
    if ({ ...agents, ...artifacts }[type].terrainInfluence > 0) return terrain.size / 20;
    const existing = this.swarm.actors().find((actor) => actor.type === type && actor.kind === "agent");
    // `constraint` scales an agent's steering along x, y and z.
    return existing && agents[type].constraint[1] * agents[type].maxSpeed === 0
      ? existing.y - this.swarm.heightAt(existing.x, existing.z)
      : 0;
  }

  private replaceViews(swarms: readonly Swarm[]): void {
    for (const view of this.views) view.dispose();
    this.views = swarms.map((swarm) => new SwarmView(this.viewport, swarm));
    this.endIteration = this.swarm.grammar.iterations;
    this.playback = "playing";
    this.pendingIterations = this.nextRebuildTime = 0;
    this.viewport.isFraming = true;
    this.markDirty();
  }

  private markDirty(): void {
    Object.assign(this.dirty, { dots: true, meshes: true });
  }
}
