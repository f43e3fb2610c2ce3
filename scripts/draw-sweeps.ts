import { writeFileSync } from "node:fs";
import { writeGrey16Png } from "../src/formats/write-png.js";
import { growSweep, runSweep, SWEEPS, stemsOf } from "../tests/swarm/sweeps.js";

const [CELL, LABEL, ACROSS, PIXELS] = [130, 34, 2, 64];
const DRAW = {
  terrain: drawGround,
  tree: drawTree,
  water: (swarm) => drawGround(swarm) + drawActors(swarm, "Water", "#1673d1"),
};

/** From above, lit from the west. */
function drawGround(swarm) {
  const metres = 300 / PIXELS;
  const samples = Uint16Array.from({ length: PIXELS * PIXELS }, (_, at) => {
    const [x, z] = [((at % PIXELS) + 0.5) * metres - 150, 150 - (Math.floor(at / PIXELS) + 0.5) * metres];
    const height = swarm.heightAt(x, z);
    const light = 0.62 + height / 260 + 0.25 * Math.tanh(swarm.heightAt(x + 1, z) - height);
    return 257 * Math.round(255 * Math.min(1, Math.max(0, light)));
  });
  const png = Buffer.from(writeGrey16Png({ width: PIXELS, height: PIXELS }, samples)).toString("base64");
  return `<image width="${CELL}" height="${CELL}" href="data:image/png;base64,${png}"/>${drawActors(swarm, "Mark", "#d1401f")}`;
}

function drawActors(swarm, type, colour) {
  const at = (metres) => (CELL * (0.5 + metres / 300)).toFixed(1);
  const dots = swarm.actors().flatMap((actor) => (actor.type === type ? `M${at(actor.x)} ${at(-actor.z)}h.1` : []));
  return `<path d="${dots.join("")}" stroke="${colour}" stroke-width="2.5" stroke-linecap="round"/>`;
}

/** From the south, in a frame 70 m wide. */
function drawTree(swarm) {
  const at = ({ x, y }) => `${(CELL * (0.5 + x / 70)).toFixed(1)} ${(CELL * (0.88 - y / 70)).toFixed(1)}`;
  const ground = [-35, -20, -5, 5, 20, 35].map((x) => at({ x, y: swarm.heightAt(x, 0) }));
  const stems = stemsOf(swarm).map(({ from, to }) => `M${at(from)}L${at(to)}`);
  return `<path d="M${ground.join("L")}" stroke="#9ab57a" fill="none"/><path d="${stems.join("")}" stroke="#4a3626" stroke-width=".6"/>`;
}

const panels = Object.entries(SWEEPS).flatMap(([name, { base, values }], index) => {
  const [left, top] = [10 + (index % ACROSS) * (3 * CELL + 30), Math.floor(index / ACROSS) * (CELL + LABEL + 6)];
  const figures = Object.entries(runSweep(name)).map(
    ([key, means]) => `${key} ${means.map((value) => Number(value.toPrecision(3))).join(" / ")}`,
  );
  console.log(`${name} ${values.join(" / ")}\n  ${figures.join("\n  ")}`);
  const cells = values.map((value, column) => {
    const x = left + column * (CELL + 4);
    return `<text x="${x}" y="${top + 30}">${value}</text><svg x="${x}" y="${top + LABEL}" width="${CELL}" height="${CELL}">${DRAW[base](growSweep(name, value, 0))}</svg>`;
  });
  return [`<text x="${left}" y="${top + 16}" font-weight="bold">${name}</text>`, ...cells];
});
const size = `width="${ACROSS * (3 * CELL + 30)}" height="${Math.ceil(Object.keys(SWEEPS).length / ACROSS) * (CELL + LABEL + 6)}"`;
writeFileSync(
  "docs/pictures/sweeps.svg",
  `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="11"><rect ${size} fill="#fff"/>\n${panels.join("\n")}\n</svg>\n`,
);
