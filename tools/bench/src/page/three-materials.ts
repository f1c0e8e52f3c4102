import type { AlphaImage, CutOut, Wrap } from '@splitplane/geometry';
import { materialOfCutOut } from '@splitplane/geometry/internal';
import {
  ClampToEdgeWrapping,
  DataTexture,
  DoubleSide,
  FrontSide,
  LinearFilter,
  MeshLambertMaterial,
  MirroredRepeatWrapping,
  RepeatWrapping,
  type Wrapping,
} from 'three';
import type { IndexRange } from './posed-object.ts';

/** The white materials of one scene: ranges that are drawn alike share one. */
export interface ThreeMaterials {
  readonly list: MeshLambertMaterial[];
  /** Adds the range's material to the list if it is new. */
  indexOf(range: IndexRange): number;
}

const WRAPPINGS: Record<Wrap, Wrapping> = {
  repeat: RepeatWrapping,
  clamp: ClampToEdgeWrapping,
  mirror: MirroredRepeatWrapping,
};

function whiteTexture({ width, height, data }: AlphaImage): DataTexture {
  const rgba = new Uint8Array(4 * data.length).map((_, i) => (i % 4 === 3 ? data[i >> 2] : 255));
  const texture = new DataTexture(rgba, width, height);
  return Object.assign(texture, { minFilter: LinearFilter, magFilter: LinearFilter, matrixAutoUpdate: false });
}

export function createThreeMaterials(): ThreeMaterials {
  const list: MeshLambertMaterial[] = [];
  const keys: string[] = [];
  const textures = new Map<AlphaImage, DataTexture>();

  function textureOf(image: AlphaImage): DataTexture {
    const texture = textures.get(image) ?? whiteTexture(image);
    textures.set(image, texture);
    return texture;
  }

  function alphaTestOf(cutOut: CutOut) {
    const { image, cutoff, wrapS, wrapT } = materialOfCutOut(cutOut);
    const map = Object.assign(textureOf(image).clone(), { wrapS: WRAPPINGS[wrapS], wrapT: WRAPPINGS[wrapT] });
    if (cutOut.transform) map.matrix.fromArray(cutOut.transform);
    return { map, alphaTest: cutoff };
  }

  return {
    list,
    indexOf({ doubleSided, cutOut }) {
      const test = cutOut && alphaTestOf(cutOut);
      const map = test?.map;
      const key = [doubleSided, test?.alphaTest, map?.source.uuid, map?.wrapS, map?.wrapT, map?.matrix.elements].join();
      if (!keys.includes(key)) {
        keys.push(key);
        list.push(new MeshLambertMaterial({ side: doubleSided ? DoubleSide : FrontSide, flatShading: true, ...test }));
      }
      return keys.indexOf(key);
    },
  };
}
