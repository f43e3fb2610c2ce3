import { parseColour, type Rgb } from "../core/colour.js";
import { SkerryError } from "../core/errors.js";
import { randomAt } from "../core/hash.js";
import { RADIANS_PER_DEGREE, TURN } from "../core/maths.js";
import { cos, sin } from "../core/portable-maths.js";
import { addScaled, cross, distance, normalised, scaled, type Triple } from "../core/triple.js";
import type { PlantLook, Shape } from "../lsystem/grammar.js";
import type { Skeleton } from "../lsystem/skeleton.js";
import type { Actor } from "./actor.js";
import type { ArtifactSettings, SwarmGrammar } from "./grammar/schema.js";
import { counted, LIMITS } from "./limits.js";

const PLAIN_WOOD = "#6b5442";
const SAME_PLACE = 1e-6;

type Foliage = NonNullable<ArtifactSettings["foliage"]>;

/** A piece of wood, with the length of all the wood that it carries and the stem that carries on from it. */
interface Stem {
  readonly from: Actor;
  readonly to: Actor;
  readonly index: number;
  readonly below: Stem | undefined;
  load: number;
  heaviest?: Stem;
}

/** The palette and the shapes are numbered as the grammar's types are. */
export function lookOf({ agents, artifacts }: SwarmGrammar): PlantLook {
  const first = Object.keys(agents).length;
  const types = Object.values(artifacts);
  const shapes = new Map<number, Shape>();
  for (const [index, { foliage }] of types.entries())
    if (foliage)
      shapes.set(first + index, {
        kind: foliage.kind,
        inner: parseColour(foliage.inner),
        outer: parseColour(foliage.outer),
      });
  return {
    bark: types.find(({ wood }) => wood)?.wood?.bark ?? "plated",
    colours: [...Object.values(agents), ...types].map(({ colour }): Rgb => parseColour(colour ?? PLAIN_WOOD)),
    shapes,
  };
}

export function settingsOf({ kind }: Actor): ArtifactSettings {
  return kind.settings;
}

/** The wood and the foliage of some artifacts, as an L-system's turtle would have drawn them, measured from `foot`. */
export function skeletonOf(artifacts: readonly Actor[], foot: Triple = [0, 0, 0]): Skeleton {
  checkParts(artifacts);
  const stems = linkStems(artifacts);
  const placeOf = (actor: Actor): Triple => addScaled(positionOf(actor), foot, -1);
  const sprays = artifacts.flatMap((actor) => {
    const { foliage } = settingsOf(actor);
    return foliage ? spraysOf(actor, foliage).map((axes) => ({ actor, foliage, axes })) : [];
  });
  return {
    segments: {
      count: stems.length,
      ends: Float32Array.from(stems.flatMap(({ from, to }) => [...placeOf(from), ...placeOf(to)])),
      // Leonardo's rule: a stem's cross-section is the sum of those that it carries.
      widths: Float32Array.from(stems, ({ to, load }) => (settingsOf(to).wood?.thickness ?? 0) * Math.sqrt(load)),
      colours: Float32Array.from(stems, ({ to }) => to.kind.index),
      previous: Int32Array.from(stems, (stem) => (stem.below?.heaviest === stem ? stem.below.index : -1)),
    },
    shapes: {
      count: sprays.length,
      symbols: Uint16Array.from(sprays, ({ actor }) => actor.kind.index),
      poses: Float32Array.from(sprays.flatMap(({ actor, axes }) => [...placeOf(actor), ...axes])),
      lengths: Float32Array.from(sprays, ({ foliage }) => foliage.length),
      widths: Float32Array.from(sprays, ({ foliage }) => foliage.width),
    },
    polygons: { count: 0, starts: new Uint32Array(1), corners: new Float32Array(0), colours: new Float32Array(0) },
  };
}

export function positionOf({ x, y, z }: Actor): Triple {
  return [x, y, z];
}

function checkParts(artifacts: readonly Actor[]): void {
  const parts = artifacts
    .map(settingsOf)
    .reduce((sum, { wood, water, foliage }) => sum + (wood ? 1 : 0) + (water ? 1 : 0) + (foliage?.sprays ?? 0), 0);
  if (parts <= LIMITS.parts) return;
  const cause = `The swarm has ${counted(parts)} stems, sprays and pools to draw, and the limit is ${counted(LIMITS.parts)}`;
  throw new SkerryError("limit-exceeded", `${cause}. Use fewer iterations.`);
}

function linkStems(artifacts: readonly Actor[]): Stem[] {
  const stems: Stem[] = [];
  const stemAt = new Map<Actor, Stem | undefined>();
  for (const to of artifacts) {
    const from = to.parent;
    if (!from || !settingsOf(to).wood || !settingsOf(from).wood) continue;
    const load = distance(positionOf(from), positionOf(to));
    if (load > SAME_PLACE) stems.push({ from, to, index: stems.length, below: stemAt.get(from), load });
    stemAt.set(to, load > SAME_PLACE ? stems.at(-1) : stemAt.get(from));
  }
  for (const stem of stems.toReversed()) {
    const { below } = stem;
    if (!below) continue;
    below.load += stem.load;
    if (stem.load >= (below.heaviest?.load ?? 0)) below.heaviest = stem;
  }
  return stems;
}

/** Heading, left and up for each. They fan out round the way that the artifact points, starting from the level. */
function spraysOf({ id, vx, vy, vz }: Actor, { sprays, spread }: Foliage): number[][] {
  const along = normalised([vx, vy, vz]);
  const isUpright = Math.abs(along[1]) > 0.95;
  const level = normalised(cross(isUpright ? [1, 0, 0] : [0, 1, 0], along));
  const over = cross(along, level);
  const tilt = spread * RADIANS_PER_DEGREE;
  return Array.from({ length: sprays }, (_, spray) => {
    const roll = TURN * (spray / sprays + (isUpright ? 1 : 0.3) * (randomAt(0, id, spray) - 0.5));
    const out = addScaled(scaled(level, cos(roll)), over, sin(roll));
    const heading = addScaled(scaled(along, cos(tilt)), out, sin(tilt));
    const left = addScaled(scaled(out, cos(tilt)), along, -sin(tilt));
    return [...heading, ...left, ...cross(heading, left)];
  });
}
