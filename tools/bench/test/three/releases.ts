import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchChromium, openModule, serveModule } from '../../src/browser/index.ts';

function aliasesOf(release) {
  const folder = realpathSync(fileURLToPath(new URL(`../../node_modules/${release}`, import.meta.url)));
  return {
    'three/addons': join(folder, 'examples/jsm'),
    'three/webgpu': join(folder, 'build/three.webgpu.js'),
    'three/tsl': join(folder, 'build/three.tsl.js'),
    three: join(folder, 'build/three.module.js'),
  };
}

/**
 * Opens a browser for the test file. Returns what opens the page for a suite, with the release of three.js that is
 * installed under the given name. Any console error or GL warning fails the test that caused it.
 */
export function useBrowser(entry, driver, flags = []) {
  let browser = null;
  beforeAll(async () => {
    browser = await launchChromium(driver, flags);
  });
  afterAll(() => browser?.close());
  return (release) => {
    const module = {};
    let site = null;
    beforeAll(async () => {
      site = await serveModule(entry, aliasesOf(release));
      Object.assign(module, await openModule(browser, site));
    });
    afterEach(() => expect(module.errors.splice(0)).toEqual([]));
    afterAll(() => Promise.all([module.page?.close(), site?.close()]));
    return module;
  };
}
