import type { Surroundings } from "../modes/mode.js";
import type { Overlay } from "../overlays/overlay.js";
import { OVERLAYS } from "../overlays/overlays.js";
import { element } from "../page.js";
import type { Player } from "../player.js";
import type { Sound } from "../sound/sound.js";
import { connectActions } from "./actions.js";
import { Buttons } from "./buttons.js";
import { connectMenu, type Origin } from "./menu.js";
import { createMinimap } from "./minimap.js";
import { hint } from "./notice.js";

export interface HudOptions {
  readonly player: Player;
  readonly sound: Sound;
  readonly overlays: readonly string[];
  readonly origin: Origin;
}

/** Connects the buttons and their keys to the island. Returns what to do each frame. */
export function createHud(surroundings: Surroundings, { player, sound, overlays, origin }: HudOptions): () => void {
  const { island, view, controls } = surroundings;
  const buttons = new Buttons(controls);
  const shown = new Map<string, Overlay>();
  const drawMinimap = createMinimap(element("minimap"), island);
  let shownMode: Player["mode"] | undefined;

  connectActions(surroundings, player, buttons);
  const updateMenu = connectMenu(surroundings, { player, buttons, origin, overlays: shown });
  buttons.toggle("sound", "KeyM", sound.isOn, (isOn) => Object.assign(sound, { isOn }));
  for (const [name, { key, show }] of OVERLAYS) {
    const set = (on: boolean): void => {
      shown.get(name)?.dispose();
      if (on) shown.set(name, show(surroundings, player));
      else shown.delete(name);
    };
    buttons.toggle(`${name}-overlay`, key, overlays.includes(name), set);
    set(overlays.includes(name));
  }
  view.root.onDisposeObservable.add(() => {
    for (const overlay of shown.values()) overlay.dispose();
  });

  function showMode(): void {
    if (shownMode === player.mode) return;
    shownMode = player.mode;
    element("mode-name").textContent = shownMode.name;
    hint(document.body.classList.contains("touch") ? (shownMode.touchHint ?? "") : shownMode.hint);
  }

  buttons.afterEach = showMode;
  element("hud").hidden = false;
  showMode();
  return () => {
    drawMinimap(player.pose);
    for (const overlay of shown.values()) overlay.update();
    updateMenu();
    showMode();
  };
}
