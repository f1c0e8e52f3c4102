import { describe, expect, it } from 'vitest';
import { addNode } from '../src/gltf/build-gltf.ts';
import { gltfOf, sceneOf } from './fixtures.ts';

/** Nests the nodes, each under the one before, beside a rock that casts. */
function chainOf(nodes) {
  const gltf = gltfOf();
  nodes.reduce((parent, node) => addNode(gltf, { ...node }, parent), undefined);
  return gltf;
}

async function castsIn(gltf) {
  const { objects, warnings } = await sceneOf(gltf);
  return { casts: objects.slice(1).map(({ castShadow }) => castShadow), warnings };
}

const rock = (extras) => ({ mesh: 0, extras });
const OFF = { castShadow: false };

describe('castShadow', () => {
  it.each([
    ...[false, 0, '0', 'false', 'False', ' no ', 'OFF'].map((castShadow) => [{ castShadow }, false]),
    ...[true, 1, 'true', 'Yes', null].map((castShadow) => [{ castShadow }, true]),
    ...['castShadows', 'cast_shadow', 'CastShadow', 'Cast Shadows'].map((key) => [{ [key]: false }, false]),
    [{ broadcastShadow: false }, true],
    ['castShadow', true],
  ])('in %j is %s', async (extras, casts) => {
    expect(await castsIn(chainOf([rock(extras)]))).toEqual({ casts: [casts], warnings: [] });
  });

  it('passes down from a group until a node says otherwise', async () => {
    const nodes = [{ extras: OFF }, {}, rock(), rock({ castShadow: true }), { extras: { castShadow: 1 } }, rock()];
    expect(await castsIn(chainOf(nodes))).toEqual({ casts: [false, true, true], warnings: [] });
  });

  it("on a mesh gives way to its node's", async () => {
    const gltf = chainOf([rock(), rock({ castShadow: true })]);
    gltf.json.meshes[0].extras = { castShadow: 0 };
    expect(await castsIn(gltf)).toEqual({ casts: [false, true], warnings: [] });
  });

  it.each([
    ['on a floor with things on it', chainOf([rock(OFF), {}, rock()]), [false, true]],
    [
      'with a value that means nothing',
      chainOf([rock({ castShadow: 'maybe' }), rock({ castShadow: [] })]),
      [true, true],
    ],
    ['on a material', { ...gltfOf(), json: { ...gltfOf().json, materials: [{ extras: OFF }] } }, []],
  ])('%s gives one warning', async (_, gltf, casts) => {
    expect(await castsIn(gltf)).toEqual({ casts, warnings: [expect.stringContaining('castShadow')] });
  });
});

it('a hidden node and all below it are left out, however deep', async () => {
  const shown = (visible) => ({ mesh: 0, extensions: { KHR_node_visibility: { visible } } });
  const gltf = chainOf([shown(true), shown(false), ...new Array(20_000).fill({}), shown(true)]);
  expect((await sceneOf(gltf)).objects).toHaveLength(2);
});
