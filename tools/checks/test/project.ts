import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix, relative } from 'node:path';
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

export const PAGES = ['README.md', 'CONTRIBUTING.md', ...filesIn('docs').filter((path) => path.endsWith('.md'))];

/** A page's blocks of code, in the languages that the pattern names: by default TypeScript and JavaScript. */
export const examplesIn = (page, languages = /^[jt]sx?$/) =>
  [...read(page).matchAll(/^```(\w*)\n([\s\S]*?)^```/gm)]
    .map(([, language, code]) => ({ language, code }))
    .filter(({ language }) => languages.test(language));

/** The links and images of a page under `root` whose file or heading is not there. */
export function brokenLinksIn(root, page) {
  const textOf = (path) => readFileSync(join(root, path), 'utf8');
  const anchorsOf = (path) =>
    [...textOf(path).matchAll(/^#+ (.*)/gm)].map((match) =>
      match[1]
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...textOf(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
    const path = file ? posix.join(posix.dirname(page), file) : page;
    return !existsSync(join(root, path)) || (anchor && !anchorsOf(path).includes(anchor));
  });
  return broken.map(([link]) => `${page}: ${link}`);
}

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
