import { join } from 'node:path';
import { serveSite, watchErrors } from '@splitplane/bench/browser';
import { decode } from 'fast-png';
import { expect } from 'vitest';

/**
 * What a project's page shows after two frames, in which it must log no error. The site is built with Vite, except that
 * a path under `unbundled/` gets the folder's files as they are.
 */
export async function takePicture(browser, folder, viewport, path = '') {
  const site = await serveSite(folder, { configFile: false });
  const page = await browser.newPage({ viewport });
  try {
    const errors = watchErrors(page);
    await page.route('**/unbundled/**', (route) =>
      route.fulfill({ path: join(folder, route.request().url().split('/unbundled/')[1]) }),
    );
    await page.goto(site.url + path);
    await page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
    const picture = decode(await page.screenshot());
    expect(errors).toEqual([]);
    return picture;
  } finally {
    await page.close();
    await site.close();
  }
}
