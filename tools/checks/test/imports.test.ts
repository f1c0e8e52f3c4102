import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, PAGES, ROOT, read } from './project.ts';

const BELOW_BACK_ENDS = ['geometry', 'split-planes', 'volumes'];
const EVERY_PACKAGE = [...BELOW_BACK_ENDS, 'hardware-model', 'renderer-regl', 'ecs', 'assets'];
/** The table of docs/architecture.md. */
const MAY_IMPORT = {
  'packages/geometry': [],
  'packages/split-planes': ['geometry'],
  'packages/volumes': ['geometry', 'split-planes'],
  'packages/hardware-model': BELOW_BACK_ENDS,
  'packages/renderer-regl': BELOW_BACK_ENDS,
  'packages/ecs': BELOW_BACK_ENDS,
  'packages/assets': ['geometry', 'split-planes'],
  'apps/game': EVERY_PACKAGE,
  'tools/cli': EVERY_PACKAGE,
  'tools/bench': EVERY_PACKAGE,
};

const importsOf = (path) => [...read(path).matchAll(/(?:from |import\(|^import )'([^']+)'/gm)].map((match) => match[1]);
const sourcesOf = (folder) => filesIn(`${folder}/src`).filter((path) => path.endsWith('.ts'));

function isAllowed(folder, path, name) {
  if (name.startsWith('.')) {
    const target = posix.join(posix.dirname(path), name);
    return target.startsWith(`${folder}/`) || target === 'package.json';
  }
  // The game's own tools run in Node; its pages and the packages run in a browser.
  const isTool = folder.startsWith('tools/') || path.startsWith('apps/game/src/tools/');
  if (name.startsWith('node:')) return isTool;
  const [scope, target, entry] = name.split('/');
  if (scope !== '@splitplane' || (isTool && target === 'bench')) return true;
  return MAY_IMPORT[folder].includes(target) && !(entry && folder === 'apps/game');
}

test.each(Object.keys(MAY_IMPORT))('%s imports only what it may', (folder) => {
  const imports = sourcesOf(folder).flatMap((path) => importsOf(path).map((name) => [path, name]));
  expect(imports.length).toBeGreaterThan(0);
  expect(imports.filter(([path, name]) => !isAllowed(folder, path, name))).toEqual([]);
});

test('the installable package depends on exactly what its parts do', () => {
  const parts = [...EVERY_PACKAGE.map((name) => `packages/${name}`), 'tools/cli'];
  const needed = parts.flatMap((folder) => Object.entries(JSON.parse(read(`${folder}/package.json`)).dependencies));
  const outside = needed.filter(([name]) => !name.startsWith('@splitplane/'));
  expect(JSON.parse(read('package.json')).dependencies).toEqual(Object.fromEntries(outside));
});

test('the API page names every public export', () => {
  const api = read('docs/api.md');
  const names = EVERY_PACKAGE.flatMap((name) =>
    [...read(`packages/${name}/src/index.ts`).matchAll(/\{([^}]*)\}/g)].flatMap((match) => match[1].match(/\w+/g)),
  ).filter((name) => name !== 'type');
  expect(names.length).toBeGreaterThan(40);
  expect(names.filter((name) => !new RegExp(`\`${name}\\b`).test(api))).toEqual([]);
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map((match) =>
      match[1]
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
    const path = file ? posix.join(posix.dirname(page), file) : page;
    return !existsSync(join(ROOT, path)) || (anchor && !anchorsOf(path).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
