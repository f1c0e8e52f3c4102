import type { CutOut, MeshSource } from '../mesh-source.ts';

const WRAPS: readonly unknown[] = ['repeat', 'clamp', 'mirror', undefined];

const isWholeTriangles = (corners: number): boolean => Number.isInteger(corners / 3) && corners >= 0;
const isSize = (texels: number): boolean => Number.isInteger(texels) && texels > 0;

function checkMaterial({ image, cutoff = 0, wrapS, wrapT }: CutOut, name: string): void {
  if (!isSize(image?.width) || !isSize(image.height) || image.data?.BYTES_PER_ELEMENT !== 1) {
    throw new Error(`${name} has no usable image. Give { width, height, data }, with the alpha in a Uint8Array.`);
  }
  const { width, height, data } = image;
  if (data.length !== width * height) {
    throw new Error(
      `${name} has ${data.length} bytes in an image of ${width}x${height}. Give one byte of alpha a texel, without colour.`,
    );
  }
  if (typeof cutoff !== 'number' || !(cutoff >= 0)) {
    throw new Error(`${name} has a cutoff of ${cutoff}. Give a number from 0 to 1.`);
  }
  for (const wrap of [wrapS, wrapT]) {
    if (!WRAPS.includes(wrap)) throw new Error(`${name} has the wrap mode ${wrap}. Give repeat, clamp or mirror.`);
  }
}

/** For a source whose positions and indices have been checked. */
export function checkCutOuts({ positions, indices, uvs, cutOuts = [] }: MeshSource): void {
  if (!Array.isArray(cutOuts)) {
    throw new Error('The mesh has `cutOuts` that are not a list. Give [{ firstIndex, indexCount, image }].');
  }
  if (cutOuts.length === 0) return;
  const vertexCount = positions.length / 3;
  if (uvs?.length !== 2 * vertexCount) {
    throw new Error(
      `The mesh has cut-outs and ${uvs?.length ?? 'no'} UV numbers. Give ${2 * vertexCount} in \`uvs\`: u, v for each vertex.`,
    );
  }
  const taken = new Uint8Array(indices ? indices.length : vertexCount);
  cutOuts.forEach((cutOut: CutOut, i) => {
    const name = `Cut-out ${i}`;
    const { firstIndex, indexCount } = cutOut ?? {};
    if (!isWholeTriangles(firstIndex) || !isWholeTriangles(indexCount) || firstIndex + indexCount > taken.length) {
      throw new Error(
        `${name} has firstIndex ${firstIndex} and indexCount ${indexCount}. Give multiples of 3 within the mesh's ${taken.length} corners.`,
      );
    }
    checkMaterial(cutOut, name);
    for (let corner = firstIndex; corner < firstIndex + indexCount; corner++) {
      if (taken[corner]++) throw new Error(`${name} overlaps an earlier one. Give each triangle at most one cut-out.`);
    }
  });
}
