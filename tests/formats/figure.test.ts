import { WebIO } from "@gltf-transform/core";
import { validateBytes } from "gltf-validator";
import { expect, test } from "vitest";
import { figureFromSkeleton } from "../../src/formats/figure/from-skeleton.js";
import { writeGlb } from "../../src/formats/figure/write-glb.js";
import { writeSvg } from "../../src/formats/figure/write-svg.js";
import { derive, parseLSystem, traceSkeleton } from "../../src/lsystem/index.js";

function figureOf(axiom: string) {
  const system = parseLSystem(`axiom: ${axiom}\ncolours: ff0000 0000ff`);
  return figureFromSkeleton(traceSkeleton(system, derive(system)), system);
}

test("a picture is fitted and upright, with the stem's width and colour", () => {
  const svg = writeSvg(figureOf("!(1)F(8)"), "stem");
  expect(svg).toContain('viewBox="0 0 200 1000"');
  expect(svg).toContain('<path d="M100 900L100 100" stroke="#ff0000" stroke-width="100"/>');
});

test("a near part is drawn over a far one, whichever grew first", () => {
  const strokes = (axiom: string) => writeSvg(figureOf(axiom), "").match(/stroke="#\w+"/g);
  expect(strokes("[^f+F]['&f+F]")).toEqual(['stroke="#0000bf"', 'stroke="#ff0000"']);
  expect(strokes("['&f+F][^f+F]")).toEqual(['stroke="#0000bf"', 'stroke="#ff0000"']);
});

test("a figure that only pitches is seen from the side", () => {
  expect(writeSvg(figureOf("!(0)F&F"), "")).toContain('viewBox="0 0 1000 1000"');
});

test("polygons and named shapes are filled", () => {
  expect(writeSvg(figureOf("{.f+f+f}~L"), "").match(/Z" fill="#/g)).toHaveLength(2);
});

test("a title is text, never markup", () => {
  expect(writeSvg(figureOf("F"), "<b>&\x01")).toContain("<title>&#60;b&#62;&#38;</title>");
});

test("widths in another unit than the lengths are scaled down together", () => {
  expect(figureOf("!(20)F(15)!(10)F(15)").stems).toMatchObject([
    { width: 1, endWidth: 0.5 },
    { width: 0.5, endWidth: 0.5 },
  ]);
});

test.each(["F[&F]['+F{.f+f+f}]~L(2,1)", "F(0)", "!(0)^F", "{.ff}", "~L(0)"])(
  "the model of %s is valid glTF",
  async (axiom) => {
    const { issues } = await validateBytes(await writeGlb(figureOf(axiom), "plant"));
    expect([issues.numErrors, issues.numWarnings]).toEqual([0, 0]);
  },
);

test("a stem becomes a tube of its width, length and linear colour", async () => {
  const document = await new WebIO().readBinary(await writeGlb(figureOf("'(0.5)!(2)F(8)"), "plant"));
  const [tube] = document.getRoot().listMeshes()[0].listPrimitives();
  expect(tube.getAttribute("POSITION").getMax([])).toEqual([1, 8, Math.fround(Math.sqrt(3) / 2)]);
  expect(tube.getAttribute("COLOR_0").getElement(0, [])).toEqual([
    expect.closeTo(0.214, 3),
    0,
    expect.closeTo(0.214, 3),
  ]);
  expect(tube.getIndices().getCount()).toBe(36);
});
