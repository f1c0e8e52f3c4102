// Installs the project as a user would, from a copy of the working tree, and uses it from outside.
import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { launchChromium } from '@splitplane/bench/browser';
import { publint } from 'publint';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { EMBEDDED } from '../../../scripts/embed-loaders.mjs';
import { addLoadingTests } from './installed-loading.ts';
import { addThreeTests } from './installed-three.ts';
import { brokenLinksIn, examplesIn, filesIn, PAGES, ROOT, run } from './project.ts';
import { takePicture } from './take-picture.ts';

const INSTALL = ['install', '--no-audit', '--no-fund', '--prefer-offline'];
const TSC = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
const LONG = 600_000;
const scratch = mkdtempSync(join(tmpdir(), 'splitplane-package-'));
const repository = join(scratch, 'repository');
const EXAMPLE_PEERS = [
  'bitecs',
  'regl',
  'three@0.188.0',
  '@types/three@0.188.0',
  '@react-three/fiber@9.8.2',
  '@types/react@19.3.4',
];
const [tracedProgram, volumesProgram] = ['README.md', 'docs/regl.md'].map(
  (page) => examplesIn(page).find(({ code }) => code.includes('// +')).code,
);
let browser = null;

function createProject(name, source, peers = ['bitecs', 'regl']) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(folder, 'npm', ...INSTALL, source, ...peers);
  return folder;
}

async function expectShadowFrom(folder, program) {
  writeFileSync(join(folder, 'main.ts'), program);
  writeFileSync(
    join(folder, 'index.html'),
    '<link rel="icon" href="data:,"><body><script type="module" src="./main.ts"></script>',
  );
  const { data, channels } = await takePicture(browser, folder, { width: 320, height: 240 });
  const count = (matches) => data.filter((red, i) => i % channels === 0 && matches(red, data[i + 2])).length;
  expect(count((red) => red > 200)).toBeGreaterThan(15_000);
  expect(count((red, blue) => red < 40 && blue > 60)).toBeGreaterThan(1500);
}

beforeAll(async () => {
  for (const path of filesIn('.')) cpSync(join(ROOT, path), join(repository, path));
  const git = (...args) =>
    run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args);
  git('init', '-q');
  git('add', '.');
  git('-c', 'commit.gpgsign=false', 'commit', '-q', '-m', 'Working tree');
  browser = await launchChromium('swiftshader');
}, LONG);

afterAll(async () => {
  await browser?.close();
  rmSync(scratch, { recursive: true, force: true });
});

test.each([
  ['traced', tracedProgram],
  ['volumes', volumesProgram],
])("the manual's program for %s adds shadows in at most 15 lines", (_, example) => {
  const [added, others] = [true, false].map((marked) =>
    example.split('\n').filter((line) => line.includes('// +') === marked),
  );
  expect(added.length).toBeLessThanOrEqual(15);
  expect(others.filter((line) => /shadow|splitplane|stencil|trace/i.test(line))).toEqual([]);
});

