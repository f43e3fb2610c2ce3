import type { Bounds, Island } from "skerry";
import type { Pose } from "../modes/mode.js";

const SIZE = 300;
/** A map that is drawn again in play is kept small. */
const SMALL_SIZE = 150;

/** Where the forest ages at least this many years a minute, the map is drawn again now and then. */
const FAST_FOREST = 10;
const REDRAW_MILLISECONDS = 5000;

/** Returns a function that draws the map with the player on it. In an endless world it shows the player's region. */
export function createMinimap(canvas: HTMLCanvasElement, island: Island): (pose: Pose) => void {
  const { endless } = island.level.terrain;
  const { minX, maxX, minZ, maxZ } = island.bounds;
  const [width, depth] = [maxX - minX, maxZ - minZ];
  const north = island.level.north === "+z" ? 1 : -1;
  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  let picture: ImageData;
  const drawn = { region: "", marker: "" };

  function paint(bounds: Bounds): void {
    const { pixels, ...size } = island.map({
      size: endless || island.yearsPerMinute >= FAST_FOREST ? SMALL_SIZE : SIZE,
      bounds,
    });
    picture = new ImageData(new Uint8ClampedArray(pixels), size.width, size.height);
    Object.assign(canvas, size);
  }

  return ({ x, z, heading }) => {
    const [centreX, centreZ] = endless ? [width * Math.round(x / width), depth * Math.round(z / depth)] : [0, 0];
    const era = island.yearsPerMinute >= FAST_FOREST ? Math.floor(performance.now() / REDRAW_MILLISECONDS) : 0;
    const region = `${centreX} ${centreZ} ${era}`;
    if (region !== drawn.region)
      paint({ minX: minX + centreX, maxX: maxX + centreX, minZ: minZ + centreZ, maxZ: maxZ + centreZ });
    const within = (share: number, side: number): number =>
      Math.round(side * Math.min(0.97, Math.max(0.03, 0.5 + share)));
    const column = within((x - centreX) / width, canvas.width);
    const row = within((north * (centreZ - z)) / depth, canvas.height);
    const marker = `${region} ${column} ${row} ${heading.toFixed(1)}`;
    if (marker === drawn.marker) return;
    Object.assign(drawn, { region, marker });
    pen.putImageData(picture, 0, 0);
    const scale = Math.max(canvas.width, canvas.height) / SIZE;
    pen.setTransform(scale, 0, 0, north * scale, column, row);
    pen.rotate(heading);
    const arrow = new Path2D("M0 -13 L9 10 L0 5 L-9 10 Z");
    Object.assign(pen, { fillStyle: "#fff", strokeStyle: "#10202c", lineWidth: 4, lineJoin: "round" });
    pen.stroke(arrow);
    pen.fill(arrow);
  };
}
