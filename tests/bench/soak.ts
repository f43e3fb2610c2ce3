import { countsOf, soak } from "../support/soak.js";
import { inFreshProcess, liveMegabytes } from "./fresh-process.js";
import type { Row } from "./report.js";

export function probeSoak({ loads }) {
  const level = { seed: "soak", terrain: { size: 384 }, forest: { yearsPerMinute: 10 } };
  return soak(level, (island) => ({ megabytes: liveMegabytes(), ...countsOf(island) }), { loads });
}

/** Once with loads and once without, since a load would hide what piles up within one island. */
export function benchSoak(): Row[] {
  return [true, false].map((loads) => {
    const seen = inFreshProcess("soak", { loads });
    const [peer, value] = [seen.slice(0, 6), seen.slice(6)].map((half) =>
      Math.max(...half.map(({ megabytes }) => megabytes)),
    );
    return {
      name: `most memory, second half hour to first, ${loads ? "with" : "no"} loads`,
      value,
      unit: "MB",
      peer,
      ratio: value / peer,
      target: "flat",
    };
  });
}
