import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import type { AnimalState, AnimalWatch, Vector } from "skerry";
import { animalCentre } from "../modes/follow.js";
import { element } from "../page.js";
import type { OverlayFactory } from "./overlay.js";
import { type Colour, Ribbons } from "./ribbons.js";

/** How many of the nearest animals get a trail, and how many of those also get an arrow for each steering force. */
const [MAX_TRAILS, MAX_ANIMALS_WITH_ARROWS] = [40, 6];
const MAX_ARROWS_PER_ANIMAL = 33;
const POINTS_PER_ARROW = 8;
const TRAIL_POINTS = 50;
const SECONDS_PER_POINT = 0.15;
const SELECTION_INTERVAL_SECONDS = 0.5;
/** An arrow's greatest length, in the animal's radii, and the force, in m/s, that gives half that length. */
const [MAX_ARROW_RADII, HALF_LENGTH_FORCE] = [6, 0.5];
const MIN_FORCE = 0.01;
const TRAIL_STYLE = { colour: [1, 1, 1], pixels: 2, opacity: 0.75, tailOpacity: 0 } as const;
const PALETTE = ["#ffd23f", "#4cc9f0", "#ff6b6b", "#80ed99", "#c77dff", "#ff9f1c", "#f15bb5", "#00f5d4", "#9bb1ff"];

interface TrackedAnimal {
  /** A handle that reads the animal's state and steering forces, until it is removed. */
  readonly watch: AnimalWatch;
  readonly trail: Vector[];
  lastPointTime: number;
}

/** Shows the trails of the animals near the camera, and the steering behaviours of the nearest few as arrows. */
export const createSteeringOverlay: OverlayFactory = ({ island, view }, player) => {
  // The line renderer's capacity, in points. A trail ends at the animal itself, and each line takes two extra points.
  const ribbons = new Ribbons(
    view,
    MAX_TRAILS * (TRAIL_POINTS + 3) + MAX_ANIMALS_WITH_ARROWS * MAX_ARROWS_PER_ANIMAL * POINTS_PER_ARROW,
  );
  const colours = new Map<string, string>();
  let tracked = new Map<number, TrackedAnimal>();
  let selectedAt = -Infinity;
  element("steering").hidden = false;

  function colourOf(behaviour: string): string {
    const colour = colours.get(behaviour) ?? PALETTE[colours.size % PALETTE.length];
    colours.set(behaviour, colour);
    return colour;
  }

  /** Picks the animals to track: first the one that the camera follows, and then the nearest. */
  function selectAnimals(): void {
    const { pose, mode } = player;
    const candidates = island.animals().map(({ id, x, y, z }) => ({
      id,
      distance: id === mode.followedId ? 0 : Math.hypot(x - pose.x, y - pose.y, z - pose.z),
    }));
    const nearest = candidates.sort((a, b) => a.distance - b.distance).slice(0, MAX_TRAILS);
    const previous = tracked;
    tracked = new Map(
      nearest.map(({ id }) => [
        id,
        previous.get(id) ?? { watch: island.watchAnimal(id), trail: [], lastPointTime: -1 },
      ]),
    );
    for (const [id, { watch }] of previous) if (!tracked.has(id)) watch.remove();
    selectedAt = performance.now();
    showLegend(tracked.values().next().value?.watch.read());
  }

  function showLegend(animal: AnimalState | undefined): void {
    element("activity").textContent = animal ? `This ${animal.species} is ${animal.activity}` : "There are no animals";
    const entries = [...new Set(animal?.forces.map(({ behaviour }) => behaviour))].map((behaviour) => {
      const entry = Object.assign(document.createElement("li"), { textContent: behaviour });
      entry.style.setProperty("--swatch", colourOf(behaviour));
      return entry;
    });
    element("forces").replaceChildren(...entries);
  }

  function drawForces(from: Vector, { forces, radius }: AnimalState): void {
    for (const { behaviour, x, y, z } of forces) {
      const strength = Math.hypot(x, y, z);
      if (strength < MIN_FORCE) continue;
      const scale = (MAX_ARROW_RADII * radius) / (strength + HALF_LENGTH_FORCE);
      const along = (fraction: number): Vector => ({
        x: from.x + fraction * scale * x,
        y: from.y + fraction * scale * y,
        z: from.z + fraction * scale * z,
      });
      const style = {
        colour: Color3.FromHexString(colourOf(behaviour)).asArray() as Colour,
        opacity: 1,
        tailOpacity: 1,
      };
      ribbons.add([from, along(0.86)], { ...style, pixels: 3 });
      ribbons.add([along(0.85), along(1)], { ...style, pixels: 0, tailPixels: 11 });
    }
  }

  return {
    update(): void {
      const isStale = performance.now() - selectedAt > 1000 * SELECTION_INTERVAL_SECONDS;
      const [first] = tracked.keys();
      if (isStale || (player.mode.followedId ?? first) !== first) selectAnimals();
      ribbons.begin(player.pose);
      for (const [rank, entry] of [...tracked.values()].entries()) {
        const animal = entry.watch.read();
        if (!animal) continue;
        const centre = animalCentre(island, animal);
        if (island.time - entry.lastPointTime >= SECONDS_PER_POINT) {
          entry.lastPointTime = island.time;
          if (entry.trail.push(centre) > TRAIL_POINTS) entry.trail.shift();
        }
        ribbons.add([...entry.trail, centre], TRAIL_STYLE);
        if (rank < (player.mode.followedId === undefined ? MAX_ANIMALS_WITH_ARROWS : 1)) drawForces(centre, animal);
      }
      ribbons.end();
    },
    dispose(): void {
      element("steering").hidden = true;
      for (const { watch } of tracked.values()) watch.remove();
      ribbons.dispose();
    },
  };
};
