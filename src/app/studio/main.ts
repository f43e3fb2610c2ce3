import type { Ray } from "@babylonjs/core/Culling/ray.js";
import { createSwarm, type Swarm } from "skerry/swarm";
import { createEngine } from "../engine.js";
import { hint, say } from "../hud/notice.js";
import { describeError, download, element, onFiles } from "../page.js";
import { DEFAULT_GRAMMAR, readStudioAddress } from "./address.js";
import { GRAMMARS, swarmFromFile, swarmNamed } from "./files.js";
import { listTools, REMOVE, showCensus } from "./panel.js";
import { Stage } from "./stage.js";
import { Studio } from "./studio.js";

declare global {
  interface Window {
    /** For the console and for tests. */
    studio: Studio;
  }
}

const address = readStudioAddress(location.search);
const picker = element<HTMLSelectElement>("grammar");
let seed = address.seed;

function start(): void {
  const engine = createEngine();
  const stage = new Stage(engine);
  const studio = new Studio(stage);
  window.studio = studio;

  /** A fault pauses the swarm, which is left as it was. */
  function attempt(work: () => unknown): void {
    try {
      work();
    } catch (error) {
      studio.pace = "paused";
      say(describeError(error));
    }
  }

  function show(swarm: Swarm): void {
    studio.show(swarm);
    seed = swarm.seed;
    listTools(studio);
    hint("Drag to swing round · Scroll to move in · Right-drag to pan");
  }

  function restart(): void {
    show(createSwarm(studio.grammar, { seed }));
  }

  function click(ray: Ray): void {
    const tool = element<HTMLSelectElement>("tool").value;
    if (studio.isFarm) {
      const kept = studio.variantAt(ray);
      if (kept) show(createSwarm(kept, { seed }));
    } else if (tool === REMOVE && !studio.removeAt(ray)) say("There is no actor there.");
    else if (tool && tool !== REMOVE && !studio.addAt(ray, tool)) say("Click on the ground.");
  }

  const actions: Record<string, { key?: string; run(): void }> = {
    pause: { key: "KeyP", run: () => studio.play(studio.pace === "paused" ? "playing" : "paused") },
    step: {
      key: "KeyN",
      run(): void {
        studio.play("paused");
        studio.step();
      },
    },
    finish: { key: "KeyE", run: () => studio.play("hurrying") },
    restart: { key: "KeyR", run: restart },
    breed: {
      key: "KeyB",
      run(): void {
        studio.breed(seed);
        listTools(studio);
        hint("The parent is in the middle. Click the one to keep.");
      },
    },
    "new-seed": {
      run(): void {
        seed = Math.random().toString(36).slice(2, 8);
        restart();
      },
    },
    open: { run: () => element("files").click() },
    download: { run: () => download("grammar.json", JSON.stringify(studio.grammar, null, 2)) },
    save: { run: () => download("save.json", studio.swarm.save()) },
    island: { run: () => location.assign("./") },
  };
  for (const [id, { run }] of Object.entries(actions)) element(id).onclick = () => attempt(run);
  addEventListener("keydown", ({ code, ctrlKey, metaKey, altKey, target }) => {
    const action = Object.values(actions).find(({ key }) => key === code);
    if (action && !ctrlKey && !metaKey && !altKey && !(target instanceof HTMLSelectElement)) attempt(action.run);
  });
  stage.onClick((ray) => attempt(() => click(ray)));
  onFiles(([file]) => swarmFromFile(file, seed).then(show, (error) => say(describeError(error))));

  picker.replaceChildren(...[...GRAMMARS.keys()].map((name) => new Option(name)));
  picker.onchange = () => {
    show(swarmNamed(picker.value, seed));
    element("scene").focus();
  };
  const wanted = address.grammar;
  picker.value = GRAMMARS.has(wanted) ? wanted : DEFAULT_GRAMMAR;
  show(swarmNamed(picker.value, seed));
  if (wanted !== picker.value) say(`There is no grammar called "${wanted}".`);

  stage.scene.onBeforeRenderObservable.add(() => {
    attempt(() => studio.advance(engine.getDeltaTime() / 1000));
    attempt(() => studio.draw() && showCensus(studio));
    element("pause").ariaPressed = String(studio.pace === "paused");
  });
  engine.runRenderLoop(() => stage.scene.render());
}

try {
  start();
} catch (error) {
  element("message").textContent = describeError(error);
}
