import { type Browser, chromium } from 'playwright-core';
import type { Browser as Firefox } from 'puppeteer-core';
import { findChromium, findOnPath, INSTALL_CHROMIUM } from './find-browser.ts';
import { INSTALL_MESA, startVirtualDisplay } from './virtual-display.ts';

export const DRIVERS = ['swiftshader', 'llvmpipe'] as const;
export type Driver = (typeof DRIVERS)[number];

/** Whether tests that need Xvfb, Mesa or Firefox are to run. They then fail where one is missing. */
export const ALL_BROWSERS: boolean = process.env.SPLITPLANE_ALL_BROWSERS === '1';
export const TEST_DRIVERS: readonly Driver[] = ALL_BROWSERS ? DRIVERS : ['swiftshader'];

const DRIVER_FLAGS: Record<Driver, string[]> = {
  swiftshader: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'],
  llvmpipe: ['--use-angle=gl-egl', '--ignore-gpu-blocklist', '--enable-gpu'],
};
/** Gives Chromium WebGPU, on SwiftShader. */
export const WEBGPU_FLAGS: readonly string[] = ['--enable-unsafe-webgpu', '--use-vulkan=swiftshader'];
// A software driver may take longer over a frame than the watchdog allows, and tests lose contexts on purpose.
const COMMON_FLAGS = ['--disable-gpu-watchdog', '--disable-domain-blocking-for-3d-apis', '--disable-quic'];

/** Starts headless Chromium and checks that WebGL runs on the driver asked for. Closing it stops all it needed. */
export async function launchChromium(driver: Driver = 'swiftshader', flags: readonly string[] = []): Promise<Browser> {
  const { path, env } = findChromium();
  const browser = await launchWith(driver === 'llvmpipe', INSTALL_CHROMIUM, (displayEnv) =>
    chromium.launch({
      executablePath: path,
      args: [...DRIVER_FLAGS[driver], ...COMMON_FLAGS, ...flags],
      env: { ...process.env, ...env, ...displayEnv },
    }),
  );
  const found = await readDriver(browser);
  if (found.toLowerCase().includes(driver)) return browser;
  await browser.close();
  throw new Error(
    `Asked for ${driver}, but ${path} has ${found}. ${driver === 'llvmpipe' ? INSTALL_MESA : INSTALL_CHROMIUM}`,
  );
}

/** Starts the installed Firefox on llvmpipe. Puppeteer drives it, because Playwright needs a build of its own. */
export async function launchFirefox(): Promise<Firefox> {
  const cure = 'Install Firefox (on Debian: apt-get install firefox-esr mesa-vulkan-drivers).';
  const path = findOnPath(['firefox-esr', 'firefox']);
  if (!path) throw new Error(`Firefox is not on the PATH. ${cure}`);
  const { launch } = await import('puppeteer-core');
  return launchWith(true, cure, (displayEnv) =>
    launch({
      browser: 'firefox',
      executablePath: path,
      headless: false,
      extraPrefsFirefox: {
        'webgl.force-enabled': true,
        'dom.webgpu.enabled': true,
        'gfx.webgpu.ignore-blocklist': true,
      },
      env: { ...process.env, ...displayEnv },
    }),
  );
}

async function launchWith<Launched extends { close(): Promise<void> }>(
  needsDisplay: boolean,
  cure: string,
  launch: (displayEnv?: Record<string, string>) => Promise<Launched>,
): Promise<Launched> {
  const display = needsDisplay ? await startVirtualDisplay() : undefined;
  try {
    const browser = await launch(display?.env);
    const close = browser.close.bind(browser);
    return Object.assign(browser, { close: () => close().finally(display?.close) });
  } catch (error) {
    display?.close();
    throw new Error(`The browser did not start (${String(error).split('\n')[0]}). ${cure}`, { cause: error });
  }
}

/** The name that WebGL gives its driver. */
export async function readDriver(browser: Browser): Promise<string> {
  const page = await browser.newPage();
  const name = await page.evaluate(() => {
    const gl = document.createElement('canvas').getContext('webgl');
    const info = gl?.getExtension('WEBGL_debug_renderer_info');
    return gl ? String(gl.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER)) : 'no WebGL';
  });
  await page.close();
  return name;
}
