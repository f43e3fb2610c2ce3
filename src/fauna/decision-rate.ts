import { locomotionOf } from "./locomotion/locomotion-of.js";
import type { Population } from "./population.js";

/** A species with more animals than this is a crowd, whose animals decide less often to save time. */
const CROWD_SIZE = 2000;
const CROWD_STEPS_PER_DECISION = 18;

/** The simulation steps from one steering decision of an animal to its next. */
export function stepsPerDecisionOf({ species, members }: Population): number {
  return members.length > CROWD_SIZE ? CROWD_STEPS_PER_DECISION : locomotionOf(species.habitat).stepsPerDecision;
}
