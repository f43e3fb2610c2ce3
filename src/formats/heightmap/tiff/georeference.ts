import { cellSizeFromDegrees, cellSizeFromMetres, cellSizeFromWebMercator } from "../cell-size.js";
import type { CellSize } from "../heightmap.js";
import type { TiffDirectory } from "./directory.js";

/** GeoKey ids, named as in the GeoTIFF specification. */
const GEO_KEYS = {
  modelType: 1024,
  geographicType: 2048,
  projectedCsType: 3072,
  projLinearUnits: 3076,
  projLinearUnitSize: 3077,
  verticalUnits: 4099,
} as const;

/** The model type of a map in longitude and latitude. */
const GEOGRAPHIC_MODEL = 2;
const GEO_DOUBLE_PARAMS_TAG = 34736;
/** The GeoKey directory's header, and each entry in it, has this many numbers. */
const GEO_KEY_ENTRY_LENGTH = 4;
const WEB_MERCATOR_EPSG_CODES = [3857, 3785];
/** ArcGIS gives Web Mercator no EPSG code, only a name. */
const WEB_MERCATOR_NAME = /(web|pseudo).mercator|mercator.auxiliary.sphere/i;
/** The international foot and the US survey foot, by their EPSG codes. */
const METRES_PER_UNIT: Partial<Record<number, number>> = { 9002: 0.3048, 9003: 1200 / 3937 };

export interface Georeference {
  /** Whether the first row is the southernmost. */
  readonly southUp: boolean;
  /** Converts a stored height to metres. */
  readonly metresPerValue: number;
  readonly cellSize?: CellSize;
}

/** How the image lies on the map, in the map's own units: degrees, metres or feet. */
interface Placement {
  readonly columnStep: number;
  readonly rowStep: number;
  /** The north coordinate of the image's centre. */
  readonly middleNorthing: number;
  readonly southUp: boolean;
}

type GeoKeys = Partial<Record<number, number>>;

/** Reads a GeoTIFF's cell size, height unit and row order. Undefined for a plain TIFF. */
export function readGeoreference(directory: TiffDirectory, width: number, height: number): Georeference | undefined {
  const placement = placementFromTiepoint(directory, height) ?? placementFromMatrix(directory, width, height);
  if (!placement) return undefined;
  const keys = readGeoKeys(directory);
  return {
    southUp: placement.southUp,
    metresPerValue: METRES_PER_UNIT[keys[GEO_KEYS.verticalUnits] ?? 0] ?? 1,
    cellSize: cellSizeOf(placement, keys, directory.text("geoAsciiParams")),
  };
}

function placementFromTiepoint(directory: TiffDirectory, height: number): Placement | undefined {
  const scale = directory.numbers("modelPixelScale");
  if (scale.length < 2) return undefined;
  // A tiepoint is a column, a row and a value in the image, then the x, y and z of that point on the map.
  const [, tiepointRow = 0, , , tiepointNorthing = 0] = directory.numbers("modelTiepoint");
  const middleNorthing = tiepointNorthing - (height / 2 - tiepointRow) * scale[1];
  return { columnStep: Math.abs(scale[0]), rowStep: Math.abs(scale[1]), middleNorthing, southUp: scale[1] < 0 };
}

function placementFromMatrix(directory: TiffDirectory, width: number, height: number): Placement | undefined {
  const matrix = directory.numbers("modelTransformation");
  if (matrix.length < 16) return undefined;
  // The first two rows of a row-major 4 × 4 matrix from image to map coordinates.
  const [eastPerColumn, eastPerRow, , , northPerColumn, northPerRow, , northing] = matrix;
  return {
    columnStep: Math.sqrt(eastPerColumn * eastPerColumn + northPerColumn * northPerColumn),
    rowStep: Math.sqrt(eastPerRow * eastPerRow + northPerRow * northPerRow),
    middleNorthing: northing + (northPerColumn * width + northPerRow * height) / 2,
    southUp: northPerRow > 0,
  };
}

/** After the header, each entry is a key's id, the tag that holds its value, a count, and the value or its index. */
function readGeoKeys(directory: TiffDirectory): GeoKeys {
  const table = directory.numbers("geoKeyDirectory");
  const doubles = directory.numbers("geoDoubleParams");
  const keys: GeoKeys = {};
  for (let at = GEO_KEY_ENTRY_LENGTH; at + GEO_KEY_ENTRY_LENGTH <= table.length; at += GEO_KEY_ENTRY_LENGTH) {
    const [id, tagLocation, , value] = table.subarray(at, at + GEO_KEY_ENTRY_LENGTH);
    keys[id] = tagLocation === GEO_DOUBLE_PARAMS_TAG ? doubles[value] : value;
  }
  return keys;
}

function cellSizeOf(placement: Placement, keys: GeoKeys, citations: string): CellSize | undefined {
  const { columnStep, rowStep, middleNorthing } = placement;
  const projection = keys[GEO_KEYS.projectedCsType];
  const model = keys[GEO_KEYS.modelType];
  if (model === GEOGRAPHIC_MODEL || (!model && !projection && keys[GEO_KEYS.geographicType])) {
    return cellSizeFromDegrees(columnStep, rowStep, middleNorthing);
  }
  if (WEB_MERCATOR_EPSG_CODES.includes(projection ?? 0) || WEB_MERCATOR_NAME.test(citations)) {
    return cellSizeFromWebMercator(columnStep, rowStep, middleNorthing);
  }
  const metresPerUnit = METRES_PER_UNIT[keys[GEO_KEYS.projLinearUnits] ?? 0] ?? keys[GEO_KEYS.projLinearUnitSize] ?? 1;
  return cellSizeFromMetres(columnStep * metresPerUnit, rowStep * metresPerUnit);
}
