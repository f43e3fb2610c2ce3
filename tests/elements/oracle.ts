/** The three scores, straight from their definitions, sharing no code with the library's. */
export function scoreByDefinition({ paths }, frames, { width, height }) {
  const disc = ({ x, y, radius }) =>
    [...Array(width * height).keys()].filter(
      (cell) => Math.hypot((cell % width) - x, Math.floor(cell / width) - y) <= radius + 0.5 + 1e-12,
    );
  const shows = (element, tick, cell) => frames[tick][element === "fire" ? "burning" : "flooded"][cell] === 1;
  const shares = paths.flatMap(({ element, waypoints }) =>
    waypoints.map((at) => disc(at).filter((cell) => shows(element, at.tick, cell)).length / disc(at).length),
  );
  let [onPaths, punctual, spilt] = [0, 0, 0];
  for (const element of ["fire", "water"]) {
    const designed = new Map();
    const visit = (at) => {
      for (const cell of disc(at)) designed.set(cell, Math.min(at.tick, designed.get(cell) ?? Infinity));
    };
    for (const { waypoints } of paths.filter((path) => path.element === element)) {
      waypoints.forEach(visit);
      for (const [index, to] of waypoints.slice(1).entries()) {
        const from = waypoints[index];
        for (let tick = from.tick + 1; tick < to.tick; tick++) {
          const at = (name) => from[name] + (to[name] - from[name]) * ((tick - from.tick) / (to.tick - from.tick));
          visit({ x: at("x"), y: at("y"), radius: at("radius"), tick });
        }
      }
    }
    onPaths += designed.size;
    for (let cell = 0; cell < width * height; cell++) {
      const start = frames.findIndex((_, tick) => shows(element, tick, cell));
      if (start >= 0 && !designed.has(cell)) spilt++;
      if (start >= 0 && Math.abs(start - designed.get(cell)) <= 3) punctual++;
    }
  }
  return { preserved: mean(shares), onTime: punctual / onPaths, spill: spilt / onPaths };
}

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** A scenario with nothing left of it but its wind and its sources. */
export const sourcesOnly = ({ wind, paths }) => ({
  wind,
  paths: paths.map(({ element, waypoints }) => ({ element, waypoints: waypoints.slice(0, 1) })),
});

/** The share of cells whose burning differs between two playbacks, averaged over the ticks after the first. */
export const burningError = (a, b) =>
  mean(a.slice(1).map(({ burning }, tick) => mean(burning.map((value, cell) => value ^ b[tick + 1].burning[cell]))));
