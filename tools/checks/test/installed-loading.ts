// The loaders' libraries were written for Node and one has a binary, so only an install shows that a game can ship them.
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { serveSite, watchErrors } from '@splitplane/bench/browser';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { compressedFigure } from '../../../packages/assets/test/compressed.ts';
import { run } from './project.ts';

const PAGE = '<link rel="icon" href="data:,"><script type="module" src="main.js"></script>';
const PROGRAM = `import { loadScene } from 'splitplane';
window.loading = loadScene('../figure.glb').then(({ meshes, warnings }) => ({
  triangles: meshes.reduce((sum, mesh) => sum + mesh.indices.length / 3, 0),
  parts: meshes[0].decomposition.planes.length,
  warnings,
}));`;

/** Each writes `main.js` and its chunks into a folder, with no setting that knows of the package. It returns its complaints. */
const BUNDLERS = {
  async Vite(input, outDir) {
    const complaints = [];
    const customLogger = { ...vite.createLogger('silent'), warn: (text) => complaints.push(text) };
    const build = { outDir, emptyOutDir: true, rolldownOptions: { input, output: { entryFileNames: 'main.js' } } };
    await vite.build({ configFile: false, base: './', customLogger, build });
    return complaints;
  },
  async esbuild(input, outdir) {
    const options = { bundle: true, format: 'esm', splitting: true, logLevel: 'silent' };
    return (await esbuild.build({ ...options, entryPoints: [input], outdir })).warnings;
  },
  async webpack(entry, path) {
    const webpack = promisify(createRequire(entry)('webpack'));
    const options = { mode: 'production', performance: false, optimization: { minimize: false } };
    const { compilation } = await webpack({ ...options, entry, output: { path } });
    return [...compilation.errors, ...compilation.warnings].map(String);
  },
};

/** `install` gives the folder of a new project that has the package and webpack, and a browser, once the tests run. */
export function addLoadingTests(install) {
  describe('a Draco model that the bin has decomposed', () => {
    const project = {};
    beforeAll(async () => {
      const { folder } = Object.assign(project, install());
      writeFileSync(join(folder, 'main.js'), PROGRAM);
      writeFileSync(join(folder, 'index.html'), '');
      writeFileSync(join(folder, 'figure.glb'), await compressedFigure('draco'));
      const command = ['decompose', 'figure.glb', '-o', 'public/', '--no-measure', '--json'];
      [project.result] = JSON.parse(run(folder, 'npm', 'exec', '--no', '--', 'splitplane', ...command)).results;
    });

    test.each(Object.keys(BUNDLERS))('loads in a game built with %s', async (name) => {
      const { folder, browser, result } = project;
      const game = join(folder, 'public', name);
      mkdirSync(game);
      expect(await BUNDLERS[name](join(folder, 'main.js'), game)).toEqual([]);
      writeFileSync(join(game, 'index.html'), PAGE);

      const [site, page] = await Promise.all([serveSite(folder, { configFile: false }), browser.newPage()]);
      onTestFinished(() => Promise.all([page.close(), site.close()]));
      const errors = watchErrors(page);
      await page.goto(`${site.url}${name}/index.html`);
      expect(result.triangles).toBeGreaterThan(100);
      const { triangles, parts } = result;
      expect(await page.evaluate('window.loading')).toEqual({ triangles, parts, warnings: [] });
      expect(errors).toEqual([]);
    });
  });
}
