import type { Island } from "skerry";
import type { Pose } from "../modes/mode.js";

/** Returns a function that draws the map with the player on it. */
export function createMinimap(canvas: HTMLCanvasElement, island: Island): (pose: Pose) => void {
  const { width, height, pixels } = island.map({ size: 320 });
  const picture = new ImageData(new Uint8ClampedArray(pixels), width, height);
  Object.assign(canvas, { width, height });
  const pen = canvas.getContext("2d");
  const { minX, maxX, minZ, maxZ } = island.bounds;
  const north = island.level.north === "+z" ? 1 : -1;
  const within = (pixel: number, side: number): number => Math.round(Math.min(side - 10, Math.max(10, pixel)));
  let drawn = "";
  return ({ x, z, heading }) => {
    const column = within(width * (0.5 + x / (maxX - minX)), width);
    const row = within(height * (0.5 - (north * z) / (maxZ - minZ)), height);
    const state = `${column} ${row} ${heading.toFixed(1)}`;
    if (!pen || state === drawn) return;
    drawn = state;
    pen.putImageData(picture, 0, 0);
    pen.setTransform(1, 0, 0, north, column, row);
    pen.rotate(heading);
    const arrow = new Path2D("M0 -13 L9 10 L0 5 L-9 10 Z");
    Object.assign(pen, { fillStyle: "#fff", strokeStyle: "#10202c", lineWidth: 4, lineJoin: "round" });
    pen.stroke(arrow);
    pen.fill(arrow);
  };
}
