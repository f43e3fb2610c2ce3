import { expect, test } from "vitest";
import { measureStand, parseStand } from "../../src/forest/index.js";
import { refusal } from "../support/islands.js";
import { standMakers } from "../support/stands.js";

const TREES = [
  [0.5, 2.25],
  [10, 0.125],
  [7.75, 8],
  [3, 4.5],
];
const PLOT = { width: 12, depth: 9 };
const table = (header, row, trees = TREES) =>
  [...header, ...trees.map(([x, y], index) => row(x, y, index + 1))].join("\n");
const comma = (value) => String(value).replace(".", ",");
const CLEAN = table(["x,y"], (x, y) => `${x},${y}`);

test.each([
  ["as it is", CLEAN],
  ["with no headings", table([], (x, y) => `${x},${y}`)],
  ["with semicolons and decimal commas", table(["X;Y"], (x, y) => `${comma(x)};${comma(y)}`)],
  ["with tabs and decimal commas", table(["id\tx\ty"], (x, y, id) => `${id}\t${comma(x)}\t${comma(y)}`)],
  ["with quoted decimal commas", table(['"x","y"'], (x, y) => `"${comma(x)}","${comma(y)}"`)],
  ["with bars, in another order", table(["dbh | Y | X"], (x, y) => `30 | ${y} | ${x}`)],
  ["with spaces and units", table(["  x (m)   y (m)"], (x, y) => `  ${x}   ${y}`)],
  ["as R writes it", table(['"x" "y"'], (x, y, id) => `"${id}" ${x} ${y}`)],
  ["with a line that names the separator", table(["sep=;", "x;y;;"], (x, y) => `${x};${y};;`)],
  [
    "under titles, notes and blank rows",
    table(["Plot 7, 1987, 12, x, y", ",,", "# x, y in m", "", "tree,x,y"], (x, y, id) => `${id},${x},${y}\n`),
  ],
  ["with a row of units", table(["x,y", "cm,cm"], (x, y) => `${100 * x},${100 * y}`)],
  ["with units in the headings", table(["Easting [mm],northing_mm"], (x, y) => `${1000 * x},${1000 * y}`)],
  ["with units in the cells", table(["xCoord;yCoord"], (x, y) => `${x} m;${comma(y)}m`)],
  ["with other columns that mention x", table(["crown_x,x,y,z"], (x, y) => `1,${x},${y},300`)],
  ["with notes over two lines", table(["x,y,note"], (x, y) => `${x},${y},"leans,\nwest"`)],
  [
    "with a total and a footnote",
    `${table(["id,x,y"], (x, y, id) => `${id},${x},${y}`)}\nMean,5.3,3.7\n\nSource: the 1987, survey`,
  ],
  ["with its headings repeated", CLEAN.replace("\n7.75", "\nx,y\n7.75")],
  ["as numpy writes it", table(["# x y dbh"], (x, y) => `${x} ${y} 30`)],
  [
    "in aligned columns",
    table(["Tree no  Latin name   X     Y  DBH"], (x, y, id) => `${id}  Pinus sylvestris  ${x} ${y}  30`),
  ],
  ["as R writes some of its rows", table(['"x" "y" "dbh"'], (x, y, id) => `"${2 * id}" ${x} ${y} 30`)],
  [
    "with statistics below it",
    `${table(["id;x;y"], (x, y, id) => `${id};${x};${y}`)}\nTotalt;21;14\nMittelwert;5;3\nSD;4;3`,
  ],
  ["of sumac and minor species", table(["species,x,y"], (x, y, id) => `${id % 2 ? "sumac" : "mingo oak"},${x},${y}`)],
  ["with one unit for both", table(["x,y (centimetres)"], (x, y) => `${100 * x},${100 * y}`)],
  ["in inches", table(["x (in),y_in"], (x, y) => `${x / 0.0254},${y / 0.0254}`)],
  ["with x and z", table(["x,z"], (x, y) => `${x},${y}`)],
  ["as Skerry writes it", table(["id,species,x,y,z,height,crownRadius"], (x, y, id) => `${id},pine,${x},20,${y},9,2`)],
  ["in UTF-16 with CRLF", Buffer.from(`\ufeff${CLEAN.replaceAll("\n", "\r\n")}`, "utf16le")],
  [
    "in Windows-1252 with CR",
    Buffer.from(table(["Träd;Öst;Nord"], (x, y) => `björk;${comma(x)};${comma(y)}`).replaceAll("\n", "\r"), "latin1"),
  ],
])("a survey %s reads the same", (_how, file) => {
  expect(parseStand(file, PLOT).points).toEqual(
    TREES.map(([x, z]) => ({ x: expect.closeTo(x, 9), z: expect.closeTo(z, 9) })),
  );
});

test.each([
  ["plain", ";", (value) => String(value)],
  ["English", ",", (value) => `"${value.toLocaleString("en")}"`],
  ["German", ";", (value) => value.toLocaleString("de")],
  ["Swedish", ";", (value) => value.toLocaleString("sv")],
  ["Swiss", ";", (value) => value.toLocaleString("de-CH")],
  ["negative", "\t", (value) => (value - 8e6).toLocaleString("sv")],
])("map coordinates in %s form are moved on to the plot", (_form, separator, write) => {
  const file = table([`E${separator}N`], (x, y) => [674_032 + x, 6_580_822 + y].map(write).join(separator));
  expect(parseStand(file, PLOT).points).toEqual(TREES.map(([x, z]) => ({ x: x + 0.75, z: z + 0.4375 })));
});

