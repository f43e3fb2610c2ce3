import { parseColour, type Rgb } from "../core/colour.js";
import { SkerryError } from "../core/errors.js";
import { randomAt } from "../core/hash.js";
import { RADIANS_PER_DEGREE, TURN } from "../core/maths.js";
import { cos, sin } from "../core/portable-maths.js";
import { addScaled, cross, distance, normalised, scaled, type Triple } from "../core/triple.js";
import type { PlantAppearance, Shape } from "../lsystem/grammar.js";
import type { Skeleton } from "../lsystem/skeleton.js";
import type { Actor } from "./actor.js";
import { formatCount } from "./check-population.js";
import type { ArtifactSettings, SwarmGrammar } from "./grammar/schema.js";
import { LIMITS } from "./limits.js";

// Artifacts are the fixed points that a swarm's moving agents leave behind. Each may draw wood, from its `parent`
// artifact, or foliage, as sprays: cards of leaves.

const DEFAULT_WOOD_COLOUR = "#6b5442";
const MIN_STEM_LENGTH = 1e-6;

type Foliage = NonNullable<ArtifactSettings["foliage"]>;

/** A straight piece of wood, from one artifact to the next. */
interface Stem {
  readonly from: Actor;
  readonly to: Actor;
  readonly index: number;
  readonly parent: Stem | undefined;
  /** Its own length, and that of all the wood that grows from it. */
  supportedLength: number;
  /** The child that supports the most wood, which is drawn as the continuation of this stem. */
  mainChild?: Stem;
}

/** A grammar's bark, colours and leaf shapes. The last two are indexed by type: the agents, then the artifacts. */
export function appearanceOfSwarm({ agents, artifacts }: SwarmGrammar): PlantAppearance {
  const firstArtifactIndex = Object.keys(agents).length;
  const types = Object.values(artifacts);
  const shapes = new Map<number, Shape>();
  for (const [index, { foliage }] of types.entries())
    if (foliage)
      shapes.set(firstArtifactIndex + index, {
        kind: foliage.kind,
        inner: parseColour(foliage.inner),
        outer: parseColour(foliage.outer),
      });
  return {
    bark: types.find(({ wood }) => wood)?.wood?.bark ?? "plated",
    colours: [...Object.values(agents), ...types].map(({ colour }): Rgb => parseColour(colour ?? DEFAULT_WOOD_COLOUR)),
    shapes,
  };
}

export function artifactSettingsOf(artifact: Actor): ArtifactSettings {
  return artifact.type.settings;
}

/** The wood and the foliage of some artifacts, in the form that an L-system's turtle draws, relative to `origin`. */
export function buildSkeleton(artifacts: readonly Actor[], origin: Triple = [0, 0, 0]): Skeleton {
  checkPartCount(artifacts);
  const stems = linkStems(artifacts);
  const localPosition = (actor: Actor): Triple => addScaled(positionOf(actor), origin, -1);
  const sprays = artifacts.flatMap((actor) => {
    const { foliage } = artifactSettingsOf(actor);
    return foliage ? sprayAxes(actor, foliage).map((axes) => ({ actor, foliage, axes })) : [];
  });
  return {
    segments: {
      count: stems.length,
      ends: Float32Array.from(stems.flatMap(({ from, to }) => [...localPosition(from), ...localPosition(to)])),
      // Leonardo's rule: a stem's cross-section is the sum of those that it carries.
      widths: Float32Array.from(
        stems,
        ({ to, supportedLength }) => (artifactSettingsOf(to).wood?.thickness ?? 0) * Math.sqrt(supportedLength),
      ),
      colours: Float32Array.from(stems, ({ to }) => to.type.index),
      previous: Int32Array.from(stems, (stem) => (stem.parent?.mainChild === stem ? stem.parent.index : -1)),
    },
    shapes: {
      count: sprays.length,
      symbols: Uint16Array.from(sprays, ({ actor }) => actor.type.index),
      poses: Float32Array.from(sprays.flatMap(({ actor, axes }) => [...localPosition(actor), ...axes])),
      lengths: Float32Array.from(sprays, ({ foliage }) => foliage.length),
      widths: Float32Array.from(sprays, ({ foliage }) => foliage.width),
    },
    polygons: { count: 0, starts: new Uint32Array(1), corners: new Float32Array(0), colours: new Float32Array(0) },
  };
}

export function positionOf({ x, y, z }: Actor): Triple {
  return [x, y, z];
}

function checkPartCount(artifacts: readonly Actor[]): void {
  const parts = artifacts
    .map(artifactSettingsOf)
    .reduce((sum, { wood, water, foliage }) => sum + (wood ? 1 : 0) + (water ? 1 : 0) + (foliage?.sprays ?? 0), 0);
  if (parts <= LIMITS.parts) return;
  const limit = formatCount(LIMITS.parts);
  const cause = `The swarm has ${formatCount(parts)} stems, sprays and pools to draw, and the limit is ${limit}`;
  throw new SkerryError("limit-exceeded", `${cause}. Use fewer iterations.`);
}

/** Makes a stem from each wood artifact's parent to it, and adds up the wood that each stem supports. */
function linkStems(artifacts: readonly Actor[]): Stem[] {
  const stems: Stem[] = [];
  const stemEndingAt = new Map<Actor, Stem | undefined>();
  for (const to of artifacts) {
    const from = to.parent;
    if (!from || !artifactSettingsOf(to).wood || !artifactSettingsOf(from).wood) continue;
    const length = distance(positionOf(from), positionOf(to));
    if (length > MIN_STEM_LENGTH)
      stems.push({ from, to, index: stems.length, parent: stemEndingAt.get(from), supportedLength: length });
    stemEndingAt.set(to, length > MIN_STEM_LENGTH ? stems.at(-1) : stemEndingAt.get(from));
  }
  for (const stem of stems.toReversed()) {
    const { parent } = stem;
    if (!parent) continue;
    parent.supportedLength += stem.supportedLength;
    if (stem.supportedLength >= (parent.mainChild?.supportedLength ?? 0)) parent.mainChild = stem;
  }
  return stems;
}

/** The heading, left and up vectors of each spray of leaves. Sprays fan out round the artifact's direction. */
function sprayAxes({ id, vx, vy, vz }: Actor, { sprays, spread }: Foliage): number[][] {
  const forward = normalised([vx, vy, vz]);
  const isUpright = Math.abs(forward[1]) > 0.95;
  const sideways = normalised(cross(isUpright ? [1, 0, 0] : [0, 1, 0], forward));
  const up = cross(forward, sideways);
  const tilt = spread * RADIANS_PER_DEGREE;
  return Array.from({ length: sprays }, (_, spray) => {
    const roll = TURN * (spray / sprays + (isUpright ? 1 : 0.3) * (randomAt(0, id, spray) - 0.5));
    const outward = addScaled(scaled(sideways, cos(roll)), up, sin(roll));
    const heading = addScaled(scaled(forward, cos(tilt)), outward, sin(tilt));
    const left = addScaled(scaled(outward, cos(tilt)), forward, -sin(tilt));
    return [...heading, ...left, ...cross(heading, left)];
  });
}
