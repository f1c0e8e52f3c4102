import { builtInGltf, writeGlb } from '@splitplane/assets/internal';
import { expect, it } from 'vitest';
import { addAccessor, addNode, append } from '../../../packages/assets/src/gltf/build-gltf.ts';
import { floats, gltfOf } from '../../../packages/assets/test/fixtures.ts';
import { leafGltf } from '../../../packages/assets/test/leaf.ts';
import { leafPng } from '../../../packages/assets/test/png.ts';
import { folderOf, runCli, WEDGE } from './run-cli.ts';

const inspect = async (path) => JSON.parse((await runCli('inspect', path, '--json')).stdout);

it('counts triangles and each kind of flaw', async () => {
  // A fin on one edge of the wedge, and a collapsed triangle.
  const path = folderOf({ 'closed.obj': WEDGE, 'flawed.obj': `${WEDGE}v -1 -1 0\nv 9 9 9\nf 1 2 5\nf 1 1 2\n` });
  expect(await inspect(path('closed.obj'))).toMatchObject({
    triangles: 4,
    bounds: { min: [0, 0, 0], max: [1, 2, 3] },
    boundaryEdges: 0,
    nonManifoldEdges: 0,
    degenerateTriangles: 0,
    parts: 1,
    decomposed: false,
    warnings: [],
  });
  const { stdout, status } = await runCli('inspect', path('flawed.obj'));
  expect(status).toBe(0);
  for (const fact of [
    '6 triangles',
    '2 x 3 x 3 units',
    '2 boundary edges',
    '1 non-manifold edge,',
    '1 degenerate triangle,',
  ]) {
    expect(stdout).toContain(fact);
  }
});

it('counts every placement, and takes bounds before any animation', async () => {
  const gltf = builtInGltf('figure');
  const once = writeGlb(gltf);
  gltf.json.animations[0].channels[0].target.node = 0;
  gltf.json.scenes[0].nodes.push(gltf.json.nodes.push({ mesh: 0 }) - 1);
  gltf.json.nodes[1].mesh = undefined;
  const path = folderOf({ 'once.glb': once, 'twice.glb': writeGlb(gltf) });
  const [single, double] = [await inspect(path('once.glb')), await inspect(path('twice.glb'))];
  expect(double.triangles).toBe(2 * (single.triangles - 2));
  expect(double.parts).toBe(2);
  expect(double.bounds.max[0]).toBeLessThan(1);
  expect(double.cost.silhouetteEdges).toBeGreaterThan(single.cost.silhouetteEdges);
});

it.each([
  ['MASK', 'Alpha-masked'],
  ['BLEND', 'Transparent'],
])('warns that a %s material casts a solid shadow, with the name as plain text', async (alphaMode, words) => {
  const gltf = leafGltf();
  gltf.json.materials[0].alphaMode = alphaMode;
  gltf.json.nodes[0].name = 'leaf\x1b[2J\u202e';
  const { stderr } = await runCli('inspect', folderOf({ 'a.glb': writeGlb(gltf) })('a.glb'));
  expect(stderr).toMatch(new RegExp(`^warning: ${words} materials cast solid shadows.*\n$`));
  expect(stderr).toContain('"leaf\\u001b[2J\\u202e"');
});

it('does not take a MASK material without holes for a cut-out', async () => {
  const { warnings, costliest } = await inspect(folderOf({ 'a.glb': writeGlb(leafGltf(leafPng(255, 255))) })('a.glb'));
  expect([warnings, costliest[0].advice.filter((sentence) => sentence.includes('cut-outs'))]).toEqual([[], []]);
});

it('counts the same silhouette edges once a model is cut into parts', async () => {
  const path = folderOf({ 'a.glb': writeGlb(builtInGltf('figure')) });
  await runCli('decompose', path('a.glb'), '-o', path('b.glb'), '--no-measure', '--jobs', '1');
  const [whole, cut] = [await inspect(path('a.glb')), await inspect(path('b.glb'))];
  expect(cut.parts).toBeGreaterThan(whole.parts);
  expect(cut.cost.silhouetteEdges).toBe(whole.cost.silhouetteEdges);
});

