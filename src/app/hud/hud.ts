import { SkerryError } from "skerry";
import { addressWith } from "../address.js";
import { LEVELS } from "../levels.js";
import type { Surroundings } from "../modes/mode.js";
import type { Overlay } from "../overlays/overlay.js";
import { OVERLAYS } from "../overlays/overlays.js";
import { element } from "../page.js";
import type { Player } from "../player.js";
import { VIEWPOINTS } from "../viewpoints.js";
import { createMinimap } from "./minimap.js";
import { hint, say } from "./notice.js";

const TIME_LAPSE_YEARS_PER_MINUTE = 120;
const SHOWER = 0.4;
const ANIMALS = [
  { species: "gull", key: "Digit1", plural: "gulls" },
  { species: "fish", key: "Digit2", plural: "fish" },
  { species: "goat", key: "Digit3", plural: "goats" },
];

/** Connects the buttons and their keys to the island. A level from the player's own files has no name. Returns what to do each frame. */
export function createHud(
  surroundings: Surroundings,
  player: Player,
  overlays: readonly string[],
  levelName?: string,
): () => void {
  const { island, view, controls } = surroundings;
  const shown = new Map<string, Overlay>();
  const drawMinimap = createMinimap(element("minimap"), island);

  const hour = element<HTMLInputElement>("hour");
  let shownMode = player.mode;

  function action(id: string, key: string | undefined, run: () => void): void {
    if (key) controls.onPress(key, run);
    element(id).onclick = ({ detail }) => {
      run();
      // After a click with the mouse, Space should jump and not press the button again.
      if (detail > 0) element("scene").focus();
    };
  }

  function toggle(id: string, key: string, set: (on: boolean) => void, isOn = false): void {
    element(id).ariaPressed = String(isOn);
    if (isOn) set(true);
    action(id, key, () => {
      element(id).ariaPressed = String(element(id).ariaPressed !== "true");
      set(element(id).ariaPressed === "true");
    });
  }

  function showMode(): void {
    shownMode = player.mode;
    hour.valueAsNumber = view.timeOfDay;
    element("mode-name").textContent = player.mode.name;
    hint(player.mode.hint);
  }

  function spawn(species: string, plural: string): void {
    try {
      say(`Added ${island.spawn(species, player.aim()).length} ${plural}.`);
    } catch (error) {
      if (!(error instanceof SkerryError)) throw error;
      say(error.message);
    }
  }

  async function share(): Promise<void> {
    const link = addressWith({
      level: levelName,
      overlay: [...shown.keys()].join() || undefined,
      seed: String(island.level.seed),
      time: String(view.timeOfDay),
    });
    try {
      await navigator.clipboard.writeText(link);
      say("The link is copied.");
    } catch {
      say(link);
    }
  }

  action("mode", "KeyF", () => {
    player.switchMode();
    showMode();
  });
  action("follow", "KeyV", () => {
    if (!player.followAnimal()) say("There is no animal to follow. Add some with 1, 2 or 3.");
  });
  for (const { species, key, plural } of ANIMALS) action(species, key, () => spawn(species, plural));
  action("ignite", "KeyQ", () => {
    const { x, z } = player.aim();
    say(
      island.ignite(x, z)
        ? "A fire is lit. Put it out with E."
        : "Nothing there will burn. Aim at dry grass or forest.",
    );
  });
  action("pour", "KeyE", () => {
    const { x, z } = player.aim();
    say(island.pour(x, z) ? "" : "That is water already. Aim at land.");
  });
  const shower = island.level.elements.rain || SHOWER;
  toggle("rain", "KeyR", (on) => Object.assign(island, { rain: on ? shower : 0 }), island.rain > 0);
  toggle("pause", "KeyP", (on) => Object.assign(view, { paused: on }));
  toggle("time-lapse", "KeyT", (on) => {
    island.yearsPerMinute = on ? TIME_LAPSE_YEARS_PER_MINUTE : island.level.forest.yearsPerMinute;
  });
  for (const [name, { key, show }] of OVERLAYS) {
    const set = (on: boolean): void => {
      shown.get(name)?.dispose();
      if (on) shown.set(name, show(surroundings, player));
      else shown.delete(name);
    };
    toggle(`${name}-overlay`, key, set, overlays.includes(name));
  }
  view.root.onDisposeObservable.add(() => {
    for (const overlay of shown.values()) overlay.dispose();
  });
  action("new-seed", undefined, () => location.assign(addressWith({ seed: Math.random().toString(36).slice(2, 8) })));
  action("open", undefined, () => element("files").click());
  action("swarms", undefined, () => location.assign("swarm.html"));
  action("share", undefined, share);

  hour.oninput = () => Object.assign(view, { timeOfDay: hour.valueAsNumber });

  const picker = element<HTMLSelectElement>("level");
  picker.replaceChildren(...[...LEVELS.keys()].map((name) => new Option(name, name, false, name === levelName)));
  if (levelName === undefined) picker.add(new Option(island.level.name, "", false, true));
  // No link could bring back a file from the player's disk.
  for (const id of ["new-seed", "share"]) element(id).hidden = levelName === undefined;
  picker.onchange = () =>
    location.assign(addressWith({ level: picker.value, seed: undefined, view: undefined, overlay: undefined }));

  const views = element<HTMLSelectElement>("view");
  views.replaceChildren(new Option("Go to", ""), ...[...VIEWPOINTS.keys()].map((name) => new Option(name)));
  views.onchange = () => {
    const viewpoint = VIEWPOINTS.get(views.value);
    if (viewpoint) player.lookFrom(viewpoint);
    showMode();
  };

  element("hud").hidden = false;
  showMode();
  return () => {
    drawMinimap(player.pose);
    for (const overlay of shown.values()) overlay.update();
    if (shownMode !== player.mode) showMode();
  };
}
