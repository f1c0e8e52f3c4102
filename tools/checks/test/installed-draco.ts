// Draco's decoder is a binary that the bin must find on disk and a bundler must ship, so only an install can test it.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serveSite, watchErrors } from '@splitplane/bench/browser';
import { expect, test } from 'vitest';
import { compressedFigure } from '../../../packages/assets/test/compressed.ts';
import { run } from './project.ts';

const PAGE = `<link rel="icon" href="data:,">
<script type="module">
  import { loadScene } from 'splitplane/assets';
  window.loading = loadScene('figure.glb').then(({ meshes, warnings }) => ({
    triangles: meshes.reduce((sum, mesh) => sum + mesh.indices.length / 3, 0),
    parts: meshes[0].decomposition.planes.length,
    warnings,
  }));
</script>`;

/** `installed` gives the folder of a project that has the package, and a browser, once the tests run. */
export function addDracoTests(installed) {
  test('decomposes a Draco model with its bin, and a game built with Vite loads the result', async () => {
    const { folder, browser } = installed();
    const game = join(folder, 'draco-game');
    mkdirSync(game);
    writeFileSync(join(game, 'index.html'), PAGE);
    writeFileSync(join(game, 'figure.glb'), await compressedFigure('draco'));
    const command = ['decompose', 'draco-game/figure.glb', '-o', 'draco-game/public/', '--no-measure', '--json'];
    const { results } = JSON.parse(run(folder, 'npm', 'exec', '--no', '--', 'splitplane', ...command));
    const [{ triangles, parts }] = results;
    expect(triangles).toBeGreaterThan(100);

    const site = await serveSite(game, { configFile: false });
    const page = await browser.newPage();
    try {
      const errors = watchErrors(page);
      await page.goto(site.url);
      expect(await page.evaluate('window.loading')).toEqual({ triangles, parts, warnings: [] });
      expect(errors).toEqual([]);
    } finally {
      await Promise.all([page.close(), site.close()]);
    }
  });
}
