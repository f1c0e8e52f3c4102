// Writes docs/images/close-up.png: the example's "Spokes" view, with the page's controls hidden.
import { writeFileSync } from 'node:fs';
import { launchChromium } from '@splitplane/bench/browser';
import { openExample, serveExample } from './open-example.ts';

const OUT = new URL('../../../../docs/images/close-up.png', import.meta.url);
const BARE = `
  footer, #wipe::after, .label p:has(output) { display: none; }
  .label { background: var(--night); }
  select { appearance: none; padding: 0; border: 0; background: none; }`;

const site = await serveExample();
const browser = await launchChromium('llvmpipe');
try {
  const page = await browser.newPage({ viewport: { width: 880, height: 440 } });
  const showFrame = await openExample(page, site);
  await page.getByRole('button', { name: 'Spokes' }).dispatchEvent('click');
  await page.addStyleTag({ content: BARE });
  // The first frame lets the page notice its new size.
  await showFrame();
  await showFrame();
  writeFileSync(OUT, await page.screenshot());
} finally {
  await browser.close();
  await site.close();
}
