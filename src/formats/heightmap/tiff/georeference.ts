import { cellFromDegrees, cellFromWebMercator, cellInMetres } from "../cell-size.js";
import type { CellSize } from "../heightmap.js";
import type { Directory } from "./directory.js";

const KEYS = {
  modelType: 1024,
  geographicSystem: 2048,
  projectedSystem: 3072,
  linearUnit: 3076,
  linearUnitSize: 3077,
  verticalUnit: 4099,
} as const;

const GEOGRAPHIC_MODEL = 2;
const IN_DOUBLES = 34736;
const WEB_MERCATOR_CODES = [3857, 3785];
/** ArcGIS gives Web Mercator no code, only a name. */
const WEB_MERCATOR_NAME = /(web|pseudo).mercator|mercator.auxiliary.sphere/i;
/** The international foot and the US survey foot, by their EPSG codes. */
const METRES_PER_UNIT: Partial<Record<number, number>> = { 9002: 0.3048, 9003: 1200 / 3937 };

export interface Georeference {
  readonly southUp: boolean;
  readonly metresPerValue: number;
  readonly cellSize?: CellSize;
}

/** In the map's own units. */
interface Placement {
  readonly columnStep: number;
  readonly rowStep: number;
  readonly middleNorthing: number;
  readonly southUp: boolean;
}

type GeoKeys = Partial<Record<number, number>>;

/** Nothing for a plain TIFF. */
export function readGeoreference(directory: Directory, width: number, height: number): Georeference | undefined {
  const placement = placeByScale(directory, height) ?? placeByMatrix(directory, width, height);
  if (!placement) return undefined;
  const keys = readGeoKeys(directory);
  return {
    southUp: placement.southUp,
    metresPerValue: METRES_PER_UNIT[keys[KEYS.verticalUnit] ?? 0] ?? 1,
    cellSize: cellSizeOf(placement, keys, directory.text("geoText")),
  };
}

function placeByScale(directory: Directory, height: number): Placement | undefined {
  const scale = directory.numbers("pixelScale");
  if (scale.length < 2) return undefined;
  const [, tiedRow = 0, , , tiedNorthing = 0] = directory.numbers("tiePoints");
  const middleNorthing = tiedNorthing - (height / 2 - tiedRow) * scale[1];
  return { columnStep: Math.abs(scale[0]), rowStep: Math.abs(scale[1]), middleNorthing, southUp: scale[1] < 0 };
}

function placeByMatrix(directory: Directory, width: number, height: number): Placement | undefined {
  const matrix = directory.numbers("transformation");
  if (matrix.length < 16) return undefined;
  const [eastPerColumn, eastPerRow, , , northPerColumn, northPerRow, , northing] = matrix;
  return {
    columnStep: Math.sqrt(eastPerColumn * eastPerColumn + northPerColumn * northPerColumn),
    rowStep: Math.sqrt(eastPerRow * eastPerRow + northPerRow * northPerRow),
    middleNorthing: northing + (northPerColumn * width + northPerRow * height) / 2,
    southUp: northPerRow > 0,
  };
}

/** After a header of four numbers, each key has four: its id, where its value is, a count and the value. */
function readGeoKeys(directory: Directory): GeoKeys {
  const table = directory.numbers("geoKeys");
  const doubles = directory.numbers("geoDoubles");
  const keys: GeoKeys = {};
  for (let at = 4; at + 4 <= table.length; at += 4) {
    const [id, place, , value] = table.subarray(at, at + 4);
    keys[id] = place === IN_DOUBLES ? doubles[value] : value;
  }
  return keys;
}

function cellSizeOf(placement: Placement, keys: GeoKeys, citations: string): CellSize | undefined {
  const { columnStep, rowStep, middleNorthing } = placement;
  const projection = keys[KEYS.projectedSystem];
  const model = keys[KEYS.modelType];
  if (model === GEOGRAPHIC_MODEL || (!model && !projection && keys[KEYS.geographicSystem])) {
    return cellFromDegrees(columnStep, rowStep, middleNorthing);
  }
  if (WEB_MERCATOR_CODES.includes(projection ?? 0) || WEB_MERCATOR_NAME.test(citations)) {
    return cellFromWebMercator(columnStep, rowStep, middleNorthing);
  }
  const unit = METRES_PER_UNIT[keys[KEYS.linearUnit] ?? 0] ?? keys[KEYS.linearUnitSize] ?? 1;
  return cellInMetres(columnStep * unit, rowStep * unit);
}
