import type { Bounds, Island } from "skerry";
import type { Pose } from "../modes/mode.js";

const MAP_PIXELS = 300;
/** The size of a map that is rendered repeatedly during play, and so must be cheap. */
const SMALL_MAP_PIXELS = 150;

/** When the forest ages at least this fast, the map is rendered again every `REDRAW_MILLISECONDS`. */
const TIME_LAPSE_YEARS_PER_MINUTE = 10;
const REDRAW_MILLISECONDS = 5000;

/**
 * Returns a function that draws the map with the player's arrow. An endless world is a grid of regions, each the size
 * of `island.bounds`, and the map shows the one that the player is in.
 */
export function createMinimap(canvas: HTMLCanvasElement, island: Island): (pose: Pose) => void {
  const { endless } = island.level.terrain;
  const { minX, maxX, minZ, maxZ } = island.bounds;
  const [width, depth] = [maxX - minX, maxZ - minZ];
  const northSign = island.level.north === "+z" ? 1 : -1;
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  let mapImage: ImageData;
  /** Cache keys: the map is rendered only when `region` changes, and the canvas is redrawn only when `marker` does. */
  const lastDrawn = { region: "", marker: "" };

  function renderMap(bounds: Bounds): void {
    const { pixels, ...size } = island.map({
      size: endless || island.yearsPerMinute >= TIME_LAPSE_YEARS_PER_MINUTE ? SMALL_MAP_PIXELS : MAP_PIXELS,
      bounds,
    });
    mapImage = new ImageData(new Uint8ClampedArray(pixels), size.width, size.height);
    Object.assign(canvas, size);
  }

  return ({ x, z, heading }) => {
    const [centreX, centreZ] = endless ? [width * Math.round(x / width), depth * Math.round(z / depth)] : [0, 0];
    const redrawPeriod =
      island.yearsPerMinute >= TIME_LAPSE_YEARS_PER_MINUTE ? Math.floor(performance.now() / REDRAW_MILLISECONDS) : 0;
    const region = `${centreX} ${centreZ} ${redrawPeriod}`;
    if (region !== lastDrawn.region)
      renderMap({ minX: minX + centreX, maxX: maxX + centreX, minZ: minZ + centreZ, maxZ: maxZ + centreZ });
    const toPixel = (offset: number, pixels: number): number =>
      Math.round(pixels * Math.min(0.97, Math.max(0.03, 0.5 + offset)));
    const column = toPixel((x - centreX) / width, canvas.width);
    const row = toPixel((northSign * (centreZ - z)) / depth, canvas.height);
    const marker = `${region} ${column} ${row} ${heading.toFixed(1)}`;
    if (marker === lastDrawn.marker) return;
    Object.assign(lastDrawn, { region, marker });
    context.putImageData(mapImage, 0, 0);
    const scale = Math.max(canvas.width, canvas.height) / MAP_PIXELS;
    context.setTransform(scale, 0, 0, northSign * scale, column, row);
    context.rotate(heading);
    const arrow = new Path2D("M0 -13 L9 10 L0 5 L-9 10 Z");
    Object.assign(context, { fillStyle: "#fff", strokeStyle: "#10202c", lineWidth: 4, lineJoin: "round" });
    context.stroke(arrow);
    context.fill(arrow);
  };
}
