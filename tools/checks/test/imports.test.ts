import { existsSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { EMBEDDED } from '../../../scripts/embed-loaders.mjs';
import { ENTRIES } from '../../../scripts/entries.mjs';
import { brokenLinksIn, filesIn, PAGES, ROOT, read } from './project.ts';

const BELOW_BACK_ENDS = ['geometry', 'split-planes', 'volumes', 'traced'];
const EVERY_PACKAGE = readdirSync(join(ROOT, 'packages')).filter((name) =>
  existsSync(join(ROOT, 'packages', name, 'src')),
);
const APPS = readdirSync(join(ROOT, 'apps')).map((name) => `apps/${name}`);
/** The table of docs/architecture.md. */
const MAY_IMPORT = {
  'packages/geometry': [],
  'packages/split-planes': ['geometry'],
  'packages/traced': ['geometry'],
  'packages/volumes': ['geometry', 'split-planes'],
  'packages/hardware-model': BELOW_BACK_ENDS,
  'packages/renderer-regl': BELOW_BACK_ENDS,
  'packages/renderer-three': ['geometry', 'traced'],
  'packages/ecs': BELOW_BACK_ENDS,
  'packages/assets': ['geometry', 'split-planes'],
  'apps/drop': [],
  'apps/game': [...EVERY_PACKAGE, 'drop'],
  'apps/example': ['renderer-three', 'drop'],
  'tools/cli': EVERY_PACKAGE,
  'tools/bench': EVERY_PACKAGE,
};

const SHADER_PLUGIN = 'scripts/bare-shaders.mjs';

const namesIn = (code) => [...code.matchAll(/(?:from |import\(|^import )'([^']+)'/gm)].map((match) => match[1]);
const importsOf = (path) => namesIn(read(path));
const sourcesOf = (folder) => filesIn(`${folder}/src`).filter((path) => path.endsWith('.ts'));

function isAllowed(folder, path, name) {
  if (name.startsWith('.')) {
    const target = posix.join(posix.dirname(path), name);
    return (
      target.startsWith(`${folder}/`) ||
      target === 'package.json' ||
      (folder === 'tools/bench' && target === SHADER_PLUGIN)
    );
  }
  // An app's own tools run in Node; its pages and the packages run in a browser.
  const isTool = folder.startsWith('tools/') || /^apps\/\w+\/src\/tools\//.test(path);
  if (name.startsWith('node:')) return isTool;
  const [scope, target, entry] = name.split('/');
  if (scope !== '@splitplane' || (isTool && target === 'bench')) return true;
  return MAY_IMPORT[folder].includes(target) && !(entry && folder.startsWith('apps/'));
}

test.each([...EVERY_PACKAGE.map((name) => `packages/${name}`), ...APPS, 'tools/cli', 'tools/bench'])(
  '%s imports only what it may',
  (folder) => {
    const imports = sourcesOf(folder).flatMap((path) => importsOf(path).map((name) => [path, name]));
    expect(MAY_IMPORT).toHaveProperty([folder]);
    expect(imports.length).toBeGreaterThan(0);
    expect(imports.filter(([path, name]) => !isAllowed(folder, path, name))).toEqual([]);
  },
);

/** One circle of files for each import that closes one. */
function findCircles(paths, importsOfFile) {
  const circles = [];
  const finished = new Set();
  function visit(path, trail) {
    if (trail.includes(path)) circles.push([...trail.slice(trail.indexOf(path)), path].join(' > '));
    else if (!finished.has(path)) {
      for (const next of importsOfFile(path)) visit(next, [...trail, path]);
      finished.add(path);
    }
  }
  for (const path of paths) visit(path, []);
  return circles;
}

test('the source has no import circle', () => {
  expect(findCircles(['a'], (path) => ({ a: ['b', 'c'], b: ['c'], c: ['b'] })[path])).toEqual(['b > c > b']);
  const sources = new Set(['packages', 'apps', 'tools'].flatMap(filesIn).filter((path) => /\/src\/.*\.ts$/.test(path)));
  function resolve(path, name) {
    if (name.startsWith('.')) return posix.join(posix.dirname(path), name);
    const [scope, target, entry = 'index'] = name.split('/');
    return scope === '@splitplane' && `packages/${target}/src/${entry}.ts`;
  }
  const importedBy = (path) =>
    new Set(
      importsOf(path)
        .map((name) => resolve(path, name))
        .filter((target) => sources.has(target)),
    );
  expect(findCircles(sources, importedBy)).toEqual([]);
});

test('every entry that is built is exported, and every peer is optional', () => {
  const { exports, peerDependencies, peerDependenciesMeta } = JSON.parse(read('package.json'));
  const names = Object.keys(ENTRIES).filter((name) => name !== 'cli');
  const exportOf = (name) => [
    name === 'index' ? '.' : `./${name}`,
    { types: `./dist/${name}.d.ts`, default: `./dist/${name}.js` },
  ];
  expect(exports).toEqual({ ...Object.fromEntries(names.map(exportOf)), './package.json': './package.json' });
  expect(Object.keys(peerDependencies).filter((name) => !peerDependenciesMeta[name]?.optional)).toEqual([]);
});

test('the installable package depends on exactly what its parts do, less what it embeds', () => {
  const parts = [...EVERY_PACKAGE.map((name) => `packages/${name}`), 'tools/cli'];
  const needed = parts.flatMap((folder) =>
    Object.entries(JSON.parse(read(`${folder}/package.json`)).dependencies ?? {}),
  );
  const outside = needed.filter(([name]) => !name.startsWith('@splitplane/') && !EMBEDDED.includes(name));
  expect(JSON.parse(read('package.json')).dependencies).toEqual(Object.fromEntries(outside));
});

test('the API page names every public export', () => {
  const api = read('docs/api.md');
  const names = Object.values(ENTRIES)
    .filter((path) => path.startsWith('packages/'))
    .flatMap((path) => [...read(path).matchAll(/\{([^}]*)\}/g)].flatMap((match) => match[1].match(/\w+/g)))
    .filter((name) => name !== 'type');
  expect(names.length).toBeGreaterThan(40);
  expect(names.filter((name) => !new RegExp(`\`${name}\\b`).test(api))).toEqual([]);
});

test.each(PAGES)('the links of %s lead somewhere', (page) => expect(brokenLinksIn(ROOT, page)).toEqual([]));
