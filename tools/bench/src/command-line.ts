// What `capture` and `bench` share: their flags, their scenes and the page they draw in.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, dirname, extname, resolve } from 'node:path';
import { BUILT_IN_SCENES } from '@splitplane/assets';
import { LEVELS, messageOf, plainText } from '@splitplane/assets/internal';
import { Command, InvalidArgumentError, Option } from 'commander';
import { DRIVERS, type Driver, launchChromium, readDriver } from './browser/launch.ts';
import { openModule, type PageModule, serveModule } from './browser/page-module.ts';
import type { Size } from './page/canvas.ts';
import type { SceneSource } from './page/scene-source.ts';
import type { Mode } from './page/shadowed-scene.ts';

export interface SharedFlags {
  driver: Driver;
  size: Size;
  mode: Mode;
  light: number;
}

export interface NamedScene {
  name: string;
  source: SceneSource;
}

function parseSize(text: string): Size {
  const match = /^([1-9]\d{0,3})x([1-9]\d{0,3})$/i.exec(text);
  if (!match) throw new InvalidArgumentError('Give a width and height under 10000, as in 1024x768.');
  return { width: Number(match[1]), height: Number(match[2]) };
}

export function wholeNumberFrom(least: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Give a whole number, ${least} or more.`);
  };
}

export function createCommand(name: string): Command {
  return new Command(name)
    .addOption(new Option('--driver <name>', 'software driver').choices(DRIVERS).default('swiftshader'))
    .addOption(new Option('--size <WxH>').argParser(parseSize).default(parseSize('1024x768'), '1024x768'))
    .addOption(new Option('--mode <mode>', 'how shadows are used').choices(['stencil', 'mask']).default('stencil'))
    .option('--light <index>', "which of a scene's lights shines, counted from 0", wholeNumberFrom(0), 0);
}

export const GENERATED_SCENES: readonly string[] = [...BUILT_IN_SCENES, ...LEVELS];

/** A path to a file, or else the name of a generated scene. */
export function findScene(argument: string): NamedScene {
  const name = basename(argument, extname(argument));
  if (existsSync(argument)) return { name, source: { file: argument } };
  const builtIn = BUILT_IN_SCENES.find((known) => known === argument);
  if (builtIn) return { name, source: { builtIn } };
  const level = LEVELS.find((known) => known === argument);
  if (level) return { name, source: { level } };
  throw new Error(`${argument}: no such file. Give a scene file, or one of ${GENERATED_SCENES.join(', ')}.`);
}

/** Prints one line on standard error, with no control characters. */
export function printLine(text: string): void {
  console.error(plainText(text));
}

export function printError(error: unknown): void {
  const [cause] = messageOf(error).split('\n    at ');
  printLine(`error: ${cause.replace(/^\w+\.evaluate: (\w*Error: )?/, '')}`);
  process.exitCode = 1;
}

/** Opens a page module that can read `scenes` and their side files, and closes everything afterwards. */
export async function withPage<Module>(
  entry: URL,
  driver: Driver,
  scenes: readonly NamedScene[],
  use: (module: PageModule<Module>, driverName: string) => Promise<void>,
  browserFlags: readonly string[] = [],
): Promise<void> {
  const site = await serveModule(entry);
  try {
    const browser = await launchChromium(driver, browserFlags);
    try {
      const module = await openModule<Module>(browser, site);
      await module.page.route(/\/file\?/, async (route) => {
        const query = new URL(route.request().url()).searchParams;
        const file = query.get('scene') ?? '';
        if (!scenes.some(({ source }) => 'file' in source && source.file === file)) return route.abort();
        const path = resolve(dirname(file), query.get('sideFile') || basename(file));
        const response = await readFile(path).then(
          (body) => ({ body }),
          (error) => ({ status: 404, body: `${path} cannot be read (${error.code}).` }),
        );
        await route.fulfill(response);
      });
      await use(module, await readDriver(browser));
    } finally {
      await browser.close();
    }
  } finally {
    await site.close();
  }
}

/** Fails if the page has logged an error since the last call. */
export function checkPage({ errors }: PageModule<unknown>): void {
  const [first] = errors.splice(0).filter((error) => !error.startsWith('Failed to load resource'));
  if (first) throw new Error(`The browser reported: ${first}`);
}
