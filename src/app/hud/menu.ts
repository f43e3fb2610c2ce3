import { isQuality, QUALITIES, urlWith } from "../address.js";
import { download, toFileName } from "../download.js";
import { LEVELS } from "../levels.js";
import type { GameContext } from "../modes/mode.js";
import { describeError, element } from "../page.js";
import type { Player } from "../player.js";
import { savePreference } from "../preferences.js";
import { VIEWPOINTS } from "../views/viewpoints.js";
import type { HudButtons } from "./buttons.js";
import { showMessage } from "./notice.js";

/** Where the island's level came from, and how to open that level in the editor. */
export interface LevelSource {
  /** The `level` URL parameter that loads it. A level from the user's own files has none. */
  readonly levelName?: string;
  edit(): void;
}

interface MenuOptions {
  readonly player: Player;
  readonly buttons: HudButtons;
  readonly levelSource: LevelSource;
  /** The debug overlays that are on, by name. */
  readonly overlays: ReadonlyMap<string, unknown>;
}

/** Binds the menu: level, viewpoint, hour, quality, seed, link and files. Returns a per-frame update. */
export function connectMenu(
  { island, view, controls }: GameContext,
  { player, buttons, levelSource: { levelName, edit }, overlays }: MenuOptions,
): () => void {
  const [menu, hour, quality] = [
    element<HTMLDetailsElement>("menu"),
    element<HTMLInputElement>("hour"),
    element<HTMLSelectElement>("quality"),
  ];

  async function copyLink(): Promise<void> {
    const overlay = [...overlays.keys()].join() || undefined;
    const link = urlWith({
      level: levelName,
      overlay,
      edit: undefined,
      seed: String(island.level.seed),
      time: view.timeOfDay.toFixed(1),
    });
    try {
      await navigator.clipboard.writeText(link);
      showMessage("The link is copied.");
    } catch {
      // The clipboard is forbidden to most embedded pages, and is missing without HTTPS.
      showMessage(`Copy this link:\n${link}`);
    }
  }

  async function downloadSave(): Promise<void> {
    const button = element<HTMLButtonElement>("save");
    button.disabled = true;
    try {
      download(`${toFileName(island.level.name)}.skerry`, await island.saveAsync(), showMessage);
    } catch (error) {
      showMessage(describeError(error));
    } finally {
      button.disabled = false;
    }
  }

  controls.onPress("KeyH", () => {
    menu.open = !menu.open;
    if (menu.open) document.exitPointerLock?.();
  });
  buttons.bindAction("new-seed", undefined, () =>
    location.assign(urlWith({ seed: Math.random().toString(36).slice(2, 8) })),
  );
  buttons.bindAction("open", undefined, () => element("files").click());
  buttons.bindAction("save", undefined, downloadSave);
  buttons.bindAction("edit", "KeyL", edit);
  buttons.bindAction("swarms", undefined, () => location.assign("swarm.html"));
  buttons.bindAction("share", undefined, copyLink);
  // Both buttons work through a URL, and no URL can load a file from the user's disk.
  for (const id of ["new-seed", "share"]) element(id).hidden = levelName === undefined;

  const levels = [...LEVELS.keys()].map((name) => new Option(name, name, false, name === levelName));
  if (!LEVELS.has(levelName ?? "")) levels.push(new Option(island.level.name, "", false, true));
  buttons.bindSelect("level", levels, (level) =>
    location.assign(urlWith({ level, seed: undefined, view: undefined, overlay: undefined, edit: undefined })),
  );
  buttons.bindSelect(
    "view",
    [new Option("", ""), ...[...VIEWPOINTS.keys()].map((name) => new Option(name))],
    (name) => {
      const viewpoint = VIEWPOINTS.get(name);
      if (viewpoint) player.lookFrom(viewpoint);
    },
  );
  buttons.bindSelect(
    "quality",
    QUALITIES.map((name) => new Option(name)),
    (name) => {
      if (isQuality(name)) view.quality = name;
      savePreference("quality", name);
    },
  );
  hour.oninput = () => Object.assign(view, { timeOfDay: hour.valueAsNumber });

  return () => {
    if (!menu.open) return;
    if (Math.abs(hour.valueAsNumber - view.timeOfDay) >= 0.1) hour.valueAsNumber = view.timeOfDay;
    if (quality.value !== view.quality) quality.value = view.quality;
  };
}
