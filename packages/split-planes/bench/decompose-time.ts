// How the time and memory of `decompose` grow with the mesh, on one connected surface.
//   node scripts/run.mjs packages/split-planes/bench/decompose-time.ts [TRIANGLES…]

import { decompose } from '../src/index.ts';
import { knot } from '../test/meshes.ts';

const asked = process.argv.slice(2).map(Number);
// Smallest first, since the process's peak memory never falls. The first figure includes compiling the code.
const sizes = asked.length > 0 ? asked.sort((a, b) => a - b) : [5_000, 35_000, 350_000, 3_500_000];

console.table(
  sizes.map((size) => {
    const { positions, indices } = knot(size);
    const mesh = { positions: Float32Array.from(positions), indices: Uint32Array.from(indices) };
    const start = performance.now();
    const before = process.cpuUsage();
    const { planes } = decompose(mesh);
    const { user, system } = process.cpuUsage(before);
    return {
      triangles: mesh.indices.length / 3,
      parts: planes.length,
      seconds: Math.round((performance.now() - start) / 10) / 100,
      'CPU seconds': Math.round((user + system) / 1e4) / 100,
      'peak MB': Math.round(process.resourceUsage().maxRSS / 1024),
    };
  }),
);
