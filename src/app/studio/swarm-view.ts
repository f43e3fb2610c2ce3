import "@babylonjs/core/Meshes/thinInstanceMesh.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { CreateIcoSphere } from "@babylonjs/core/Meshes/Builders/icoSphereBuilder.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import type { Vector } from "skerry";
import type { ActorInfo, Swarm, SwarmGrammar } from "skerry/swarm";
import type { Viewport } from "./viewport.js";

const DEFAULT_COLOURS = { agent: "#ff7a3d", artifact: "#e8e2d0" };
/** A dot's radius, as a fraction of the camera's distance from its target. */
const DOT_SIZES = { agent: 0.005, artifact: 0.0018 };

/**
 * Draws one swarm. Its actors are agents, which move, and the artifacts that they leave behind. Artifacts of wood,
 * foliage or water make up a mesh, and every other actor is a dot.
 */
export class SwarmView {
  readonly swarm: Swarm;
  readonly mesh: Mesh;
  actors: ActorInfo[] = [];
  private readonly dots: Mesh;

  constructor({ scene, material }: Viewport, swarm: Swarm) {
    this.swarm = swarm;
    this.mesh = Object.assign(new Mesh("swarm", scene), { material });
    this.dots = CreateIcoSphere("actors", { subdivisions: 1, flat: false }, scene);
    Object.assign(this.dots, { material, parent: this.mesh, isPickable: false, alwaysSelectAsActiveMesh: true });
  }

  rebuildMesh(): void {
    const { positions, normals, colours, indices } = this.swarm.mesh();
    // The swarm's colours are linear RGB, but the standard material takes gamma-encoded RGBA.
    const colors = new Float32Array((4 * colours.length) / 3).fill(1);
    for (let index = 0; index < colours.length; index++)
      colors[index + Math.floor(index / 3)] = colours[index] ** (1 / 2.2);
    this.mesh.geometry?.dispose();
    Object.assign(new VertexData(), { positions, normals, colors, indices: Uint32Array.from(indices) }).applyToMesh(
      this.mesh,
    );
  }

  rebuildDots(cameraDistance: number): void {
    const { grammar } = this.swarm;
    const shown = this.actors.filter((actor) => !isInMesh(grammar, actor));
    const matrices = new Float32Array(16 * shown.length);
    const colours = new Float32Array(4 * shown.length);
    for (const [index, { kind, type, x, y, z }] of shown.entries()) {
      const size = DOT_SIZES[kind] * cameraDistance;
      matrices.set([size, 0, 0, 0, 0, size, 0, 0, 0, 0, size, 0, x, y, z, 1], 16 * index);
      colours.set([...Color3.FromHexString(actorColour(grammar, type)).asArray(), 1], 4 * index);
    }
    this.dots.setEnabled(shown.length > 0);
    if (shown.length === 0) return;
    this.dots.thinInstanceSetBuffer("matrix", matrices, 16);
    this.dots.thinInstanceSetBuffer("color", colours, 4);
  }

  /**
   * The scene positions that the camera should frame. Artifacts that were there from the start, and actors beyond the
   * terrain, are left out unless there is nothing else.
   */
  get framingPoints(): Vector[] {
    const { grammar, iteration } = this.swarm;
    const isOnGround = ({ x, z }: Vector): boolean => Math.max(Math.abs(x), Math.abs(z)) <= grammar.terrain.size / 2;
    const grown = this.actors.filter((actor) => (actor.kind === "agent" || actor.age < iteration) && isOnGround(actor));
    const { position } = this.mesh;
    return (grown.length > 0 ? grown : this.actors).map(({ x, y, z }) => ({ x: x + position.x, y, z: z + position.z }));
  }

  dispose(): void {
    this.mesh.dispose();
  }
}

export function actorColour({ agents, artifacts }: SwarmGrammar, type: string): string {
  return Object.hasOwn(agents, type)
    ? (agents[type].colour ?? DEFAULT_COLOURS.agent)
    : (artifacts[type].colour ?? DEFAULT_COLOURS.artifact);
}

function isInMesh({ artifacts }: SwarmGrammar, { kind, type }: ActorInfo): boolean {
  return kind === "artifact" && Boolean(artifacts[type].wood ?? artifacts[type].foliage ?? artifacts[type].water);
}
