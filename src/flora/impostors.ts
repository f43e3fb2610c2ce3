import { length2, length3 } from "../core/maths.js";
import type { Task } from "../core/task.js";
import { bleedColour, byteFromLinear, createImage, halve, paste, powerOfTwoFor, type RgbaImage } from "./image.js";
import type { PlantMesh } from "./plant-mesh.js";
import type { Portrait } from "./portraits.js";
import { EMPTY, Rasteriser } from "./rasteriser.js";

/** Pictures of every model from several heights, in a grid of equal cells. */
export interface ImpostorSheet {
  /** Unlit, with coverage in alpha. */
  readonly colour: RgbaImage;
  /** In view space: x right, y up and z toward the viewer. */
  readonly normal: RgbaImage;
  readonly columns: number;
  readonly rows: number;
  /** Radians above level. */
  readonly elevations: number[];
}

/** One model's cells. Each is centred on (0, 0.5, 0) and seen from −z, with +x to the right. */
export interface Impostor {
  /** Row-major. One cell follows for each elevation. */
  readonly firstCell: number;
  readonly halfWidth: number;
  /** For each elevation. */
  readonly halfHeights: number[];
}

const ELEVATIONS = [0, Math.PI / 6, Math.PI / 3, Math.PI / 2];
const CELL_SIZE = 128;
const SAMPLES_ACROSS = 2;
/** Leaves four clear texels round each picture. */
const FRAME_SCALE = CELL_SIZE / (CELL_SIZE - 8);

export function frameImpostor({ positions }: PlantMesh, model: number): Impostor {
  let halfWidth = 1e-3;
  const halfHeights = ELEVATIONS.map(() => 1e-3);
  for (let start = 0; start < positions.length; start += 3) {
    halfWidth = Math.max(halfWidth, length2(positions[start], positions[start + 2]) * FRAME_SCALE);
    ELEVATIONS.forEach((elevation, view) => {
      const height = (positions[start + 1] - 0.5) * Math.cos(elevation) + positions[start + 2] * Math.sin(elevation);
      halfHeights[view] = Math.max(halfHeights[view], Math.abs(height) * FRAME_SCALE);
    });
  }
  return { firstCell: model * ELEVATIONS.length, halfWidth, halfHeights };
}

export function* bakeImpostors(
  subjects: readonly { portrait: Portrait; impostor: Impostor }[],
  atlas: RgbaImage,
): Task<ImpostorSheet> {
  const cellCount = Math.max(1, subjects.length * ELEVATIONS.length);
  const columns = powerOfTwoFor(Math.sqrt(cellCount));
  const rows = powerOfTwoFor(cellCount / columns);
  const [colour, normal] = [0, 1].map(() => createImage(columns * CELL_SIZE, rows * CELL_SIZE));
  // The mip level that the mesh shows when it hands over, so that the foliage is as dense in both.
  const rasteriser = new Rasteriser(CELL_SIZE * SAMPLES_ACROSS, halve(halve(atlas)));
  for (const { portrait, impostor } of subjects) {
    const { mesh } = portrait;
    for (const [view, elevation] of ELEVATIONS.entries()) {
      const cell = impostor.firstCell + view;
      yield { stage: "Picturing distant plants", fraction: cell / cellCount };
      rasteriser.draw(mesh, project(mesh, elevation, impostor.halfWidth, impostor.halfHeights[view]));
      resolve(rasteriser, portrait, elevation).forEach((picture, layer) => {
        bleedColour(picture);
        paste(layer ? normal : colour, picture, (cell % columns) * CELL_SIZE, Math.floor(cell / columns) * CELL_SIZE);
      });
    }
  }
  return { colour, normal, columns, rows, elevations: [...ELEVATIONS] };
}

function project({ positions }: PlantMesh, elevation: number, halfWidth: number, halfHeight: number): Float32Array {
  const projected = new Float32Array(positions.length);
  const middle = (CELL_SIZE * SAMPLES_ACROSS) / 2;
  const [cosine, sine] = [Math.cos(elevation), Math.sin(elevation)];
  for (let start = 0; start < positions.length; start += 3) {
    const y = positions[start + 1] - 0.5;
    const z = positions[start + 2];
    projected[start] = middle * (1 + positions[start] / halfWidth);
    projected[start + 1] = middle * (1 + (y * cosine + z * sine) / halfHeight);
    projected[start + 2] = y * sine - z * cosine;
  }
  return projected;
}

/** Averages the samples of each texel. */
function resolve(
  rasteriser: Rasteriser,
  { mesh, boldness }: Portrait,
  elevation: number,
): [colour: RgbaImage, normal: RgbaImage] {
  const colour = createImage(CELL_SIZE, CELL_SIZE);
  const normal = createImage(CELL_SIZE, CELL_SIZE);
  const [cosine, sine] = [Math.cos(elevation), Math.sin(elevation)];
  const sum = new Float64Array(6);
  for (let row = 0, byte = 0; row < CELL_SIZE; row++) {
    for (let column = 0; column < CELL_SIZE; column++, byte += 4) {
      const covered = gather(rasteriser, mesh, column, row, sum);
      if (covered === 0) continue;
      const scale = 127.5 / (length3(sum[3], sum[4], sum[5]) || 1);
      normal.pixels[byte] = 128 + scale * sum[3];
      normal.pixels[byte + 1] = 128 + scale * (sum[4] * cosine + sum[5] * sine);
      normal.pixels[byte + 2] = 128 + scale * (sum[4] * sine - sum[5] * cosine);
      for (let part = 0; part < 3; part++) colour.pixels[byte + part] = byteFromLinear(sum[part] / covered);
      colour.pixels[byte + 3] = normal.pixels[byte + 3] = 255 * Math.min(1, (boldness * covered) / SAMPLES_ACROSS ** 2);
      for (let part = 0; part < sum.length; part++) sum[part] = 0;
    }
  }
  return [colour, normal];
}

/** Adds a texel's covered samples to `sum`, and returns how many there are. */
function gather(rasteriser: Rasteriser, mesh: PlantMesh, column: number, row: number, sum: Float64Array): number {
  let covered = 0;
  for (let y = row * SAMPLES_ACROSS; y < (row + 1) * SAMPLES_ACROSS; y++) {
    for (let x = column * SAMPLES_ACROSS; x < (column + 1) * SAMPLES_ACROSS; x++) {
      const sample = y * rasteriser.size + x;
      if (rasteriser.triangles[sample] === EMPTY) continue;
      rasteriser.addSurface(mesh, sample, sum);
      covered++;
    }
  }
  return covered;
}
