import { createIsland } from "skerry";
import { Client, type Message } from "./client.js";

const SIZE = 384;
/** Milliseconds between each client's frames, and the most that a message takes. */
const FRAMES = [16, 90];
const LAG = 250;

// This stands for the network. A WebSocket would carry the same text.
function broadcast(message: Message): void {
  const text = JSON.stringify(message);
  for (const client of clients) setTimeout(() => client.receive(JSON.parse(text)), LAG * Math.random());
}

const islands = await Promise.all(FRAMES.map(() => createIsland({ seed: "lockstep", terrain: { size: SIZE } })));
const clients = islands.map((island, player) => new Client(island, player, FRAMES.length, broadcast));
const began = performance.now();

for (const [player, client] of clients.entries()) {
  const [canvas, output] = [document.querySelectorAll("canvas")[player], document.querySelectorAll("output")[player]];
  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  const map = new ImageData(new Uint8ClampedArray(client.island.map({ size: SIZE }).pixels), SIZE);
  canvas.onclick = ({ offsetX, offsetY }) =>
    client.clicks.push({
      x: SIZE * (offsetX / canvas.clientWidth - 0.5),
      z: SIZE * (0.5 - offsetY / canvas.clientHeight),
    });

  setInterval(() => {
    client.catchUp((performance.now() - began) / 1000);
    pen.putImageData(map, 0, 0);
    for (const [things, side, colour] of [
      [client.island.fires(), 9, "#ff7a1a"],
      [client.island.animals(), 2, "#fff"],
    ] as const) {
      pen.fillStyle = colour;
      for (const { x, z } of things) pen.fillRect(SIZE / 2 + x - side / 2, SIZE / 2 - z - side / 2, side, side);
    }
    const second = Math.min(...clients.map(({ checksums }) => checksums.length));
    output.value = `After ${second} s, the checksum is ${client.checksums[second - 1] ?? "still to come"}.`;
  }, FRAMES[player]);
}

Object.assign(window, { clients });
