import { parseColour } from "../core/colour.js";
import { TURN } from "../core/maths.js";
import { cos, sin } from "../core/portable-maths.js";
import { addScaled, type Triple } from "../core/triple.js";
import type { Face, Figure } from "../formats/figure/figure.js";
import { paintSkeleton } from "../formats/figure/from-skeleton.js";
import { lookOf, settingsOf, skeletonOf } from "./skeleton.js";
import type { SwarmState } from "./state.js";

const PLAIN_WATER = "#3d86b0";
/** As shares of a stem's width. */
const ON_GROUND = 0.05;
const FLARE = 1.5;
/** As a share of its radius. */
const POOL_DEPTH = 0.25;
const POOL_RIM = Array.from({ length: 12 }, (_, at) => [sin((TURN * at) / 12), cos((TURN * at) / 12)]);

/** The swarm's wood, foliage and pools. */
export function figureOf({ grammar, artifacts, terrain }: SwarmState): Figure {
  const { stems, faces } = paintSkeleton(skeletonOf(artifacts), lookOf(grammar));
  const pools = artifacts.flatMap((artifact): Face[] => {
    const { water, colour = PLAIN_WATER } = settingsOf(artifact);
    if (!water) return [];
    const corners = POOL_RIM.map(([across, along]): Triple => {
      const [x, z] = [artifact.x + across * water.radius, artifact.z + along * water.radius];
      return [x, terrain.heightAt(x, z) + POOL_DEPTH * water.radius, z];
    });
    return [{ corners, colour: parseColour(colour) }];
  });
  // A trunk that began at the surface would show its open end on a slope.
  const roots = stems
    .filter(({ from: [x, y, z], width }) => Math.abs(y - terrain.heightAt(x, z)) < ON_GROUND * width)
    .map(({ from, width, colour }) => ({
      from: addScaled(from, [0, -1, 0], width),
      to: from,
      width: FLARE * width,
      endWidth: width,
      colour,
    }));
  return { stems: [...stems, ...roots], faces: [...faces, ...pools] };
}
