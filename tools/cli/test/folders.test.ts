import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { writeGlb } from '@splitplane/assets/internal';
import { expect, it } from 'vitest';
import { gltfOf, jsonOf } from '../../../packages/assets/test/fixtures.ts';
import { readSceneFile } from '../src/files.ts';
import { folderOf, runCli, WEDGE } from './run-cli.ts';

const decompose = (...args) => runCli('decompose', '--no-measure', '--jobs', '1', ...args);
const contentsOf = (path) => Object.fromEntries(readdirSync(path()).map((name) => [name, readFileSync(path(name))]));

it('a VRM is decomposed and stays a VRM, and a format that is not read is named', async () => {
  const avatar = gltfOf();
  avatar.json.extensions = { VRMC_vrm: { specVersion: '1.0' } };
  const path = folderOf({ 'in/avatar.vrm': writeGlb(avatar), 'in/avatar.blend': '?', 'in/hat.FBX': '?' });
  const { status, stderr } = await decompose(path('in'), '-o', path('out'));
  expect([status, readdirSync(path('out'))]).toEqual([0, ['avatar.vrm']]);
  expect(stderr).toMatch(/^warning: .*passed over "hat.FBX", .*\n$/);
  expect(readFileSync(path('out/avatar.vrm'), 'latin1')).toMatch(/^glTF.*VRMC_vrm/s);
  expect((await readSceneFile(path('out/avatar.vrm'))).meshes[0].decomposition).toBeDefined();
  expect((await decompose(path('in/avatar.vrm'), '-o', path('one.vrm'))).status).toBe(0);
});

it.each([
  ['an OBJ', { 'a.obj': WEDGE }, []],
  ['a glTF', { 'a.gltf': JSON.stringify(jsonOf(gltfOf())) }, []],
  ['a GLB written as glTF', { 'a.glb': writeGlb(gltfOf()) }, ['--format', 'gltf']],
  ['names that clash', { 'a.obj': WEDGE, 'a.gltf': JSON.stringify(jsonOf(gltfOf())) }, []],
  ['an OBJ and a GLB of one name', { 'a.obj': WEDGE, 'a.glb': writeGlb(gltfOf()) }, ['--overwrite']],
])('a second run in place over %s changes nothing', async (_, files, flags) => {
  const path = folderOf(files);
  expect((await decompose(path(), '-o', path(), ...flags)).status).toBe(0);
  const first = contentsOf(path);
  expect(await decompose(path(), '-o', path(), ...flags)).toMatchObject({ status: 0, stderr: '' });
  expect(contentsOf(path)).toEqual(first);
});

it('a second run over the same names renews the output of an input that changed', async () => {
  const path = folderOf({ 'a.obj': WEDGE });
  await decompose(path('a.obj'), '-o', path('a.glb'));
  writeFileSync(path('a.obj'), `${WEDGE}f 1 2 3\n`);
  expect((await decompose(path('a.glb'), path('a.obj'), '-o', path())).status).toBe(0);
  expect(readdirSync(path())).toEqual(['a.glb', 'a.obj']);
  expect((await readSceneFile(path('a.glb'))).meshes[0].indices).toHaveLength(15);
});

it('a decomposed model is not taken for the output of another of its name', async () => {
  const path = folderOf({ 'a.glb': writeGlb(gltfOf()), 'a.obj': WEDGE });
  await decompose(path('a.glb'), '-o', path('a.glb'), '--overwrite');
  const before = readFileSync(path('a.glb'));
  await decompose(path(), '-o', path());
  expect(readFileSync(path('a.glb'))).toEqual(before);
});
