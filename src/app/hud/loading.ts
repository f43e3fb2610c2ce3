import type { Progress } from "skerry";
import { describeError, element } from "../page.js";

/** What the loading screen says during each stage of generating an island. */
const STAGE_CAPTIONS: Record<string, string> = {
  // Running boids that build the terrain.
  swarm: "Letting the swarm work",
  heights: "Raising the hills",
  coast: "Drawing the coast",
  erosion: "Cutting valleys",
  lakes: "Filling lakes",
  streams: "Running streams",
  biomes: "Laying the ground",
  forest: "Growing the forest",
  animals: "Finding homes for the animals",
  entities: "Waking the island",
  // Solving for the paths of scripted fire and water.
  directing: "Laying the way for fire and water",
  ready: "Drawing the island",
};

const defaultIslandLink = (): HTMLElement => element("way-out");

export function progressCaption({ stage }: Progress): string {
  return STAGE_CAPTIONS[stage] ?? stage;
}

export function showProgress(progress: Progress): void {
  element("loading").hidden = false;
  element("progress").hidden = false;
  defaultIslandLink().hidden = true;
  // The last 15% of the bar stands for preparing the graphics, which reports no progress.
  element<HTMLProgressElement>("progress").value = 0.85 * progress.fraction;
  element("stage").textContent = progressCaption(progress);
}

/** Shows an error on the loading screen, with a link to the default island unless that is what failed. */
export function showFailure(error: unknown): void {
  element("loading").hidden = false;
  element("progress").hidden = true;
  defaultIslandLink().hidden = location.search === "";
  element("stage").textContent = describeError(error);
}

export function hideLoading(): void {
  element("loading").hidden = true;
}
