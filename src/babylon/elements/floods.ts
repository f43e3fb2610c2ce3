import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import { NO_CELL } from "../../elements/automaton/cells.js";
import { FLOOD_DEPTH_MM, waterSurfaceOf } from "../../elements/automaton/water.js";
import { floodAt } from "../../elements/land/flood.js";
import { CENTIMETRES_PER_METRE } from "../../elements/land/sample-ground.js";
import { findCell } from "../../elements/land/sparse-grid.js";
import { secondsPerTick } from "../../elements/land/world.js";
import type { FrameTask } from "../frame-tasks.js";
import type { RenderContext, RenderLayer } from "../render-context.js";
import { createBlendedMaterial } from "../shading/surface-material.js";
import { levelNormals } from "../water/level-normals.js";
import { FLOOD_SHADER } from "./flood-shader.js";

/** Quads along a side of a tile: near the camera, and further off. */
const [NEAR_QUADS, FAR_QUADS] = [6, 2];
/** Metres within which a tile counts as near. */
const NEAR_RANGE = 140;
/** Metres that the camera may move before the mesh is rebuilt. */
const REBUILD_DISTANCE = 30;
/** Metres a second that the ripples run at on a steep slope, and the slope at which they have half of that. */
const [MAX_FLOW_SPEED, HALF_SPEED_SLOPE] = [4, 0.03];

/** The square between the centres of four cells of the water simulation. */
interface FloodTile {
  readonly column: number;
  readonly row: number;
  readonly distance: number;
  /** The water's depth at each vertex, at the last rebuild. */
  depths?: Float32Array;
}

interface FloodGeometry {
  readonly positions: number[];
  readonly flood: number[];
  readonly indices: number[];
}

/** Rain water and poured water, as one mesh. It is rebuilt at each tick, and its shader blends between ticks. */
export class FloodLayer implements RenderLayer {
  private readonly context: RenderContext;
  private readonly mesh: Mesh;
  private readonly uniforms = { tickShare: 0 };
  private tiles = new Map<string, FloodTile>();
  private readonly lastBuild = { revision: -1, eye: new Vector3(), seconds: 0 };

  constructor(context: RenderContext) {
    this.context = context;
    this.mesh = context.createMesh("flood", createBlendedMaterial(context, FLOOD_SHADER, this.uniforms));
    this.mesh.alphaIndex = 2;
    this.mesh.setEnabled(false);
  }

  update(): void {
    const { context, lastBuild } = this;
    const { elements } = context.world;
    this.uniforms.tickShare = Math.min(1, (context.seconds - lastBuild.seconds) / secondsPerTick(elements));
    const isStale =
      elements.revision !== lastBuild.revision || Vector3.Distance(lastBuild.eye, context.eye) > REBUILD_DISTANCE;
    if (!isStale || context.tasks.has(this)) return;
    lastBuild.revision = elements.revision;
    lastBuild.eye.copyFrom(context.eye);
    context.tasks.set(this, this.rebuild());
  }

  private *rebuild(): FrameTask {
    const { context, mesh } = this;
    const origin = context.renderOrigin.clone();
    const geometry: FloodGeometry = { positions: [], flood: [], indices: [] };
    const previous = this.tiles;
    this.tiles = this.findTiles();
    // A tile that has just run dry is drawn once more, as its water sinks away.
    for (const [key, tile] of new Map([...previous, ...this.tiles])) {
      tile.depths = this.addTile(geometry, tile, origin, previous.get(key)?.depths);
      yield;
    }
    mesh.setEnabled(geometry.indices.length > 0);
    if (geometry.indices.length === 0) return;
    const { positions, indices } = geometry;
    mesh.position.copyFrom(origin);
    Object.assign(new VertexData(), { positions, normals: levelNormals(positions), indices }).applyToMesh(mesh);
    mesh.setVerticesData("flood", geometry.flood, false, 4);
    this.lastBuild.seconds = context.isFlushing ? -Infinity : context.seconds;
    this.uniforms.tickShare = Number(context.isFlushing);
  }

