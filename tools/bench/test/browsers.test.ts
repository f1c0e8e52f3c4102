import { afterEach, expect, test, vi } from 'vitest';
import { ALL_BROWSERS, launchChromium, launchFirefox, serveModule } from '../src/browser/index.ts';
import { readDriver } from '../src/browser/launch.ts';
import { EXACT_ALGORITHMS, expectExact, ROUTES, TEST_PAGE } from './in-browser.ts';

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

  test('masks in Firefox match a ray caster', async ({ onTestFinished }) => {
    const site = await serveModule(TEST_PAGE);
    onTestFinished(() => site.close());
    const firefox = await launchFirefox();
    onTestFinished(() => firefox.close());
    const page = await firefox.newPage();
    await page.goto(site.url);
    const settings = [...EXACT_ALGORITHMS.map((algorithm) => ({ algorithm })), ...ROUTES];
    const call = `judgeScene('near plane cuts a volume', ${JSON.stringify(settings)})`;
    const results = await page.evaluate(`import('/module.js').then((module) => module.${call})`);
    expect(results).toHaveLength(settings.length);
    for (const result of results) expectExact(result, result.settings);
  });
}
