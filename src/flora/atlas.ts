import { SkerryError } from "../core/errors.js";
import type { Task } from "../core/task.js";
import type { BarkStyle, PlantAppearance, Shape } from "../lsystem/grammar.js";
import { createImage, paste, powerOfTwoFor, type RgbaImage } from "./image.js";
import { paintBark } from "./paint-bark.js";
import { paintFoliage } from "./paint-foliage.js";

/** A square of the atlas in texture coordinates, without its margin. */
export interface AtlasRect {
  readonly u: number;
  readonly v: number;
  readonly size: number;
}

/** Where one species' textures are. */
export interface SpeciesRects {
  readonly bark: AtlasRect;
  /** By the character code that names a foliage shape in the L-system: a twig for up close, a branch for afar. */
  readonly foliage: ReadonlyMap<number, readonly [near: AtlasRect, far: AtlasRect]>;
}

type CellPainter = (size: number, margin: number) => RgbaImage;

const CELL_SIZE = 256;
const MAX_CELLS = 64;
/** The padding round each cell, which keeps filtering from bleeding between cells. */
const MARGIN_SHARE = 1 / 32;

/** Paints the bark and foliage of all species into one image, so that a plant is one draw call. */
export function* paintAtlas(
  appearances: readonly PlantAppearance[],
): Task<{ image: RgbaImage; rects: SpeciesRects[] }> {
  const barkCount = new Set(appearances.map(({ bark }) => bark)).size;
  const cellCount = appearances.reduce((sum, { shapes }) => sum + 2 * shapes.size, barkCount);
  if (cellCount > MAX_CELLS) {
    const message = `The plants need ${cellCount} textures, one a kind of bark and two a shape, and ${MAX_CELLS} fit.`;
    throw new SkerryError("limit-exceeded", `${message} Use fewer species or shapes.`);
  }
  const columns = powerOfTwoFor(Math.sqrt(cellCount));
  const painters: CellPainter[] = [];
  const reserve = (painter: CellPainter): AtlasRect => rectOf(painters.push(painter) - 1, columns);
  const reserveFoliage = (shape: Shape, isFar: boolean): AtlasRect =>
    reserve((size, margin) => paintFoliage(shape, size, margin, isFar));
  const barks = new Map<BarkStyle, AtlasRect>();
  const reserveBark = (kind: BarkStyle): AtlasRect => {
    const rect = barks.get(kind) ?? reserve((size, margin) => paintBark(kind, size, margin));
    barks.set(kind, rect);
    return rect;
  };
  const rects = appearances.map(({ bark, shapes }) => ({
    bark: reserveBark(bark),
    foliage: new Map(
      [...shapes].map(([name, shape]) => [name, [reserveFoliage(shape, false), reserveFoliage(shape, true)] as const]),
    ),
  }));

  const image = createImage(columns * CELL_SIZE, columns * CELL_SIZE);
  for (const [cell, paint] of painters.entries()) {
    yield { stage: "Painting bark and leaves", fraction: cell / cellCount };
    paste(
      image,
      paint(CELL_SIZE, CELL_SIZE * MARGIN_SHARE),
      (cell % columns) * CELL_SIZE,
      Math.floor(cell / columns) * CELL_SIZE,
    );
  }
  return { image, rects };
}

function rectOf(cell: number, columns: number): AtlasRect {
  return {
    u: ((cell % columns) + MARGIN_SHARE) / columns,
    v: (Math.floor(cell / columns) + MARGIN_SHARE) / columns,
    size: (1 - 2 * MARGIN_SHARE) / columns,
  };
}
