import { readFileSync } from "node:fs";

/** Operates the editor in a page, as a designer would. */
export function editorDriver(page) {
  page.setDefaultTimeout(45_000);
  const driver = {
    click: (name) => page.getByRole("button", { name, exact: true }).click(),
    async drag(...points) {
      await page.mouse.move(...points[0]);
      await page.mouse.down();
      for (const point of points.slice(1)) await page.mouse.move(...point);
      await page.mouse.up();
    },
    /** Waits for the island. Rendering is in software, so this also cuts the resolution and the frame rate. */
    async ready() {
      await page.evaluate(async () => {
        await window.skerry.ready;
        const engine = window.skerry.view.root.getEngine();
        engine.setHardwareScalingLevel(10);
        engine.maxFPS = 1;
      });
    },
    upToDate: () => page.locator("#status", { hasText: "Up to date." }).waitFor(),
    checksum: () => page.evaluate(() => window.skerry.island.checksum()),
    async download(name) {
      const [download] = await Promise.all([page.waitForEvent("download"), driver.click(name)]);
      return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
    },
    drop: (files) =>
      page.evaluate(
        (files) => {
          const dataTransfer = new DataTransfer();
          for (const [name, bytes] of files) dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
          dispatchEvent(new DragEvent("drop", { dataTransfer }));
          return window.skerry.ready.catch(() => {});
        },
        Object.entries(files).map(([name, contents]) => [name, [...Buffer.from(contents)]]),
      ),
  };
  return driver;
}
