import { SkerryError } from "skerry";
import type { GameContext } from "../modes/mode.js";
import type { Player } from "../player.js";
import type { HudButtons } from "./buttons.js";
import { showMessage } from "./notice.js";

const TIME_LAPSE_YEARS_PER_MINUTE = 120;
const DAY_HOURS_PER_MINUTE = 12;
/** The strength of rain that the Rain button turns on, if the level sets none. */
const DEFAULT_RAIN = 0.4;
const ANIMALS = [
  { species: "gull", key: "Digit1", plural: "gulls" },
  { species: "fish", key: "Digit2", plural: "fish" },
  { species: "goat", key: "Digit3", plural: "goats" },
];

/** Binds the buttons and keys that change the camera mode, act on the island, or change how time passes. */
export function connectActions({ island, view }: GameContext, player: Player, buttons: HudButtons): void {
  function spawn(species: string, plural: string): void {
    try {
      showMessage(`Added ${island.spawn(species, player.aimPoint()).length} ${plural}.`);
    } catch (error) {
      if (!(error instanceof SkerryError)) throw error;
      showMessage(error.message);
    }
  }

  buttons.bindAction("mode", "KeyF", () => player.switchMode());
  buttons.bindAction("follow", "KeyV", () => {
    if (!player.followAnimal()) showMessage("There is no animal to follow. Add some with 1, 2 or 3.");
  });
  for (const { species, key, plural } of ANIMALS) buttons.bindAction(species, key, () => spawn(species, plural));
  buttons.bindAction("ignite", "KeyQ", () => {
    const { x, z } = player.aimPoint();
    showMessage(
      island.ignite(x, z)
        ? "A fire is lit. Water puts it out."
        : "Nothing there will burn. Aim at dry grass or forest.",
    );
  });
  buttons.bindAction("pour", "KeyE", () => {
    const { x, z } = player.aimPoint();
    showMessage(island.pour(x, z) ? "" : "That is water already. Aim at land.");
  });
  const rain = island.level.elements.rain || DEFAULT_RAIN;
  buttons.bindToggle("rain", "KeyR", island.rain > 0, (on) => Object.assign(island, { rain: on ? rain : 0 }));
  buttons.bindToggle("pause", "KeyP", false, (paused) => Object.assign(view, { paused }));
  buttons.bindToggle("day", "KeyN", false, (on) =>
    Object.assign(view, { hoursPerMinute: on ? DAY_HOURS_PER_MINUTE : 0 }),
  );
  buttons.bindToggle("time-lapse", "KeyT", false, (on) => {
    island.yearsPerMinute = on ? TIME_LAPSE_YEARS_PER_MINUTE : island.level.forest.yearsPerMinute;
  });
}
