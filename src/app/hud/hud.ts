import type { GameContext } from "../modes/mode.js";
import type { Overlay } from "../overlays/overlay.js";
import { OVERLAYS } from "../overlays/overlays.js";
import { element } from "../page.js";
import type { Player } from "../player.js";
import type { Sound } from "../sound/sound.js";
import { connectActions } from "./actions.js";
import { HudButtons } from "./buttons.js";
import { connectMenu, type LevelSource } from "./menu.js";
import { createMinimap } from "./minimap.js";
import { showHint } from "./notice.js";

export interface HudOptions {
  readonly player: Player;
  readonly sound: Sound;
  /** The names of the debug overlays to show at the start. */
  readonly overlays: readonly string[];
  /** Where the level was loaded from, for the menu's link and its Edit button. */
  readonly levelSource: LevelSource;
}

/** Sets up the buttons, the menu, the minimap and the debug overlays. Returns a per-frame update. */
export function createHud(context: GameContext, { player, sound, overlays, levelSource }: HudOptions): () => void {
  const { island, view, controls } = context;
  const buttons = new HudButtons(controls);
  const activeOverlays = new Map<string, Overlay>();
  const drawMinimap = createMinimap(element("minimap"), island);
  let shownMode: Player["mode"] | undefined;

  connectActions(context, player, buttons);
  const updateMenu = connectMenu(context, { player, buttons, levelSource, overlays: activeOverlays });
  buttons.bindToggle("sound", "KeyM", sound.isOn, (isOn) => Object.assign(sound, { isOn }));
  for (const [name, { key, create }] of OVERLAYS) {
    const setOverlay = (on: boolean): void => {
      activeOverlays.get(name)?.dispose();
      if (on) activeOverlays.set(name, create(context, player));
      else activeOverlays.delete(name);
    };
    buttons.bindToggle(`${name}-overlay`, key, overlays.includes(name), setOverlay);
    setOverlay(overlays.includes(name));
  }
  view.root.onDisposeObservable.add(() => {
    for (const overlay of activeOverlays.values()) overlay.dispose();
  });

  /** Shows the name and the controls of the camera mode, such as walking or flying, when it changes. */
  function showMode(): void {
    if (shownMode === player.mode) return;
    shownMode = player.mode;
    element("mode-name").textContent = shownMode.name;
    showHint(document.body.classList.contains("touch") ? (shownMode.touchHint ?? "") : shownMode.hint);
  }

  buttons.afterAction = showMode;
  element("hud").hidden = false;
  showMode();
  return () => {
    drawMinimap(player.pose);
    for (const overlay of activeOverlays.values()) overlay.update();
    updateMenu();
    showMode();
  };
}
