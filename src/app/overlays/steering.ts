import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import type { AnimalState, AnimalWatch, Vector } from "skerry";
import { middleOf } from "../modes/follow.js";
import { element } from "../page.js";
import type { OverlayMaker } from "./overlay.js";
import { type Colour, Ribbons } from "./ribbons.js";

/** So many of the nearest animals have trails, and so many of those have their forces drawn. */
const [TRAILED, EXPLAINED] = [40, 6];
const TRAIL_POINTS = 50;
const SECONDS_PER_POINT = 0.15;
const SECONDS_BETWEEN_CHOICES = 0.5;
/** An arrow is at most this many of the animal's radii long, and half that for a force of this many metres a second. */
const [LONGEST_ARROW, HALF_FORCE] = [6, 0.5];
const WEAKEST_FORCE = 0.01;
const TRAIL = { colour: [1, 1, 1], pixels: 2, opacity: 0.75, tailOpacity: 0 } as const;
const PALETTE = ["#ffd23f", "#4cc9f0", "#ff6b6b", "#80ed99", "#c77dff", "#ff9f1c", "#f15bb5", "#00f5d4", "#9bb1ff"];

interface Subject {
  readonly watch: AnimalWatch;
  readonly trail: Vector[];
  markedAt: number;
}

/** The trails of the animals near the camera, and an arrow for each behaviour that steers the nearest. */
export const showSteering: OverlayMaker = ({ island, view }, player) => {
  const ribbons = new Ribbons(view, TRAILED * (TRAIL_POINTS + 3) + EXPLAINED * 33 * 8);
  const colours = new Map<string, string>();
  let subjects = new Map<number, Subject>();
  let chosenAt = -Infinity;
  element("steering").hidden = false;

  function colourOf(behaviour: string): string {
    const colour = colours.get(behaviour) ?? PALETTE[colours.size % PALETTE.length];
    colours.set(behaviour, colour);
    return colour;
  }

  /** The followed animal first, and then the nearest. */
  function choose(): void {
    const { pose, mode } = player;
    const ranged = island.animals().map(({ id, x, y, z }) => ({
      id,
      range: id === mode.subject ? 0 : Math.hypot(x - pose.x, y - pose.y, z - pose.z),
    }));
    const nearest = ranged.sort((a, b) => a.range - b.range).slice(0, TRAILED);
    const before = subjects;
    subjects = new Map(
      nearest.map(({ id }) => [id, before.get(id) ?? { watch: island.watchAnimal(id), trail: [], markedAt: -1 }]),
    );
    for (const [id, { watch }] of before) if (!subjects.has(id)) watch.remove();
    chosenAt = performance.now();
    describe(subjects.values().next().value?.watch.read());
  }

  function describe(animal: AnimalState | undefined): void {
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
      if (strength < WEAKEST_FORCE) continue;
      const scale = (LONGEST_ARROW * radius) / (strength + HALF_FORCE);
      const along = (share: number): Vector => ({
        x: from.x + share * scale * x,
        y: from.y + share * scale * y,
        z: from.z + share * scale * z,
      });
      const stroke = {
        colour: Color3.FromHexString(colourOf(behaviour)).asArray() as Colour,
        opacity: 1,
        tailOpacity: 1,
      };
      ribbons.add([from, along(0.86)], { ...stroke, pixels: 3 });
      ribbons.add([along(0.85), along(1)], { ...stroke, pixels: 0, tailPixels: 11 });
    }
  }

  return {
    update(): void {
      const isStale = performance.now() - chosenAt > 1000 * SECONDS_BETWEEN_CHOICES;
      const [first] = subjects.keys();
      if (isStale || (player.mode.subject ?? first) !== first) choose();
      ribbons.begin(player.pose);
      for (const [rank, subject] of [...subjects.values()].entries()) {
        const animal = subject.watch.read();
        if (!animal) continue;
        const middle = middleOf(island, animal);
        if (island.time - subject.markedAt >= SECONDS_PER_POINT) {
          subject.markedAt = island.time;
          if (subject.trail.push(middle) > TRAIL_POINTS) subject.trail.shift();
        }
        ribbons.add([...subject.trail, middle], TRAIL);
        if (rank < (player.mode.subject === undefined ? EXPLAINED : 1)) drawForces(middle, animal);
      }
      ribbons.end();
    },
    dispose(): void {
      element("steering").hidden = true;
      for (const { watch } of subjects.values()) watch.remove();
      ribbons.dispose();
    },
  };
};
