import { afterAll, beforeAll, test } from "vitest";
import { findChrome, launchChrome, NO_CHROME, serveSite } from "./browser.js";

/** Serves some pages to a browser for one test file. Without a browser its tests are skipped, except under CI. */
export function browserSuite(name, pages) {
  const suite = { test, browser: undefined, url: undefined, folder: undefined };
  if (!findChrome() && !process.env.CI) {
    console.warn(`Skipping the ${name} browser tests. ${NO_CHROME}`);
    return { ...suite, test: test.skip };
  }
  let site;
  beforeAll(async () => {
    suite.browser = await launchChrome();
    site = await serveSite(name, pages);
    Object.assign(suite, { url: site.url, folder: site.folder });
  });
  afterAll(() => Promise.all([suite.browser?.close(), site?.close()]));
  return suite;
}
