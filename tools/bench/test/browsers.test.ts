import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { ALL_BROWSERS, launchChromium, launchFirefox, serveModule } from '../src/browser/index.ts';
import { readDriver } from '../src/browser/launch.ts';
import { EXACT_ALGORITHMS, expectExact, ROUTES, TEST_PAGE } from './in-browser.ts';

const WEBGPU_PAGE = new URL('./three/webgpu/page.ts', import.meta.url);

async function callInFirefox(entry, name, ...args) {
  const site = await serveModule(entry);
  onTestFinished(() => site.close());
  const firefox = await launchFirefox();
  onTestFinished(() => firefox.close());
  const page = await firefox.newPage();
  await page.goto(site.url);
  return page.evaluate(`import('/module.js').then((module) => module.${name}(...${JSON.stringify(args)}))`);
}

afterEach(() => vi.unstubAllEnvs());

test('a browser setting that names nothing says what to install', async () => {
  vi.stubEnv('SPLITPLANE_BROWSER', '/no/such/browser');
  await expect(launchChromium()).rejects.toThrow(/SPLITPLANE_BROWSER names \/no\/such\/browser.*Install Chromium/);
});

test('llvmpipe without Xvfb says what to install', async () => {
  vi.stubEnv('SPLITPLANE_BROWSER', process.execPath);
  vi.stubEnv('PATH', '');
  await expect(launchChromium('llvmpipe')).rejects.toThrow(/Install Xvfb and Mesa/);
});

if (ALL_BROWSERS) {
  test('with no browser installed, the one from npm has WebGL', async () => {
    vi.stubEnv('SPLITPLANE_BROWSER', '');
    vi.stubEnv('PATH', '');
    const browser = await launchChromium();
    expect(await readDriver(browser).finally(() => browser.close())).toContain('SwiftShader');
  });

  test('masks in Firefox match a ray caster', async () => {
    const settings = [...EXACT_ALGORITHMS.map((algorithm) => ({ algorithm })), ...ROUTES];
    const results = await callInFirefox(TEST_PAGE, 'judgeScene', 'near plane cuts a volume', settings);
    expect(results).toHaveLength(settings.length);
    for (const result of results) expectExact(result, result.settings);
  });

  test("the WGSL lookup agrees with isLit through Firefox's own compiler", async () => {
    const { hard, smooth, isLit } = await callInFirefox(WEBGPU_PAGE, 'thicket', 'WebGPU');
    expect(hard.map((value) => value > 0)).toEqual(isLit);
    expect(new Set(isLit).size).toBe(2);
    expect(new Set(smooth).size).toBeGreaterThan(new Set(hard).size);
  });
}
