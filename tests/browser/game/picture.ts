import { Matrix, Vector3, Viewport } from "@babylonjs/core";

/** One frame's pixels. A colour is `{ r, g, b, light }`, each from 0 to 255. */
export class Picture {
  constructor(pen, viewProjection) {
    const { width, height } = pen.canvas;
    Object.assign(this, { width, height, viewProjection, pixels: pen.getImageData(0, 0, width, height).data });
  }

  /** The column and row at which a point of the scene shows. */
  locate(point) {
    const viewport = new Viewport(0, 0, this.width, this.height);
    const { x, y } = Vector3.Project(Vector3.FromArray(point), Matrix.Identity(), this.viewProjection, viewport);
    if (!(x >= 0 && x < this.width && y >= 0 && y < this.height)) throw new Error(`${point} is out of the picture.`);
    return [Math.floor(x), Math.floor(y)];
  }

  pixel(column, row) {
    const [r, g, b] = this.pixels.subarray(4 * (row * this.width + column));
    return { r, g, b, light: (r + g + b) / 3 };
  }

  /** The mean colour within `radius` pixels of a point of the scene. */
  at(point, radius = 1) {
    const [column, row] = this.locate(point);
    return this.mean(column - radius, row - radius, 2 * radius + 1, 2 * radius + 1);
  }

  mean(left = 0, top = 0, width = this.width, height = this.height) {
    const sum = { r: 0, g: 0, b: 0, light: 0 };
    for (let row = top; row < top + height; row++)
      for (let column = left; column < left + width; column++)
        for (const [name, value] of Object.entries(this.pixel(column, row))) sum[name] += value / (width * height);
    return sum;
  }

  /** The share of the pixels that pass a test. */
  share(test) {
    let count = 0;
    for (let row = 0; row < this.height; row++)
      for (let column = 0; column < this.width; column++) count += Number(test(this.pixel(column, row), column, row));
    return count / (this.width * this.height);
  }

  /** The share of the pixels that differ plainly from another picture's, in which this one starts at column `left`. */
  shareUnlike(other, { by = 24, left = 0 } = {}) {
    return this.share(({ r, g, b }, column, row) => {
      const its = other.pixel(left + column, row);
      return Math.max(Math.abs(r - its.r), Math.abs(g - its.g), Math.abs(b - its.b)) > by;
    });
  }
}