it.each([
  ['missing.glb', 'no such file'],
  ['', 'it is a folder'],
  ['cut.glb', 'cut short'],
])('gives one line for %j', async (name, cause) => {
  const path = folderOf({ 'cut.glb': writeGlb(builtInGltf('figure')).subarray(0, 500) });
  const { stdout, stderr, status } = await runCli('inspect', path(name), '--json');
  expect([stdout, status]).toEqual(['', 1]);
  expect(stderr.split('\n')).toEqual([expect.stringContaining(`error: ${path(name)}: `), '']);
  expect(stderr).toContain(cause);
});

it('finds a side file whose name differs in case and in how its accents are stored', async () => {
  const path = folderOf({
    'a.obj': `mtllib Art\\Caf\u00e9.MTL\nusemtl m\n${WEDGE}`,
    'art/cafe\u0301.mtl': 'newmtl m\nd 0.5',
  });
  expect((await inspect(path('a.obj'))).warnings).toEqual([expect.stringMatching(/^Transparent/)]);
});

it('gives the box of a skinned mesh as its joints place it', async () => {
  const gltf = gltfOf();
  const { attributes } = gltf.json.meshes[0].primitives[0];
  attributes.JOINTS_0 = addAccessor(gltf, new Uint16Array(16), 'VEC4', 'vertices');
  attributes.WEIGHTS_0 = floats(gltf, new Array(4).fill([1, 0, 0, 0]).flat(), 'VEC4');
  // Quantizing a skinned mesh puts its scale in the bind matrices.
  const inverseBindMatrices = floats(gltf, [0.5, 0, 0, 0, 0, 0.5, 0, 0, 0, 0, 0.5, 0, 0, 0, 0, 1], 'MAT4');
  const joints = [addNode(gltf, { translation: [10, 0, 0] })];
  gltf.json.nodes[0].skin = append(gltf, 'skins', { joints, inverseBindMatrices });
  const path = folderOf({ 'a.glb': writeGlb(gltf) })('a.glb');
  expect(await inspect(path)).toMatchObject({
    bounds: { min: [0, 0, 0], max: [1, 2, 3.5] },
    drawnBounds: { min: [10, 0, 0], max: [10.5, 1, 1.75] },
  });
  expect((await runCli('inspect', path)).stdout).toContain('0.5 x 1 x 1.75 units');
});

it('names the meshes that cost most, each with its cure', async () => {
  const gltf = leafGltf();
  const [card] = gltf.json.meshes[0].primitives;
  const [solid, glass] = [undefined, append(gltf, 'materials', { alphaMode: 'BLEND' })];
  function place(name, material, cards, placements, node) {
    const mesh = append(gltf, 'meshes', { name, primitives: new Array(cards).fill({ ...card, material }) });
    for (let i = 0; i < placements; i++) addNode(gltf, { mesh, ...node });
  }
  const large = { scale: [9, 9, 9] };
  place('statue', solid, 200, 1, large);
  place('bush', card.material, 10, 10, large);
  place('pebble', solid, 1, 50, { scale: [0.1, 2, 0.1] });
  place('window', glass, 40, 1, large);
  place('ground', solid, 30, 1, { scale: [50, 0.5, 50] });
  place('sky', solid, 999, 1, { extras: { castShadow: false } });
  const path = folderOf({ 'a.glb': writeGlb(gltf) })('a.glb');
  const cure = (words) => [expect.stringMatching(words)];
  expect((await inspect(path)).costliest).toMatchObject([
    { name: 'statue', triangles: 400, placements: 1, share: 400 / 842, advice: cure('decompose --tolerance') },
    { name: 'bush', triangles: 200, placements: 10, advice: cure("cut-outs: use algorithm 'traced'") },
    { name: 'pebble', advice: expect.arrayContaining(cure('small.*castShadow: false')) },
    { name: 'window', advice: cure('transparent.*castShadow: false') },
    { name: 'ground', advice: cure('flat.*castShadow: false') },
  ]);
  expect((await runCli('inspect', path)).stdout).toMatch(
    /"bush": 200 triangles in 10 placements, 24% .*\n +It has cut/,
  );
});

it('reports on a model whose camera is scaled to nothing, without a cost', async () => {
  const gltf = builtInGltf('figure');
  gltf.json.nodes.find(({ name }) => name === 'camera').scale = [0, 0, 0];
  const path = folderOf({ 'blind.glb': writeGlb(gltf) })('blind.glb');
  const { status, stdout, stderr } = await runCli('inspect', path);
  expect([status, stderr]).toEqual([0, expect.stringContaining('warning: The cost is not measured. The camera')]);
  expect(stdout).toContain('separate shells');
  expect(stdout).toContain('Cost not measured.');
});
