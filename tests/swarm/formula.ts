/** The plain formula for the ground, over every actor. It is the oracle of the tests, and the peer of the benchmark. */
export function formulaHeight({ agents, artifacts }, actors) {
  const types = { ...agents, ...artifacts };
  const shapers = actors.filter(({ type }) => types[type].terrainInfluence > 0);
  const flat = Float64Array.from(shapers.flatMap(({ type, x, y, z }) => [x, y, z, types[type].terrainInfluence]));
  return (x, z) => {
    let [sum, weights] = [0, 0];
    for (let at = 0; at < flat.length; at += 4) {
      const dx = flat[at] - x;
      const dz = flat[at + 2] - z;
      const base = 1 + Math.sqrt(dx * dx + dz * dz);
      const fourth = base * base * (base * base);
      // The benchmark's power is written out, which is many times as fast as `**`.
      const weight = flat[at + 3] === 8 ? 1 / (fourth * fourth) : base ** -flat[at + 3];
      sum += weight * flat[at + 1];
      weights += weight;
    }
    return weights > 0 ? sum / weights : 0;
  };
}
