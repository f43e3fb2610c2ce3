import { findChrome, launchChrome, NO_CHROME, openPage, serveSite } from "../support/browser.js";
import { median, type Row } from "./report.js";

const ROUNDS = 5;

/** Runs in the page. A chain of messages stands for the game's frames, and its longest gap is the longest stall. */
async function timeCalls(seed) {
  const times = {};
  async function time(name, call) {
    const { port1, port2 } = new MessageChannel();
    const began = performance.now();
    let [last, stall] = [began, 0];
    const beat = () => {
      stall = Math.max(stall, performance.now() - last);
      last = performance.now();
    };
    port1.onmessage = () => setTimeout(() => port2.postMessage(beat()));
    port2.postMessage(0);
    const result = await call();
    beat();
    port1.close();
    times[name] = { total: last - began, stall };
    return result;
  }
  const island = await time("createIsland", () => window.createIsland({ seed }));
  island.advance(10);
  const bytes = await time("saveAsync", () => island.saveAsync());
  await time("loadIsland", () => window.loadIsland(bytes));
  await time("save", () => island.save());
  return times;
}

/** The default island in Chromium, on a fresh page for each seed. */
export async function benchSaves(): Promise<Row[]> {
  if (!findChrome()) return [{ name: `Skipped. ${NO_CHROME}`, value: Number.NaN, unit: "" }];
  const [site, browser] = await Promise.all([serveSite("saves", ["tests/browser/saves/index.html"]), launchChrome()]);
  const rounds = [];
  for (let seed = 0; seed < ROUNDS; seed++) {
    const { page } = await openPage(browser, `${site.url}tests/browser/saves/`);
    rounds.push(await page.evaluate(timeCalls, seed));
    await page.close();
  }
  await Promise.all([browser.close(), site.close()]);
  return Object.keys(rounds[0]).flatMap((name) => [
    { name, value: median(rounds.map((round) => round[name].total)), unit: "ms" },
    { name: "  longest stall of the page", value: median(rounds.map((round) => round[name].stall)), unit: "ms" },
  ]);
}
