import type { Ray } from "@babylonjs/core/Culling/ray.js";
import { createSwarm, type Swarm } from "skerry/swarm";
import { download } from "../download.js";
import { createEngine } from "../engine.js";
import { showHint, showMessage } from "../hud/notice.js";
import { describeError, element, onFilesOpened } from "../page.js";
import { DEFAULT_GRAMMAR, parseStudioUrlOptions } from "./address.js";
import { createShippedSwarm, GRAMMARS, swarmFromFile } from "./files.js";
import { REMOVE_TOOL, refreshToolMenu, showActorCounts } from "./panel.js";
import { Studio } from "./studio.js";
import { Viewport } from "./viewport.js";

// The "studio" is a page that previews swarm grammars: rules for boids that build plants or terrain. A swarm is one
// run of a grammar, and its actors are the boids and what they have built.

declare global {
  interface Window {
    /** For the console and for tests. */
    studio: Studio;
  }
}

const options = parseStudioUrlOptions(location.search);
const picker = element<HTMLSelectElement>("grammar");
let seed = options.seed;

function start(): void {
  const engine = createEngine();
  const viewport = new Viewport(engine);
  const studio = new Studio(viewport);
  window.studio = studio;

  /** An error pauses the swarm, which keeps its state, and is shown to the user. */
  function runOrPause(work: () => unknown): void {
    try {
      work();
    } catch (error) {
      studio.playback = "paused";
      showMessage(describeError(error));
    }
  }

  function show(swarm: Swarm): void {
    studio.show(swarm);
    seed = swarm.seed;
    refreshToolMenu(studio);
    showHint("Drag to swing round · Scroll to move in · Right-drag to pan");
  }

  function restart(): void {
    show(createSwarm(studio.grammar, { seed }));
  }

  /** While mutations of the grammar are shown ("breeding"), a click keeps one. Otherwise it applies the chosen tool. */
  function onClick(ray: Ray): void {
    const tool = element<HTMLSelectElement>("tool").value;
    if (studio.isBreeding) {
      const variant = studio.variantAt(ray);
      if (variant) show(createSwarm(variant, { seed }));
    } else if (tool === REMOVE_TOOL && !studio.removeAt(ray)) showMessage("There is no actor there.");
    else if (tool && tool !== REMOVE_TOOL && !studio.addAt(ray, tool)) showMessage("Click on the ground.");
  }

  const actions: Record<string, { key?: string; run(): void }> = {
    pause: { key: "KeyP", run: () => studio.setPlayback(studio.playback === "paused" ? "playing" : "paused") },
    step: {
      key: "KeyN",
      run(): void {
        studio.setPlayback("paused");
        studio.step();
      },
    },
    finish: { key: "KeyE", run: () => studio.setPlayback("fastForward") },
    restart: { key: "KeyR", run: restart },
    breed: {
      key: "KeyB",
      run(): void {
        studio.breed(seed);
        refreshToolMenu(studio);
        showHint("The parent is in the middle. Click the one to keep.");
      },
    },
    "new-seed": {
      run(): void {
        seed = Math.random().toString(36).slice(2, 8);
        restart();
      },
    },
    open: { run: () => element("files").click() },
    download: { run: () => download("grammar.json", JSON.stringify(studio.grammar, null, 2), showMessage) },
    save: { run: () => download("save.json", studio.swarm.save(), showMessage) },
    island: { run: () => location.assign("./") },
  };
  for (const [id, { run }] of Object.entries(actions)) element(id).onclick = () => runOrPause(run);
  addEventListener("keydown", ({ code, ctrlKey, metaKey, altKey, target }) => {
    const action = Object.values(actions).find(({ key }) => key === code);
    if (action && !ctrlKey && !metaKey && !altKey && !(target instanceof HTMLSelectElement)) runOrPause(action.run);
  });
  viewport.onClick((ray) => runOrPause(() => onClick(ray)));
  onFilesOpened(([file]) => swarmFromFile(file, seed).then(show, (error) => showMessage(describeError(error))));

  picker.replaceChildren(...[...GRAMMARS.keys()].map((name) => new Option(name)));
  picker.onchange = () => {
    show(createShippedSwarm(picker.value, seed));
    element("scene").focus();
  };
  const requested = options.grammar;
  picker.value = GRAMMARS.has(requested) ? requested : DEFAULT_GRAMMAR;
  show(createShippedSwarm(picker.value, seed));
  if (requested !== picker.value) showMessage(`There is no grammar called "${requested}".`);

  viewport.scene.onBeforeRenderObservable.add(() => {
    runOrPause(() => studio.advance(engine.getDeltaTime() / 1000));
    runOrPause(() => studio.draw() && showActorCounts(studio));
    element("pause").ariaPressed = String(studio.playback === "paused");
  });
  engine.runRenderLoop(() => viewport.scene.render());
}

try {
  start();
} catch (error) {
  element("message").textContent = describeError(error);
}