const sources = {};
const projects = {};
describe.each([
  [
    'tarball',
    () => join(scratch, JSON.parse(run(ROOT, 'npm', 'pack', '--json', '--pack-destination', scratch))[0].filename),
  ],
  ['git', () => `git+${pathToFileURL(repository)}`],
])('installed from a %s', (kind, sourceOf) => {
  beforeAll(() => {
    sources[kind] = sourceOf();
    projects[kind] = createProject(kind, sources[kind]);
  }, LONG);

  test('the bin decomposes meshes, on two threads', () => {
    const folder = projects[kind];
    const tetrahedron = 'v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n';
    for (const name of ['a.obj', 'b.obj']) writeFileSync(join(folder, name), tetrahedron);
    const splitplane = (...args) => run(folder, 'npm', 'exec', '--no', '--', 'splitplane', ...args);
    splitplane('decompose', 'a.obj', 'b.obj', '-o', 'out', '--jobs', '2');
    expect(readFileSync(join(folder, 'out', 'b.glb'), 'latin1')).toContain('SPLITPLANE');
    expect(JSON.parse(splitplane('inspect', 'out/a.glb', '--json'))).toMatchObject({
      triangles: 4,
      parts: 1,
      boundaryEdges: 0,
    });
  });

  test('no entry is left importing a package of the workspace', () => {
    const dist = join(projects[kind], 'node_modules', 'splitplane', 'dist');
    const files = readdirSync(dist).filter((name) => /\.[jt]s$/.test(name));
    expect(files).toContain('three.js');
    expect(files.filter((name) => /from "@splitplane\//.test(readFileSync(join(dist, name), 'utf8')))).toEqual([]);
  });

  test("the README's program builds with Vite and draws a shadow", () =>
    expectShadowFrom(projects[kind], tracedProgram));
});

describe('the installed package', () => {
  test('is clean under publint', async () => {
    const { messages } = await publint({
      pkgDir: join(projects.tarball, 'node_modules', 'splitplane'),
      pack: false,
      strict: true,
    });
    expect(messages).toEqual([]);
  });

  addLoadingTests(() => ({
    folder: createProject('loading', sources.tarball, ['bitecs', 'webpack@5.114.5']),
    browser,
  }));
  addThreeTests(() => ({ folder: createProject('three', sources.tarball, ['three@0.188.0']), browser }));

  test('brings no peer, and serves the command line with none and a server with bitECS alone', () => {
    const folder = createProject('server', sources.tarball, []);
    expect(['regl', 'bitecs', 'three'].filter((peer) => existsSync(join(folder, 'node_modules', peer)))).toEqual([]);
    writeFileSync(join(folder, 'roof.obj'), 'v -1 2 -1\nv 1 2 -1\nv 0 2 1\nf 1 2 3\n');
    expect(
      run(folder, process.execPath, 'node_modules/splitplane/dist/cli.js', 'inspect', 'roof.obj', '--json'),
    ).toMatch(/"triangles": ?1/);

    cpSync(join(projects.tarball, 'node_modules', 'bitecs'), join(folder, 'node_modules', 'bitecs'), {
      recursive: true,
    });
    copyFileSync(new URL('./example-server.ts', import.meta.url), join(folder, 'server.ts'));
    // `map` also passes an index, which must not be taken for a later release's options.
    const callbacks =
      "import * as assets from 'splitplane/assets'; [].map(assets.loadScene); [].map(assets.stageScene);";
    writeFileSync(join(folder, 'callbacks.ts'), callbacks);
    const compilerOptions = { strict: true, module: 'nodenext', target: 'ES2022', types: [], skipLibCheck: true };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    expect(run(folder, process.execPath, TSC)).toBe('');
    expect(run(folder, process.execPath, 'server.js').trim()).toBe('[false,true]');
  });

  test.each([
    ['subpaths', "export * from 'splitplane/ecs'; export * from 'splitplane/renderer-regl';"],
    ['the root', "export { createShadowSystem, createReglRenderer, readTransform } from 'splitplane';"],
  ])(
    'costs a game that imports %s at most 80 kB gzipped, and brings it no loader, model or Node module',
    async (_, imports) => {
      const entry = join(projects.tarball, 'imports.js');
      writeFileSync(entry, imports);
      const { output } = await build({
        root: projects.tarball,
        configFile: false,
        logLevel: 'error',
        build: {
          write: false,
          rolldownOptions: { input: entry, external: ['bitecs', 'regl'], preserveEntrySignatures: 'strict' },
        },
      });
      const [{ code, moduleIds }, ...others] = output;
      expect(others.map(({ name }) => name)).toEqual([]);
      expect(gzipSync(code).length).toBeLessThanOrEqual(80_000);
      expect(code).toContain('0061736d');
      expect(code).not.toMatch(/["`]node:|gltf|tilesProcessed/i);
      expect(moduleIds.filter((id) => /node_modules.(?!splitplane)/.test(id))).toEqual([]);
    },
  );

  test("the manual's program for volumes builds with Vite and draws a shadow", () =>
    expectShadowFrom(projects.tarball, volumesProgram));

  test('has the licences of the libraries that it embeds', () => {
    const licences = readFileSync(
      join(projects.tarball, 'node_modules/splitplane/dist/third-party-licences.txt'),
      'utf8',
    );
    for (const name of [...EMBEDDED, 'property-graph', 'Permission is hereby granted'])
      expect(licences).toContain(name);
  });

  test('has the whole manual, with its images', () => {
    const installed = join(projects.tarball, 'node_modules', 'splitplane');
    expect(PAGES.flatMap((page) => brokenLinksIn(installed, page))).toEqual([]);
  });

  test("has types that the manual's examples check against", { timeout: LONG }, () => {
    const project = createProject('examples', sources.tarball, EXAMPLE_PEERS);
    const examples = PAGES.flatMap((page) =>
      examplesIn(page).map(({ language, code }, i) => ({
        host: /three|attachShadows/i.test(code) || page === 'docs/three.md' ? 'three' : 'regl',
        name: `${basename(page, '.md')}-${i}.${language}`,
        code,
      })),
    );
    const compilerOptions = {
      strict: true,
      noEmit: true,
      allowJs: true,
      checkJs: true,
      jsx: 'react-jsx',
      module: 'preserve',
      target: 'ES2022',
      types: [],
      skipLibCheck: true,
    };
    for (const host of ['regl', 'three']) {
      const folder = join(project, host);
      const own = examples.filter((example) => example.host === host);
      mkdirSync(folder);
      copyFileSync(new URL(`./example-globals-${host}.d.ts`, import.meta.url), join(folder, 'globals.d.ts'));
      for (const { name, code } of own) writeFileSync(join(folder, name), `${code}\nexport {};\n`);
      writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
      expect(own.length).toBeGreaterThan(4);
      expect(run(folder, process.execPath, TSC)).toBe('');
    }
  });
});
