import type { Point } from "../../core/geometry.js";
import { escapeText } from "../../formats/xml.js";
import type { StandComparison } from "./compare.js";
import type { Plot, StandMeasures } from "./measure.js";

const [WIDTH, HEIGHT] = [900, 520];
const CHART = { left: 70, top: 84, width: 520, height: 370 };
const MAP = { left: 630, tops: [84, 298], width: 240, height: 176 };
const COLOURS = { text: "#22302c", grid: "#dfe3de", survey: "#c2521f", grown: "#2f7d5b", band: "#cde5d6" };
const MAX_DOTS = 5000;

/**
 * An SVG chart of Ripley's L(r) − r, a measure of clustering, for surveyed trees against the range of several simulated
 * plots ("grown stands"), with a map of each. R in the captions is the Clark–Evans index of regularity.
 */
export function drawComparison(comparison: StandComparison, title = "A survey and the stands grown like it"): string {
  const { survey, grown, surveyed, example } = comparison;
  const caption = (name: string, { trees, clarkEvans }: StandMeasures): string =>
    `${name}: ${Math.round(trees)} trees, R ${clarkEvans.toFixed(2)}`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}"`,
    `  font-family="system-ui, sans-serif" font-size="13" fill="${COLOURS.text}">`,
    `<title>${escapeText(String(title))}</title>`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fcfcf9"/>`,
    text(CHART.left, 36, String(title), 'font-size="19" font-weight="600"'),
    text(CHART.left, 72, `━ ${caption("Survey", survey)}`, `fill="${COLOURS.survey}"`),
    text(CHART.left + 220, 72, `┅ ${caption(`Mean of ${grown.runs} grown`, grown)}`, `fill="${COLOURS.grown}"`),
    ...drawChart(comparison),
    ...drawMap(surveyed, comparison, MAP.tops[0], "Surveyed", COLOURS.survey),
    ...drawMap(example, comparison, MAP.tops[1], "One grown stand", COLOURS.grown),
    "</svg>\n",
  ].join("\n");
}

function drawChart({ survey, grown }: StandComparison): string[] {
  const { left, top, width, height } = CHART;
  const { radii } = survey;
  const values = [0, ...survey.lMinusR, ...grown.lowest, ...grown.highest].filter(Number.isFinite);
  const margin = 0.08 * (Math.max(...values) - Math.min(...values)) || 1;
  const [low, high, maxRadius] = [Math.min(...values) - margin, Math.max(...values) + margin, radii[radii.length - 1]];
  const xOf = (radius: number): number => round(left + (width * radius) / maxRadius);
  const yOf = (value: number): number => round(top + (height * (high - value)) / (high - low));
  const pointsOf = (curve: readonly number[]): string[] => [
    `${left},${yOf(0)}`,
    ...curve.flatMap((value, index) => (Number.isFinite(value) ? `${xOf(radii[index])},${yOf(value)}` : [])),
  ];
  const line = (curve: readonly number[], style: string): string =>
    `<polyline points="${pointsOf(curve).join(" ")}" fill="none" stroke-linejoin="round" ${style}/>`;
  const envelope = [...pointsOf(grown.highest), ...pointsOf(grown.lowest).reverse()];
  return [
    ...ticksOf(low, high).flatMap((value) => [
      `<path d="M${left} ${yOf(value)}h${width}" stroke="${COLOURS.grid}"/>`,
      text(left - 8, yOf(value) + 4, String(value).replace("-", "−"), 'text-anchor="end"'),
    ]),
    ...ticksOf(0, maxRadius).map((radius) =>
      text(xOf(radius), top + height + 20, String(radius), 'text-anchor="middle"'),
    ),
    `<polygon points="${envelope.join(" ")}" fill="${COLOURS.band}" opacity="0.85"/>`,
    `<path d="M${left} ${yOf(0)}h${width}M${left} ${top}v${height}" stroke="${COLOURS.text}" opacity="0.6"/>`,
    line(grown.lMinusR, `stroke="${COLOURS.grown}" stroke-width="1.5" stroke-dasharray="5 4"`),
    line(survey.lMinusR, `stroke="${COLOURS.survey}" stroke-width="2.5"`),
    text(
      left + width / 2,
      top + height + 44,
      "Distance r (m). The band spans all grown stands.",
      'text-anchor="middle"',
    ),
    text(
      -top - height / 2,
      22,
      "← regular   L(r) − r (m)   clustered →",
      'transform="rotate(-90)" text-anchor="middle" xml:space="preserve"',
    ),
  ];
}

function drawMap(
  points: readonly Point[],
  { width, depth }: Plot,
  top: number,
  name: string,
  colour: string,
): string[] {
  const scale = Math.min(MAP.width / width, MAP.height / depth);
  const stride = Math.ceil(points.length / MAX_DOTS);
  const dots = points.flatMap(({ x, z }, index) =>
    index % stride ? [] : `M${round(MAP.left + scale * x)} ${round(top + scale * (depth - z))}h0`,
  );
  const size = round(Math.min(4.5, 0.3 * scale * Math.sqrt((width * depth) / (dots.length || 1))));
  const frameSize = `width="${round(scale * width)}" height="${round(scale * depth)}"`;
  return [
    text(MAP.left, top - 12, stride > 1 ? `${name}, 1 tree in ${stride}` : name, `fill="${colour}"`),
    `<rect x="${MAP.left}" y="${top}" ${frameSize} fill="#fff" stroke="${COLOURS.grid}"/>`,
    `<path d="${dots.join("")}" stroke="${colour}" stroke-width="${size}" stroke-linecap="round"/>`,
  ];
}

/** About six round numbers for an axis's ticks. */
function ticksOf(low: number, high: number): number[] {
  const decade = Number(`1e${((high - low) / 8).toExponential().split("e")[1]}`);
  const step = decade * ([1, 2, 5].find((times) => times * decade * 8 >= high - low) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, tick) =>
    Number(((first + tick) * step).toPrecision(6)),
  );
}

function text(x: number, y: number, content: string, style: string): string {
  return `<text x="${round(x)}" y="${round(y)}" ${style}>${escapeText(content)}</text>`;
}

function round(pixels: number): number {
  return Math.round(10 * pixels) / 10;
}
