// The manual's first three.js example, in a folder that has only the tarball and three.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { beforeAll, describe, expect, test } from 'vitest';
import { examplesIn } from './project.ts';
import { takePicture } from './take-picture.ts';

const INSTALLING = 600_000;
const PAGE = '<link rel="icon" href="data:,"><body><script type="module" src="./main.js"></script>';

export function addThreeTests(install) {
  describe('with only three beside it', () => {
    let folder = '';
    let browser = null;
    beforeAll(() => {
      ({ folder, browser } = install());
      writeFileSync(join(folder, 'main.js'), examplesIn('docs/three.md', /^js$/)[0].code);
      writeFileSync(join(folder, 'index.html'), PAGE);
      writeFileSync(join(folder, 'mapped.html'), examplesIn('docs/three.md', /^html$/)[0].code + PAGE);
    }, INSTALLING);

    async function expectShadowAt(path) {
      const { data, channels } = await takePicture(browser, folder, { width: 160, height: 120 }, path);
      // The ground is green and the knot is red, so dark green is the knot's shadow.
      const countGround = (matches) =>
        data.filter((red, i) => i % channels === 0 && data[i + 1] > red + 10 && matches(data[i + 1])).length;
      expect(countGround((green) => green > 130)).toBeGreaterThan(5000);
      expect(countGround((green) => green < 100)).toBeGreaterThan(300);
    }

    test("the manual's example builds with Vite and draws a shadow", () => {
      expect(['regl', 'bitecs'].filter((peer) => existsSync(join(folder, 'node_modules', peer)))).toEqual([]);
      return expectShadowAt('');
    });

    test("it draws one with no bundler, given the manual's import map", () => expectShadowAt('unbundled/mapped.html'));

    async function bundle(subpath, minify) {
      const input = join(folder, 'imports.js');
      writeFileSync(input, `export * from 'splitplane/${subpath}';`);
      const rolldownOptions = { input, external: [/^three\b/], preserveEntrySignatures: 'strict' };
      const settings = { write: false, minify, rolldownOptions };
      return (await build({ root: folder, configFile: false, logLevel: 'error', build: settings })).output;
    }

    test("the subpath for WebGPURenderer holds none of WebGLRenderer's code", async () => {
      const [{ code, imports }, ...others] = await bundle('three-webgpu', true);
      expect(others).toEqual([]);
      expect(imports.toSorted()).toEqual(['three/tsl', 'three/webgpu']);
      expect(code).not.toMatch(/onBeforeCompile|renderBufferDirect|\bregl\b|bitecs|stencil/i);
    });

    test('costs at most 50 kB gzipped, with no regl, bitECS, stencil or WebGPU code', async () => {
      const [small, ...others] = await bundle('three', true);
      const [readable] = await bundle('three', false);
      expect(others).toEqual([]);
      expect(gzipSync(small.code).length).toBeLessThanOrEqual(50_000);
      expect(small.imports).toEqual(['three']);
      expect(small.moduleIds.filter((id) => /node_modules.(?!splitplane)/.test(id))).toEqual([]);
      expect(readable.code).toContain('function createTracer');
      expect(readable.code).not.toMatch(/function (createPassBuilder|createReglRenderer|createShadowSystem)/);
      // The depth prepass asks whether a game's material has `stencilWrite`.
      expect(small.code).not.toMatch(/\bregl\b|bitecs|stencil(?!Write)|wgsl/i);
    });
  });
}
