// Writes the game's trees as a plain glTF file, as an artist's tool would, for `splitplane decompose` to cut up.
import { mkdirSync } from 'node:fs';
import { Document, NodeIO } from '@gltf-transform/core';
import { growTree } from '../game/art/tree.ts';

const SEEDS = [3, 8, 21];

const document = new Document();
const buffer = document.createBuffer();
const scene = document.createScene();
for (const [i, seed] of SEEDS.entries()) {
  const { positions, indices } = growTree(seed);
  const primitive = document
    .createPrimitive()
    .setAttribute(
      'POSITION',
      document.createAccessor('', buffer).setType('VEC3').setArray(Float32Array.from(positions)),
    )
    .setIndices(document.createAccessor('', buffer).setArray(Uint16Array.from(indices)));
  const mesh = document.createMesh(`tree ${i + 1}`).addPrimitive(primitive);
  scene.addChild(
    document
      .createNode()
      .setMesh(mesh)
      .setTranslation([i * 8, 0, 0]),
  );
}
mkdirSync('generated', { recursive: true });
await new NodeIO().write('generated/trees.glb', document);
