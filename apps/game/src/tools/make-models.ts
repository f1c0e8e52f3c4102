// Writes the plants, fences and rocks as a plain glTF file, as an artist's tool would, for `splitplane decompose`.
import { mkdirSync } from 'node:fs';
import { Document, NodeIO, type Texture } from '@gltf-transform/core';
import type { AlphaImage } from '@splitplane/geometry';
import { encode } from 'fast-png';
import { GAMMA, type ImportedName } from '../game/art/imported.ts';
import type { Model } from '../game/art/model.ts';
import { type Color, PAINT } from '../game/art/palette.ts';
import { boulder } from './models/boulder.ts';
import type { Piece } from './models/cards.ts';
import { ivy, post, wire } from './models/panels.ts';
import { bush, tree } from './models/tree.ts';

const PIECES: Record<ImportedName, Piece> = {
  oak: tree(3, PAINT.leaf),
  cherry: tree(8, PAINT.blossom),
  bush: bush(),
  ivy: ivy(),
  wire: wire(),
  post: post(),
  boulder: boulder(),
};

const document = new Document();
const buffer = document.createBuffer();
const scene = document.createScene();
const textures = new Map<AlphaImage, Texture>();

function textureOf(image: AlphaImage): Texture {
  const whiteAndAlpha = Uint8Array.from(Array.from(image.data).flatMap((alpha) => [255, alpha]));
  const png = encode({ ...image, data: whiteAndAlpha, channels: 2 });
  const texture = textures.get(image) ?? document.createTexture().setMimeType('image/png').setImage(png);
  textures.set(image, texture);
  return texture;
}

function materialOf([red, green, blue]: Color, image?: AlphaImage) {
  const material = document.createMaterial().setBaseColorFactor([red ** GAMMA, green ** GAMMA, blue ** GAMMA, 1]);
  return image ? material.setBaseColorTexture(textureOf(image)).setAlphaMode('MASK').setDoubleSided(true) : material;
}

/** A primitive for each colour. */
function addMesh(name: string, x: number, { positions, uvs, indices, colors }: Model, image?: AlphaImage): void {
  const mesh = document.createMesh(name);
  for (const color of new Set(colors)) {
    const corners = Array.from(indices).filter((_, corner) => colors[Math.floor(corner / 3)] === color);
    const attribute = (values: ArrayLike<number>, size: 2 | 3) =>
      document
        .createAccessor('', buffer)
        .setType(`VEC${size}`)
        .setArray(Float32Array.from(corners.flatMap((at) => Array.from(values).slice(at * size, (at + 1) * size))));
    const primitive = document.createPrimitive().setMaterial(materialOf(color, image));
    primitive.setAttribute('POSITION', attribute(positions, 3));
    if (uvs) primitive.setAttribute('TEXCOORD_0', attribute(uvs, 2));
    mesh.addPrimitive(primitive);
  }
  scene.addChild(document.createNode(name).setMesh(mesh).setTranslation([x, 0, 0]));
}

for (const [i, [name, { solid, cards }]] of Object.entries(PIECES).entries()) {
  addMesh(name, 6 * i, solid);
  if (cards) addMesh(name, 6 * i, cards, cards.image);
}
mkdirSync('generated', { recursive: true });
await new NodeIO().write('generated/models.glb', document);
