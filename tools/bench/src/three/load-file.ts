// The stock GLTFLoader, with every decoder that a game's files may need.
import { levelGltf, messageOf, writeGlb } from '@splitplane/assets/internal';
import { LoadingManager } from 'three';
import { MeshoptDecoder } from 'three/addons/libs/meshopt_decoder.module.js';
import { DRACO_GLTF_CONFIG, DRACOLoader } from 'three/addons/loaders/DRACOLoader.js';
import { type GLTF, GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { KTX2Loader } from 'three/addons/loaders/KTX2Loader.js';
import { fetchFile, type SceneSource, urlOfFile } from '../page/scene-source.ts';

const manager = new LoadingManager();
const loader = new GLTFLoader(manager)
  .setDRACOLoader(new DRACOLoader().setDecoderPath(DRACO_GLTF_CONFIG))
  .setMeshoptDecoder(MeshoptDecoder)
  // Told of no compressed format, it decodes to plain RGBA, which is the same on every renderer and driver.
  .setKTX2Loader(Object.assign(new KTX2Loader(manager), { workerConfig: {} }));

/** Anything else is embedded in the file, or is a decoder from this page's own site. */
const isSideFile = (url: string): boolean => !/^(data|blob):/.test(url) && !url.startsWith(location.origin);

/** One file at a time. */
export async function loadFile(source: SceneSource): Promise<GLTF> {
  if ('level' in source) return loader.parseAsync(writeGlb(levelGltf(source.level)).slice().buffer, '');
  if (!('file' in source)) {
    throw new Error('three.js hosts draw glTF files and generated levels only. Name one of those.');
  }
  const { file } = source;
  manager.setURLModifier((url) => (isSideFile(url) ? urlOfFile(file, decodeURIComponent(url)) : url));
  return loader.parseAsync((await fetchFile(file)).buffer, '').catch((error) => {
    throw new Error(
      `${file}: three.js cannot load this as glTF (${messageOf(error)}). ` +
        'For OBJ, STL or PLY use --host regl, which also says what is wrong with a damaged file.',
    );
  });
}