  /** The tiles that have a flooded corner, nearest first, up to the quality's limit. */
  private findTiles(): Map<string, FloodTile> {
    const { cells, column, row } = this.context.world.elements.sparseGrid;
    const distanceTo = (cell: number): number =>
      this.context.distanceFromEye(
        column[cell] * cells.cellSize,
        cells.height[cell] / CENTIMETRES_PER_METRE,
        row[cell] * cells.cellSize,
      );
    const flooded = cells.awake
      .filter((cell) => cells.water[cell] >= FLOOD_DEPTH_MM)
      .map((cell) => ({ cell, distance: distanceTo(cell) }));
    const tiles = new Map<string, FloodTile>();
    for (const { cell, distance } of flooded.sort((a, b) => a.distance - b.distance)) {
      if (tiles.size >= this.context.quality.maxFloodTiles) break;
      for (let corner = 0; corner < 4; corner++) {
        const tile = { column: column[cell] - (corner & 1), row: row[cell] - (corner >> 1), distance };
        tiles.set(`${tile.column} ${tile.row}`, tile);
      }
    }
    return tiles;
  }

  /** Appends a tile's vertices and triangles, and returns the depth at each vertex. */
  private addTile(
    { positions, flood, indices }: FloodGeometry,
    tile: FloodTile,
    origin: Vector3,
    previous?: Float32Array,
  ): Float32Array {
    const { world } = this.context;
    const { cellSize } = world.elements.sparseGrid.cells;
    const quads = tile.distance < NEAR_RANGE ? NEAR_QUADS : FAR_QUADS;
    const depths = new Float32Array((quads + 1) ** 2);
    const flows = [0, 1, 2, 3].map((corner) => this.flowAt(tile.column + (corner & 1), tile.row + (corner >> 1)));
    for (let index = 0, vertex = positions.length / 3; index < depths.length; index++, vertex++) {
      const [u, v] = [(index % (quads + 1)) / quads, Math.floor(index / (quads + 1)) / quads];
      const [x, z] = [(tile.column + u) * cellSize, (tile.row + v) * cellSize];
      const blend = (axis: number): number =>
        (1 - v) * ((1 - u) * flows[0][axis] + u * flows[1][axis]) + v * ((1 - u) * flows[2][axis] + u * flows[3][axis]);
      depths[index] = world.ground.waterAt(x, z) > 0 ? 0 : floodAt(world, x, z);
      positions.push(x - origin.x, world.ground.heightAt(x, z), z - origin.z);
      flood.push(
        !previous ? 0 : (previous.length === depths.length ? previous : depths)[index],
        depths[index],
        blend(0),
        blend(1),
      );
      if (u < 1 && v < 1)
        indices.push(vertex, vertex + 1, vertex + quads + 2, vertex, vertex + quads + 2, vertex + quads + 1);
    }
    return depths;
  }

  /** The flow at a cell, which runs down the slope of the water's surface. A higher cell that is dry does not count. */
  private flowAt(column: number, row: number): [x: number, z: number] {
    const { sparseGrid } = this.context.world.elements;
    const { cells } = sparseGrid;
    const cell = findCell(sparseGrid, column, row);
    if (cell === NO_CELL) return [0, 0];
    const slopeTo = (east: number, north: number): number => {
      const other = findCell(sparseGrid, column + east, row + north);
      const slope =
        other === NO_CELL
          ? 0
          : (waterSurfaceOf(cells, cell) - waterSurfaceOf(cells, other)) / (CENTIMETRES_PER_METRE * cells.cellSize);
      return cells.water[slope > 0 ? cell : other] > 0 ? slope : 0;
    };
    const [x, z] = [slopeTo(1, 0) - slopeTo(-1, 0), slopeTo(0, 1) - slopeTo(0, -1)];
    const scale = MAX_FLOW_SPEED / (Math.hypot(x, z) + 2 * HALF_SPEED_SLOPE);
    return [x * scale, z * scale];
  }
}
