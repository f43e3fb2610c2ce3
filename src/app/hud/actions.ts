import { SkerryError } from "skerry";
import type { Surroundings } from "../modes/mode.js";
import type { Player } from "../player.js";
import type { Buttons } from "./buttons.js";
import { say } from "./notice.js";

const TIME_LAPSE_YEARS_PER_MINUTE = 120;
const DAY_HOURS_PER_MINUTE = 12;
const SHOWER = 0.4;
const ANIMALS = [
  { species: "gull", key: "Digit1", plural: "gulls" },
  { species: "fish", key: "Digit2", plural: "fish" },
  { species: "goat", key: "Digit3", plural: "goats" },
];

/** What a player can do to the island, and to its clocks. */
export function connectActions({ island, view }: Surroundings, player: Player, buttons: Buttons): void {
  function spawn(species: string, plural: string): void {
    try {
      say(`Added ${island.spawn(species, player.aim()).length} ${plural}.`);
    } catch (error) {
      if (!(error instanceof SkerryError)) throw error;
      say(error.message);
    }
  }

  buttons.action("mode", "KeyF", () => player.switchMode());
  buttons.action("follow", "KeyV", () => {
    if (!player.followAnimal()) say("There is no animal to follow. Add some with 1, 2 or 3.");
  });
  for (const { species, key, plural } of ANIMALS) buttons.action(species, key, () => spawn(species, plural));
  buttons.action("ignite", "KeyQ", () => {
    const { x, z } = player.aim();
    say(
      island.ignite(x, z)
        ? "A fire is lit. Water puts it out."
        : "Nothing there will burn. Aim at dry grass or forest.",
    );
  });
  buttons.action("pour", "KeyE", () => {
    const { x, z } = player.aim();
    say(island.pour(x, z) ? "" : "That is water already. Aim at land.");
  });
  const shower = island.level.elements.rain || SHOWER;
  buttons.toggle("rain", "KeyR", island.rain > 0, (on) => Object.assign(island, { rain: on ? shower : 0 }));
  buttons.toggle("pause", "KeyP", false, (paused) => Object.assign(view, { paused }));
  buttons.toggle("day", "KeyN", false, (on) => Object.assign(view, { hoursPerMinute: on ? DAY_HOURS_PER_MINUTE : 0 }));
  buttons.toggle("time-lapse", "KeyT", false, (on) => {
    island.yearsPerMinute = on ? TIME_LAPSE_YEARS_PER_MINUTE : island.level.forest.yearsPerMinute;
  });
}