test("with no size given, the plot is a little larger than its trees, and a note says so", () => {
  expect(parseStand(CLEAN)).toMatchObject({
    width: expect.closeTo((9.5 * 5) / 3, 9),
    depth: expect.closeTo((7.875 * 5) / 3, 9),
    notes: ["The plot was taken to be 15.83 × 13.13 m, from where the trees stand."],
  });
});

test("a plot that lies askew, or is given in degrees, has the same R", () => {
  const { points, ...plot } = standMakers("askew").spaced(300, 2, 80, 40);
  const { clarkEvans } = measureStand(points, plot);
  const trees = points.map(({ x, z }) => [x, z]);
  const askew = table(["x,y"], (x, y) => `${5e5 + 0.8 * x - 0.6 * y},${6e6 + 0.6 * x + 0.8 * y}`, trees);
  const degrees = table(["Latitude,Longitude"], (x, y) => `${60 + y / 111_195},${15 + (2 * x) / 111_195}`, trees);
  for (const stand of [
    parseStand(askew),
    parseStand(askew, plot),
    parseStand(degrees),
    parseStand(degrees, { columns: ["latitude", "longitude"] }),
  ])
    expect(measureStand(stand.points, stand).clarkEvans).toBeCloseTo(clarkEvans, 1.5);
  expect(parseStand(askew).notes).toContain("The plot was turned by 37° to lie square.");
  const round = table(
    ["x,y"],
    (x, y) => `${x},${y}`,
    trees.filter(([x, y]) => Math.hypot(x - 20, y - 20) < 20),
  );
  expect(parseStand(round).notes.join()).toContain("do not fill a rectangle");
});

test("a tree with no place is left out by name", () => {
  const { points, notes } = parseStand(`${CLEAN}\nNA,NA\n3,\n1,1`, PLOT);
  expect([points.length, notes]).toEqual([5, ["Left out for want of a place: line 6, 7."]]);
});

test.each([
  [
    "x,y\n0,5,2,25\n10,0,125",
    "ambiguous-file",
    "line 2: it has 4 cells and there are 2 columns, so commas may be both",
  ],
  ["1,2,3\n4,5,6", "ambiguous-file", "It has 3 columns with no headings", { columns: [2, 3] }],
  ["a,b,dbh\n1,2,3\n4,5,6", "ambiguous-file", 'Its columns are "a", "b", "dbh"', { columns: ["A", "b"] }],
  [
    "x_plot,y_plot,x_map,y_map\n1,2,3,4\n5,7,7,9",
    "ambiguous-file",
    '"x_plot" and "x_map" could each be a coordinate',
    { columns: ["x_map", "y map"] },
  ],
  ["x;y\n1.250;830\n940;2.500", "ambiguous-file", 'line 2: "1.250" could be a number with decimals', { decimal: "," }],
  ['x,y\n"1,250","3,500"\n"2,750","1,125"', "ambiguous-file", "Give the decimal mark with --decimal", { decimal: "," }],
  [
    "x,y,z\n0,20,0\n50,21,60",
    "ambiguous-file",
    "y varies so little that it may be the height",
    { columns: ["x", "z"] },
  ],
  ["x,y\n15.0001,60.0002\n15.0009,60.0007", "ambiguous-file", "its places look like degrees"],
  ["species,x,y\npine,12,34,5,67", "ambiguous-file", "line 2: it has 5 cells and there are 3 columns"],
  [
    "id dbh x y h\n1 30 4 5 9\n2 6 7 9",
    "ambiguous-file",
    "line 3: it has 4 cells and there are 5 columns, so it cannot be told",
  ],
  ["distance,azimuth\n3,120\n5,300", "ambiguous-file", 'Its columns are "distance", "azimuth"'],
  [
    `x,y\n${"674001,6580002\n674030,6580040\n".repeat(10)}0,0`,
    "invalid-file",
    "line 22: this tree stands far from all the others",
  ],
  ["x,y\n1,2\n3,4o\n5,6", "invalid-file", 'line 3: "4o" is not a number'],
  ["x,y\n1,2\n5,6\n3,4o", "invalid-file", 'line 4: "4o" is not a number'],
  ["x;y\n1;2\n3;4.5.6", "invalid-file", 'line 3: "4.5.6" is not a number'],
  ["x,y\n1,2\n1,5", "invalid-argument", "the trees stand on one line"],
  ["x,y\n1,2", "invalid-argument", "it needs at least 2 trees, and has 1"],
  ["x,y\n", "invalid-file", "it has no rows with two numbers"],
  ["PK\u0003\u0004", "unsupported-file", "Save the sheet as CSV"],
])("%j is refused by cause", async (file, code, message, remedy = undefined) => {
  const error = await refusal(() => parseStand(file, { name: "a.csv" }));
  expect([error.code, error.message]).toEqual([code, expect.stringContaining(message)]);
  expect(error.message).toMatch(/^a\.csv/);
  if (remedy) expect(parseStand(file, remedy).points).toHaveLength(2);
});

test("twins, and a plot that is mostly empty, get a note", () => {
  expect(parseStand(`${CLEAN}\n3,4.5`, { width: 120, depth: 90 }).notes).toEqual([
    expect.stringContaining("1 of the trees stand exactly where another does"),
    expect.stringContaining("The trees span only 9.5 × 7.875 m of the plot"),
  ]);
});

test("trees that do not fit on the plot given are refused", async () => {
  expect((await refusal(() => parseStand(CLEAN, { width: 5, depth: 5 }))).message).toContain(
    "the trees span 9.5 × 7.875 m",
  );
});
