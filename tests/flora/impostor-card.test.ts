import fc from "fast-check";
import { expect, test } from "vitest";
import { fitCard } from "../../src/flora/impostor-card.js";

const SIZE = 64;

function pictureOf(isInside) {
  const pixels = new Uint8Array(4 * SIZE * SIZE);
  for (let texel = 0; texel < SIZE * SIZE; texel++)
    pixels[4 * texel + 3] = isInside(texel % SIZE, Math.floor(texel / SIZE)) ? 255 : 0;
  return { width: SIZE, height: SIZE, pixels };
}

test("a cone's card has little more than half the area of its picture", () => {
  const [foot, top] = fitCard(
    pictureOf((column, row) => 2 * Math.abs(column + 0.5 - SIZE / 2) < 56 - row),
    1,
  );
  expect((foot + top) / 2 / 255).toBeLessThan(0.6);
});

test("a card cuts off no texel", () => {
  const place = fc.nat(SIZE - 1);
  fc.assert(
    fc.property(fc.array(fc.tuple(place, place), { maxLength: 12 }), (texels) => {
      const [foot, top] = fitCard(
        pictureOf((column, row) => texels.some(([x, y]) => x === column && y === row)),
        1,
      );
      for (const [column, row] of texels) {
        const halfWidth = ((foot + ((top - foot) * (row + 0.5)) / SIZE) / 255) * (SIZE / 2);
        expect(halfWidth).toBeGreaterThanOrEqual(Math.abs(column + 0.5 - SIZE / 2));
      }
    }),
  );
});
