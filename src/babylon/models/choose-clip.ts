import type { AnimationGroup } from "@babylonjs/core/Animations/animationGroup.js";
import type { Entity } from "../../core/entities.js";
import { BROWSING, GRAZING, RESTING } from "../../fauna/activities.js";
import type { Species } from "../../fauna/species/species-schema.js";
import type { FaunaWorld } from "../../fauna/world.js";
import { type AnimalModel, type ClipRole, clipsOf } from "./model-options.js";

/** What a clip for each role may be called, and the roles that stand in for it, best first. */
const ROLES: Readonly<Record<ClipRole, readonly [names: RegExp, ...standIns: ClipRole[]]>> = {
  idle: [/idle|stand|survey|look|perch/i, "rest", "graze", "glide"],
  walk: [/walk|trot|move|crawl|hop/i, "run", "swim", "fly"],
  run: [/(?<![a-z])run|Run|gallop|Gallop|sprint|Sprint|flee|RUN/, "walk", "swim", "fly"],
  graze: [/graz|(?<![a-z])eat|feed|peck|brows/i, "idle"],
  rest: [/rest|sleep|(?<![a-z])(lie|sit)/i, "idle"],
  fly: [/fly|flap|flight/i, "glide", "swim", "walk"],
  glide: [/glid|soar/i, "fly"],
  swim: [/swim/i, "walk", "fly"],
};
const ROLES_BY_MEDIUM: Readonly<Record<Species["habitat"]["medium"], readonly ClipRole[]>> = {
  land: ["idle", "walk", "run", "graze", "rest"],
  air: ["fly", "glide", "idle"],
  water: ["swim"],
};
/** These keep time with the animal's own stride, wing beat or tail swing. The others play at their own speed. */
export const STRIDING_ROLES: readonly ClipRole[] = ["walk", "run", "fly", "swim"];

/** Metres a second below which an animal stands, and the share of its top speed above which it runs. */
const [STANDING_SPEED, RUNNING_SHARE] = [0.08, 0.5];
/** A bird's `effort` below which it glides, and its `posture` above which it is on its feet. */
const [GLIDING_EFFORT, PERCHED_POSTURE] = [0.25, 1.5];

/** A clip for a role, with the role that it was made for. */
export interface CastClip {
  readonly group: AnimationGroup;
  readonly madeFor: ClipRole;
}

/** A clip for each role that a species needs. It is empty for a model that has no clips. */
export function castClips(animal: AnimalModel, { habitat }: Species): Map<ClipRole, CastClip> {
  // Of "Idle" and "Idle_HitReact", the shorter is the plain one.
  const groups = clipsOf(animal).sort((a, b) => a.name.length - b.name.length);
  const clipFor = (role: ClipRole): AnimationGroup | undefined => {
    const given = animal.clips?.[role];
    return groups.find((group) => (given ? given === group || given === group.name : ROLES[role][0].test(group.name)));
  };
  const roles = groups.length > 0 ? ROLES_BY_MEDIUM[habitat.medium] : [];
  const moving = roles.find((role) => STRIDING_ROLES.includes(role)) as ClipRole;
  return new Map(
    roles.map((role) => {
      const [, ...standIns] = ROLES[role];
      const madeFor = [role, ...standIns, moving].find(clipFor);
      // A clip with an unknown name is taken to show the animal on the move.
      return [
        role,
        madeFor ? { group: clipFor(madeFor) as AnimationGroup, madeFor } : { group: groups[0], madeFor: moving },
      ];
    }),
  );
}

/** What an animal is doing, as a clip's role. */
export function roleOf(
  { components: { Animal, Mind, Motion } }: FaunaWorld,
  { habitat, body }: Species,
  animal: Entity,
): ClipRole {
  if (habitat.medium === "water") return "swim";
  if (habitat.medium === "air")
    return Animal.posture[animal] > PERCHED_POSTURE ? "idle" : Animal.effort[animal] < GLIDING_EFFORT ? "glide" : "fly";
  const [speed, activity] = [Motion.speed[animal], Mind.activity[animal]];
  if (speed > STANDING_SPEED) return speed > RUNNING_SHARE * body.maxSpeed ? "run" : "walk";
  return activity === GRAZING || activity === BROWSING ? "graze" : activity === RESTING ? "rest" : "idle";
}
