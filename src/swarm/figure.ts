import { parseColour } from "../core/colour.js";
import { TURN } from "../core/maths.js";
import { cos, sin } from "../core/portable-maths.js";
import { addScaled, type Triple } from "../core/triple.js";
import type { Face, Figure } from "../formats/figure/figure.js";
import { unscaledFigureFromSkeleton } from "../formats/figure/from-skeleton.js";
import { appearanceOfSwarm, artifactSettingsOf, buildSkeleton } from "./skeleton.js";
import type { SwarmState } from "./state.js";

const DEFAULT_WATER_COLOUR = "#3d86b0";
/** A stem that starts this near the ground gets a root below it. Both are fractions of the stem's width. */
const GROUND_TOLERANCE = 0.05;
const ROOT_WIDTH = 1.5;
/** How far a pool's surface is above the ground, as a fraction of its radius. */
const POOL_DEPTH = 0.25;
/** Points round the unit circle. */
const POOL_RIM = Array.from({ length: 12 }, (_, at) => [sin((TURN * at) / 12), cos((TURN * at) / 12)]);

/**
 * The wood, foliage and pools that a swarm's agents left behind (its artifacts), as coloured stems and polygons that
 * are ready to be meshed.
 */
export function buildFigure({ grammar, artifacts, terrain }: SwarmState): Figure {
  const { stems, faces } = unscaledFigureFromSkeleton(buildSkeleton(artifacts), appearanceOfSwarm(grammar));
  const pools = artifacts.flatMap((artifact): Face[] => {
    const { water, colour = DEFAULT_WATER_COLOUR } = artifactSettingsOf(artifact);
    if (!water) return [];
    const corners = POOL_RIM.map(([across, along]): Triple => {
      const [x, z] = [artifact.x + across * water.radius, artifact.z + along * water.radius];
      return [x, terrain.heightAt(x, z) + POOL_DEPTH * water.radius, z];
    });
    return [{ corners, colour: parseColour(colour) }];
  });
  // A trunk that began at the surface would show its open end on a slope.
  const roots = stems
    .filter(({ from: [x, y, z], width }) => Math.abs(y - terrain.heightAt(x, z)) < GROUND_TOLERANCE * width)
    .map(({ from, width, colour }) => ({
      from: addScaled(from, [0, -1, 0], width),
      to: from,
      width: ROOT_WIDTH * width,
      endWidth: width,
      colour,
    }));
  return { stems: [...stems, ...roots], faces: [...faces, ...pools] };
}
