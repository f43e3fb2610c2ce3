import { afterAll, beforeAll, test } from "vitest";
import { findChrome, launchChrome, NO_CHROME, serveSite } from "./browser.js";

/** Starts a browser for one test file, and serves it any pages that are named. Without a browser its tests are skipped, except under CI. */
export function browserSuite(name, pages, alias) {
  const suite = { test, browser: undefined, url: undefined, folder: undefined };
  if (!findChrome() && !process.env.CI) {
    console.warn(`Skipping browser tests. ${NO_CHROME}`);
    return { ...suite, test: test.skip };
  }
  let site;
  beforeAll(async () => {
    suite.browser = await launchChrome();
    if (!pages) return;
    site = await serveSite(name, pages, alias);
    Object.assign(suite, { url: site.url, folder: site.folder });
  });
  afterAll(() => Promise.all([suite.browser?.close(), site?.close()]));
  return suite;
}
