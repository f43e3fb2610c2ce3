import { addressWith, isQuality, QUALITIES } from "../address.js";
import { LEVELS } from "../levels.js";
import type { Surroundings } from "../modes/mode.js";
import { download, element, fileNameOf } from "../page.js";
import type { Player } from "../player.js";
import { remember } from "../preferences.js";
import { VIEWPOINTS } from "../views/viewpoints.js";
import type { Buttons } from "./buttons.js";
import { say } from "./notice.js";

/** Where the island came from, and the way to edit that. */
export interface Origin {
  /** A level from the player's own files has none. */
  readonly levelName?: string;
  edit(): void;
}

interface MenuOptions {
  readonly player: Player;
  readonly buttons: Buttons;
  readonly origin: Origin;
  /** Those that are shown, by name. */
  readonly overlays: ReadonlyMap<string, unknown>;
}

/** The level, the view, the hour and the quality. Returns what to do each frame. */
export function connectMenu(
  { island, view, controls }: Surroundings,
  { player, buttons, origin: { levelName, edit }, overlays }: MenuOptions,
): () => void {
  const [menu, hour, quality] = [
    element<HTMLDetailsElement>("menu"),
    element<HTMLInputElement>("hour"),
    element<HTMLSelectElement>("quality"),
  ];

  async function share(): Promise<void> {
    const overlay = [...overlays.keys()].join() || undefined;
    const link = addressWith({
      level: levelName,
      overlay,
      edit: undefined,
      seed: String(island.level.seed),
      time: view.timeOfDay.toFixed(1),
    });
    try {
      await navigator.clipboard.writeText(link);
      say("The link is copied.");
    } catch {
      say(link);
    }
  }

  controls.onPress("KeyH", () => {
    menu.open = !menu.open;
    if (menu.open) document.exitPointerLock?.();
  });
  buttons.action("new-seed", undefined, () =>
    location.assign(addressWith({ seed: Math.random().toString(36).slice(2, 8) })),
  );
  buttons.action("open", undefined, () => element("files").click());
  buttons.action("save", undefined, () => download(`${fileNameOf(island.level.name)}.skerry`, island.save()));
  buttons.action("edit", "KeyL", edit);
  buttons.action("swarms", undefined, () => location.assign("swarm.html"));
  buttons.action("share", undefined, share);
  // No link could bring back a file from the player's disk.
  for (const id of ["new-seed", "share"]) element(id).hidden = levelName === undefined;

  const levels = [...LEVELS.keys()].map((name) => new Option(name, name, false, name === levelName));
  if (!LEVELS.has(levelName ?? "")) levels.push(new Option(island.level.name, "", false, true));
  buttons.choice("level", levels, (level) =>
    location.assign(addressWith({ level, seed: undefined, view: undefined, overlay: undefined, edit: undefined })),
  );
  buttons.choice("view", [new Option("", ""), ...[...VIEWPOINTS.keys()].map((name) => new Option(name))], (name) => {
    const viewpoint = VIEWPOINTS.get(name);
    if (viewpoint) player.lookFrom(viewpoint);
  });
  buttons.choice(
    "quality",
    QUALITIES.map((name) => new Option(name)),
    (name) => {
      if (isQuality(name)) view.quality = name;
      remember("quality", name);
    },
  );
  hour.oninput = () => Object.assign(view, { timeOfDay: hour.valueAsNumber });

  return () => {
    if (!menu.open) return;
    if (Math.abs(hour.valueAsNumber - view.timeOfDay) >= 0.1) hour.valueAsNumber = view.timeOfDay;
    if (quality.value !== view.quality) quality.value = view.quality;
  };
}
