export type { Browser, Page } from 'playwright-core';
export { ALL_BROWSERS, type Driver, launchChromium, launchFirefox, TEST_DRIVERS, WEBGPU_FLAGS } from './launch.ts';
export { openModule, type PageModule, serveModule, watchErrors } from './page-module.ts';
export { type Site, serveSite } from './serve.ts';
