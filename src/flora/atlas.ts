import { SkerryError } from "../core/errors.js";
import type { Task } from "../core/task.js";
import type { BarkKind, PlantLook, Shape } from "../lsystem/grammar.js";
import { createImage, paste, powerOfTwoFor, type RgbaImage } from "./image.js";
import { paintBark } from "./paint-bark.js";
import { paintFoliage } from "./paint-foliage.js";

/** A square of the atlas in texture coordinates, without its margin. */
export interface Region {
  readonly u: number;
  readonly v: number;
  readonly size: number;
}

/** Where one species' textures are. */
export interface Regions {
  readonly bark: Region;
  /** By shape symbol: one spray for the near level, and a bough of them for the far. */
  readonly foliage: ReadonlyMap<number, readonly [near: Region, far: Region]>;
}

type Painting = (size: number, margin: number) => RgbaImage;

const CELL_SIZE = 256;
const MAX_CELLS = 64;
const MARGIN_SHARE = 1 / 32;

/** Paints the bark and foliage of all species into one image, so that a plant is one draw call. */
export function* paintAtlas(looks: readonly PlantLook[]): Task<{ image: RgbaImage; regions: Regions[] }> {
  const barkCount = new Set(looks.map(({ bark }) => bark)).size;
  const cellCount = looks.reduce((sum, { shapes }) => sum + 2 * shapes.size, barkCount);
  if (cellCount > MAX_CELLS) {
    const message = `The plants need ${cellCount} textures, one a kind of bark and two a shape, and ${MAX_CELLS} fit.`;
    throw new SkerryError("limit-exceeded", `${message} Use fewer species or shapes.`);
  }
  const columns = powerOfTwoFor(Math.sqrt(cellCount));
  const paintings: Painting[] = [];
  const reserve = (painting: Painting): Region => regionOf(paintings.push(painting) - 1, columns);
  const reserveFoliage = (shape: Shape, far: boolean): Region =>
    reserve((size, margin) => paintFoliage(shape, size, margin, far));
  const barks = new Map<BarkKind, Region>();
  const reserveBark = (kind: BarkKind): Region => {
    const region = barks.get(kind) ?? reserve((size, margin) => paintBark(kind, size, margin));
    barks.set(kind, region);
    return region;
  };
  const regions = looks.map(({ bark, shapes }) => ({
    bark: reserveBark(bark),
    foliage: new Map(
      [...shapes].map(([name, shape]) => [name, [reserveFoliage(shape, false), reserveFoliage(shape, true)] as const]),
    ),
  }));

  const image = createImage(columns * CELL_SIZE, columns * CELL_SIZE);
  for (const [cell, paint] of paintings.entries()) {
    yield { stage: "Painting bark and leaves", fraction: cell / cellCount };
    paste(
      image,
      paint(CELL_SIZE, CELL_SIZE * MARGIN_SHARE),
      (cell % columns) * CELL_SIZE,
      Math.floor(cell / columns) * CELL_SIZE,
    );
  }
  return { image, regions };
}

function regionOf(cell: number, columns: number): Region {
  return {
    u: ((cell % columns) + MARGIN_SHARE) / columns,
    v: (Math.floor(cell / columns) + MARGIN_SHARE) / columns,
    size: (1 - 2 * MARGIN_SHARE) / columns,
  };
}
