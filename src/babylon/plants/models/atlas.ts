import { SkerryError } from "../../../core/errors.js";
import type { Task } from "../../../core/task.js";
import type { BarkKind, LSystem, Shape } from "../../../lsystem/grammar.js";
import { createImage, paste, type RgbaImage } from "./image.js";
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

const ATLAS_SIZE = 1024;
const MAX_CELLS = 64;
const MARGIN_SHARE = 1 / 32;
/** Far cards are about twice as long as near ones, so their twigs are painted smaller to match. */
const FAR_GRAIN = 0.55;

/** Paints the bark and foliage of all species into one image, so that a plant is one draw call. */
export function* paintAtlas(systems: readonly LSystem[]): Task<{ image: RgbaImage; regions: Regions[] }> {
  const cellCount = systems.reduce((sum, { shapes }) => sum + 1 + 2 * shapes.size, 0);
  if (cellCount > MAX_CELLS) {
    const message = `The plants need ${cellCount} textures, one a species and two a shape, and ${MAX_CELLS} fit.`;
    throw new SkerryError("limit-exceeded", `${message} Use fewer species or shapes.`);
  }
  const columns = cellCount <= 16 ? 4 : 8;
  const size = ATLAS_SIZE / columns;
  const paintings: Painting[] = [];
  const reserve = (painting: Painting): Region => regionOf(paintings.push(painting) - 1, columns);
  const reserveFoliage = (shape: Shape, grain: number): Region =>
    reserve((size, margin) => paintFoliage(shape, size, margin, grain));
  const barks = new Map<BarkKind, Region>();
  const reserveBark = (kind: BarkKind): Region => {
    const region = barks.get(kind) ?? reserve((size, margin) => paintBark(kind, size, margin));
    barks.set(kind, region);
    return region;
  };
  const regions = systems.map(({ bark, shapes }) => ({
    bark: reserveBark(bark),
    foliage: new Map(
      [...shapes].map(([name, shape]) => [name, [reserveFoliage(shape, 1), reserveFoliage(shape, FAR_GRAIN)] as const]),
    ),
  }));

  const image = createImage(ATLAS_SIZE, ATLAS_SIZE);
  for (const [cell, paint] of paintings.entries()) {
    yield { stage: "Painting bark and leaves", fraction: cell / cellCount };
    paste(image, paint(size, size * MARGIN_SHARE), (cell % columns) * size, Math.floor(cell / columns) * size);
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
