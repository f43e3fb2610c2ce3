import { length2, length3 } from "../core/maths.js";
import type { Task } from "../core/task.js";
import { bleedColour, byteFromLinear, createImage, halve, paste, powerOfTwoFor, type RgbaImage } from "./image.js";
import { ELEVATIONS, fitCard } from "./impostor-card.js";
import type { ImpostorSource } from "./impostor-source.js";
import type { PlantMesh } from "./plant-mesh.js";
import { NO_TRIANGLE, Rasteriser } from "./rasteriser.js";

/** A sprite sheet of impostors: images of every model from several elevations, which billboards show at a distance. */
export interface ImpostorSheet {
  /** Unlit, with coverage in alpha. */
  readonly colour: RgbaImage;
  /** In view space: x right, y up and z toward the viewer. */
  readonly normal: RgbaImage;
  /** A texel for each cell: see `fitCard`. */
  readonly cards: RgbaImage;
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

const CELL_SIZE = 128;
/** Supersampling: samples along each side of a texel. */
const SAMPLES_ACROSS = 2;
/** Leaves four transparent texels round each image. */
const FRAME_SCALE = CELL_SIZE / (CELL_SIZE - 8);

/** Assigns a model its cells, and finds the billboard size that holds it from each elevation. */
export function fitImpostor({ positions }: PlantMesh, modelIndex: number): Impostor {
  let halfWidth = 1e-3;
  const halfHeights = ELEVATIONS.map(() => 1e-3);
  for (let start = 0; start < positions.length; start += 3) {
    halfWidth = Math.max(halfWidth, length2(positions[start], positions[start + 2]) * FRAME_SCALE);
    ELEVATIONS.forEach((elevation, view) => {
      const height = (positions[start + 1] - 0.5) * Math.cos(elevation) + positions[start + 2] * Math.sin(elevation);
      halfHeights[view] = Math.max(halfHeights[view], Math.abs(height) * FRAME_SCALE);
    });
  }
  return { firstCell: modelIndex * ELEVATIONS.length, halfWidth, halfHeights };
}

/** Renders every model into the sheet, with a software rasteriser and an orthographic projection. */
export function* bakeImpostors(
  subjects: readonly { source: ImpostorSource; impostor: Impostor }[],
  atlas: RgbaImage,
): Task<ImpostorSheet> {
  const cellCount = Math.max(1, subjects.length * ELEVATIONS.length);
  // A model's cells all lie in one row.
  const columns = Math.max(ELEVATIONS.length, powerOfTwoFor(Math.sqrt(cellCount)));
  const rows = powerOfTwoFor(cellCount / columns);
  const [colour, normal] = [0, 1].map(() => createImage(columns * CELL_SIZE, rows * CELL_SIZE));
  const cards = createImage(columns, rows);
  // Uses the mip level that the mesh shows where it gives way to the impostor, so the foliage is as dense in both.
  const texture = halve(halve(atlas));
  const rasteriser = new Rasteriser(CELL_SIZE * SAMPLES_ACROSS);
  for (const { source, impostor } of subjects) {
    const { mesh } = source;
    for (const [view, elevation] of ELEVATIONS.entries()) {
      const cell = impostor.firstCell + view;
      yield { stage: "Picturing distant plants", fraction: cell / cellCount };
      const projected = project(mesh, elevation, impostor.halfWidth, impostor.halfHeights[view]);
      rasteriser.draw(mesh, source.atlas ?? texture, projected);
      const images = resolve(rasteriser, source, elevation);
      cards.pixels.set(fitCard(images[0], impostor.halfHeights[view]), 4 * cell);
      images.forEach((image, layer) => {
        bleedColour(image);
        paste(layer ? normal : colour, image, (cell % columns) * CELL_SIZE, Math.floor(cell / columns) * CELL_SIZE);
      });
    }
  }
  return { colour, normal, cards, columns, rows, elevations: [...ELEVATIONS] };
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
  { alphaScale, sheen = 0 }: ImpostorSource,
  elevation: number,
): [colour: RgbaImage, normal: RgbaImage] {
  const colour = createImage(CELL_SIZE, CELL_SIZE);
  const normal = createImage(CELL_SIZE, CELL_SIZE);
  const [cosine, sine] = [Math.cos(elevation), Math.sin(elevation)];
  const sum = new Float64Array(6);
  for (let row = 0, byte = 0; row < CELL_SIZE; row++) {
    for (let column = 0; column < CELL_SIZE; column++, byte += 4) {
      const covered = sumSamples(rasteriser, column, row, sum);
      if (covered === 0) continue;
      const scale = 127.5 / (length3(sum[3], sum[4], sum[5]) || 1);
      normal.pixels[byte] = 128 + scale * sum[3];
      normal.pixels[byte + 1] = 128 + scale * (sum[4] * cosine + sum[5] * sine);
      normal.pixels[byte + 2] = 128 + scale * (sum[4] * sine - sum[5] * cosine);
      for (let channel = 0; channel < 3; channel++)
        colour.pixels[byte + channel] = byteFromLinear(sheen + sum[channel] / covered);
      colour.pixels[byte + 3] = normal.pixels[byte + 3] =
        255 * Math.min(1, (alphaScale * covered) / SAMPLES_ACROSS ** 2);
      for (let channel = 0; channel < sum.length; channel++) sum[channel] = 0;
    }
  }
  return [colour, normal];
}

/** Adds a texel's covered samples to `sum`, and returns how many there are. */
function sumSamples(rasteriser: Rasteriser, column: number, row: number, sum: Float64Array): number {
  let covered = 0;
  for (let y = row * SAMPLES_ACROSS; y < (row + 1) * SAMPLES_ACROSS; y++) {
    for (let x = column * SAMPLES_ACROSS; x < (column + 1) * SAMPLES_ACROSS; x++) {
      const sample = y * rasteriser.size + x;
      if (rasteriser.triangles[sample] === NO_TRIANGLE) continue;
      rasteriser.addSurface(sample, sum);
      covered++;
    }
  }
  return covered;
}
