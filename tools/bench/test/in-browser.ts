import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { type Browser, launchChromium, openModule, type Site, serveModule } from '../src/browser/index.ts';

export const TEST_PAGE = new URL('./page/index.ts', import.meta.url);
export { EXACT_ALGORITHMS } from '../../../packages/volumes/test/scenes.ts';

/** Between them, these use every target and shader that the renderer has. */
export const ROUTES = ['stencil', 'mask'].flatMap((mode) => [
  { mode, algorithm: 'auto' },
  { mode, algorithm: 'split-plane' },
  { mode, algorithm: 'plus-plus-zp', counter: 'wide' },
  { mode, algorithm: 'hybrid' },
]);

/** The share of pixels that may be wrong. SwiftShader snaps vertices more coarsely, and the hybrid is inexact. */
const ALLOWED = { llvmpipe: 0.0001, swiftshader: 0.001, hybrid: 0.005 };
let presentDriver = 'swiftshader';

/** Opens the test page for the enclosing suite. Any console error or GL warning fails the test that caused it. */
export function usePage(driver, flags = [], entry = TEST_PAGE) {
  const module = {
    /** Swaps the page for a new one, in which no code has run yet. */
    async reopen() {
      expect(module.errors).toEqual([]);
      await module.page.close();
      Object.assign(module, await openModule(browser, site));
    },
  };
  let site: Site;
  let browser: Browser;
  beforeAll(async () => {
    presentDriver = driver;
    site = await serveModule(entry);
    browser = await launchChromium(driver, flags);
    Object.assign(module, await openModule(browser, site));
  });
  afterEach(() => expect(module.errors.splice(0)).toEqual([]));
  afterAll(async () => {
    await browser?.close();
    await site?.close();
  });
  return module;
}

/** Almost no pixel is wrong, in a picture that has both light and shadow. */
export function expectExact({ covered, lit, wrong }, settings = {}) {
  const label = JSON.stringify(settings);
  expect(lit, label).toBeGreaterThan(covered / 200);
  expect(covered - lit, label).toBeGreaterThan(covered / 200);
  expect(wrong, label).toBeLessThanOrEqual(
    Math.ceil(covered * ALLOWED[settings.algorithm === 'hybrid' ? 'hybrid' : presentDriver]),
  );
}
