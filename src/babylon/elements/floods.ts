import { Material } from "@babylonjs/core/Materials/material.js";
import { Vector3, Vector4 } from "@babylonjs/core/Maths/math.vector.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import { OUTSIDE } from "../../elements/automaton/cells.js";
import { FLOODED, surfaceOf } from "../../elements/automaton/water.js";
import { floodAt } from "../../elements/land/flood.js";
import { CENTIMETRES } from "../../elements/land/survey.js";
import { findCell } from "../../elements/land/tract.js";
import { secondsPerTick } from "../../elements/land/world.js";
import type { Chore } from "../chores.js";
import { createSurface } from "../shading/surface.js";
import type { Layer, Stage } from "../stage.js";
import { FLOOD } from "./flood-shader.js";

/** Quads along a side of a square: near the camera, and further off. */
const [FINE, COARSE] = [6, 2];
const NEAR = 140;
const SLACK = 30;
/** Metres a second that the ripples run at on a steep slope, and the slope at which they have half of that. */
const [FASTEST, HALF_SLOPE] = [4, 0.03];

/** The ground between the centres of four cells. */
interface Square {
  readonly column: number;
  readonly row: number;
  readonly range: number;
  /** At each of its vertices, when it was last shaped. */
  depths?: Float32Array;
}

interface Sheet {
  readonly positions: number[];
  readonly flood: number[];
  readonly indices: number[];
}

/** Rain and poured water, as one sheet that is shaped again at each tick and eased from one to the next. */
export class Floods implements Layer {
  private readonly stage: Stage;
  private readonly mesh: Mesh;
  private readonly tide = Vector4.Zero();
  private squares = new Map<string, Square>();
  private readonly shaped = { revision: -1, eye: new Vector3(), seconds: 0 };

  constructor(stage: Stage) {
    this.stage = stage;
    const material = createSurface(stage, FLOOD, { uniforms: { tide: this.tide }, textures: { bankMap: stage.banks } });
    material.disableLighting = true;
    material.backFaceCulling = false;
    material.transparencyMode = Material.MATERIAL_ALPHABLEND;
    this.mesh = stage.createMesh("flood", material);
    this.mesh.alphaIndex = 2;
    this.mesh.setEnabled(false);
  }

  update(): void {
    const { stage, shaped } = this;
    const { elements } = stage.world;
    this.tide.x = Math.min(1, (stage.seconds - shaped.seconds) / secondsPerTick(elements));
    const isStale = elements.revision !== shaped.revision || Vector3.Distance(shaped.eye, stage.eye) > SLACK;
    if (!isStale || stage.chores.has(this)) return;
    shaped.revision = elements.revision;
    shaped.eye.copyFrom(stage.eye);
    stage.chores.set(this, this.shape());
  }

  private *shape(): Chore {
    const { stage, mesh } = this;
    const origin = stage.anchor.clone();
    const sheet: Sheet = { positions: [], flood: [], indices: [] };
    const before = this.squares;
    this.squares = this.findSquares();
    // One that has just run dry is drawn once more, as it sinks away.
    for (const [key, square] of new Map([...before, ...this.squares])) {
      square.depths = this.addSquare(sheet, square, origin, before.get(key)?.depths);
      yield;
    }
    mesh.setEnabled(sheet.indices.length > 0);
    if (sheet.indices.length === 0) return;
    mesh.position.copyFrom(origin);
    Object.assign(new VertexData(), { positions: sheet.positions, indices: sheet.indices }).applyToMesh(mesh);
    mesh.setVerticesData("flood", sheet.flood, false, 4);
    this.shaped.seconds = stage.settling > 0 ? -Infinity : stage.seconds;
    this.tide.x = Number(stage.settling > 0);
  }

  /** The nearest of those that have a flooded corner. */
  private findSquares(): Map<string, Square> {
    const { cells, column, row } = this.stage.world.elements.tract;
    const rangeTo = (cell: number): number =>
      this.stage.rangeTo(column[cell] * cells.size, cells.height[cell] / CENTIMETRES, row[cell] * cells.size);
    const flooded = cells.awake
      .filter((cell) => cells.water[cell] >= FLOODED)
      .map((cell) => ({ cell, range: rangeTo(cell) }));
    const squares = new Map<string, Square>();
    for (const { cell, range } of flooded.sort((a, b) => a.range - b.range)) {
      if (squares.size >= this.stage.quality.floodSquares) break;
      for (let corner = 0; corner < 4; corner++) {
        const square = { column: column[cell] - (corner & 1), row: row[cell] - (corner >> 1), range };
        squares.set(`${square.column} ${square.row}`, square);
      }
    }
    return squares;
  }

  /** Returns its depths. */
  private addSquare(
    { positions, flood, indices }: Sheet,
    square: Square,
    origin: Vector3,
    before?: Float32Array,
  ): Float32Array {
    const { world } = this.stage;
    const { size } = world.elements.tract.cells;
    const quads = square.range < NEAR ? FINE : COARSE;
    const depths = new Float32Array((quads + 1) ** 2);
    const flows = [0, 1, 2, 3].map((corner) => this.flowAt(square.column + (corner & 1), square.row + (corner >> 1)));
    for (let at = 0, vertex = positions.length / 3; at < depths.length; at++, vertex++) {
      const [u, v] = [(at % (quads + 1)) / quads, Math.floor(at / (quads + 1)) / quads];
      const [x, z] = [(square.column + u) * size, (square.row + v) * size];
      const blend = (axis: number): number =>
        (1 - v) * ((1 - u) * flows[0][axis] + u * flows[1][axis]) + v * ((1 - u) * flows[2][axis] + u * flows[3][axis]);
      depths[at] = world.ground.waterAt(x, z) > 0 ? 0 : floodAt(world, x, z);
      positions.push(x - origin.x, world.ground.heightAt(x, z), z - origin.z);
      flood.push(!before ? 0 : (before.length === depths.length ? before : depths)[at], depths[at], blend(0), blend(1));
      if (u < 1 && v < 1)
        indices.push(vertex, vertex + 1, vertex + quads + 2, vertex, vertex + quads + 2, vertex + quads + 1);
    }
    return depths;
  }

  /** Down the slope of the water's surface. A dry bank above it does not count. */
  private flowAt(column: number, row: number): [x: number, z: number] {
    const { tract } = this.stage.world.elements;
    const { cells } = tract;
    const cell = findCell(tract, column, row);
    if (cell === OUTSIDE) return [0, 0];
    const fallTo = (east: number, north: number): number => {
      const other = findCell(tract, column + east, row + north);
      const fall =
        other === OUTSIDE ? 0 : (surfaceOf(cells, cell) - surfaceOf(cells, other)) / (CENTIMETRES * cells.size);
      return cells.water[fall > 0 ? cell : other] > 0 ? fall : 0;
    };
    const [x, z] = [fallTo(1, 0) - fallTo(-1, 0), fallTo(0, 1) - fallTo(0, -1)];
    const scale = FASTEST / (Math.hypot(x, z) + 2 * HALF_SLOPE);
    return [x * scale, z * scale];
  }
}
