import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const NOT_SOURCE = new Set(['node_modules', 'dist', '.git', '.turbo', '.reports']);

export const read = (path) => readFileSync(join(ROOT, path), 'utf8');

/** The files under a folder of the project, by their paths from its root. */
export function filesIn(folder) {
  return readdirSync(join(ROOT, folder), { withFileTypes: true })
    .filter(({ name }) => !NOT_SOURCE.has(name))
    .flatMap((entry) => {
      const path = relative(ROOT, join(ROOT, folder, entry.name)).replaceAll('\\', '/');
      return entry.isDirectory() ? filesIn(path) : [path];
    });
}

export const PAGES = ['README.md', ...filesIn('docs').filter((path) => path.endsWith('.md'))];

export const examplesIn = (page) => [...read(page).matchAll(/^```ts\n([\s\S]*?)^```/gm)].map((match) => match[1]);

/** Runs a command as a user's shell would, without the settings that npm and pnpm hand to their scripts. */
export function run(cwd, command, ...args) {
  const own =
    /^(npm_(package|lifecycle|command|execpath|config_(user_agent|local_prefix|package|call))|NODE_ENV|VITEST)/;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !own.test(name)));
  try {
    const shell = process.platform === 'win32' && command === 'npm';
    return execFileSync(command, args, { cwd, env, shell, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${error.stdout}${error.stderr}`);
  }
}
