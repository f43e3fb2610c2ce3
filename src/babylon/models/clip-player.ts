import type { Entity } from "../../core/entities.js";
import { randomAt } from "../../core/hash.js";
import { smoothstep, TURN } from "../../core/maths.js";
import type { Species } from "../../fauna/species/species-schema.js";
import type { RenderContext } from "../render-context.js";
import type { BakedClip, BakedModel } from "./bake-clips.js";
import { type CastClip, roleOf, STRIDING_ROLES } from "./choose-clip.js";
import type { ClipRole } from "./model-options.js";

/** One clip fades into the next over this many seconds. */
const FADE_SECONDS = 0.25;

/** What an animal was last drawn doing. */
interface Playback {
  role: ClipRole;
  row: number;
  /** The row that it is fading from, and since when. */
  fadedRow: number;
  fadedAt: number;
}

/** Chooses the baked poses that each animal of a species is drawn in, for one camera. */
export class ClipPlayer {
  /** What `play` last found: two rows of the table of poses, and the share of the second. */
  readonly pose = { first: 0, second: 0, share: 0.5 };
  private readonly context: RenderContext;
  private readonly species: Species;
  private readonly baked: BakedModel;
  private readonly cast: ReadonlyMap<ClipRole, CastClip>;
  /** By id, in this frame and the last. */
  private playbacks = new Map<number, Playback>();
  private lastPlaybacks = new Map<number, Playback>();

  constructor(context: RenderContext, species: Species, baked: BakedModel, cast: ReadonlyMap<ClipRole, CastClip>) {
    this.context = context;
    this.species = species;
    this.baked = baked;
    this.cast = cast;
  }

  beginFrame(): void {
    [this.lastPlaybacks, this.playbacks] = [this.playbacks, this.lastPlaybacks];
    this.playbacks.clear();
  }

  /** `phase` is the animal's place in its stride. One that is not near gets a single pose, which is cheaper to draw. */
  play(animal: Entity, phase: number, isNear: boolean): void {
    const { pose, context } = this;
    const id = context.world.components.Identity.id[animal];
    const time = context.uniforms.skTime;
    const last = this.lastPlaybacks.get(id);
    // An animal keeps to a clip while that fades in, or one on the edge of two would flicker.
    const role = last && time - last.fadedAt < FADE_SECONDS ? last.role : roleOf(context.world, this.species, animal);
    this.findFrames(role, id, phase, time);
    if (!isNear) {
      pose.share = 0;
      return;
    }
    const playback = last ?? { role, row: pose.first, fadedRow: pose.first, fadedAt: -Infinity };
    if (role !== playback.role) Object.assign(playback, { role, fadedRow: playback.row, fadedAt: time });
    playback.row = pose.first;
    this.playbacks.set(id, playback);
    const faded = smoothstep(0, FADE_SECONDS, time - playback.fadedAt);
    if (faded < 1) Object.assign(pose, { second: playback.fadedRow, share: 1 - faded });
  }

  private findFrames(role: ClipRole, id: number, phase: number, time: number): void {
    const { group, madeFor } = this.cast.get(role) as CastClip;
    const { firstRow, frames, seconds } = this.baked.clips.get(group) as BakedClip;
    // A stride that stands in for stillness is held at its first frame.
    const stride = STRIDING_ROLES.includes(role) ? phase / TURN : 0;
    const frame = frames * (STRIDING_ROLES.includes(madeFor) ? stride : 1 + time / seconds + randomAt(7, id, 0));
    this.pose.first = firstRow + (Math.floor(frame) % frames);
    this.pose.second = firstRow + (Math.floor(frame + 1) % frames);
    this.pose.share = frame % 1;
  }
}
