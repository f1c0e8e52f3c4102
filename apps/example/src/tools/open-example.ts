import { fileURLToPath } from 'node:url';
import { type Page, type Site, serveSite } from '@splitplane/bench/browser';

export const serveExample = (): Promise<Site> => serveSite(fileURLToPath(new URL('../..', import.meta.url)));

// A string, because the tools that run TypeScript rewrite functions.
const TAKE_OVER_FRAMES = `{
  const nextRealFrame = requestAnimationFrame.bind(window);
  let now = 1e6;
  window.requestAnimationFrame = (callback) => {
    window.showFrame = () => new Promise(nextRealFrame).then(() => callback((now += 1000)));
  };
}`;

/** Opens the page paused. It draws a frame only when the function returned is called. */
export async function openExample(page: Page, site: Site): Promise<() => Promise<void>> {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.addInitScript(TAKE_OVER_FRAMES);
  await page.goto(site.url);
  return () => page.evaluate('showFrame()');
}
