import type { Progress } from "skerry";
import { describeError, element } from "../page.js";

const CAPTIONS: Record<string, string> = {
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
  directing: "Laying the way for fire and water",
  ready: "Drawing the island",
};

export function captionOf({ stage }: Progress): string {
  return CAPTIONS[stage] ?? stage;
}

export function showProgress(progress: Progress): void {
  element("loading").hidden = false;
  element("progress").hidden = false;
  element("way-out").hidden = true;
  // The last stretch is for the view.
  element<HTMLProgressElement>("progress").value = 0.85 * progress.fraction;
  element("stage").textContent = captionOf(progress);
}

export function showFailure(error: unknown): void {
  element("loading").hidden = false;
  element("progress").hidden = true;
  element("way-out").hidden = location.search === "";
  element("stage").textContent = describeError(error);
}

export function hideLoading(): void {
  element("loading").hidden = true;
}
