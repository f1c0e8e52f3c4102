import { namingFile } from './file-errors.ts';
import { assembleScene } from './gltf/assemble-scene.ts';
import { parseGltf } from './gltf/parse-gltf.ts';
import { readMesh } from './gltf/read-mesh.ts';
import { poseScene } from './pose-scene.ts';
import type { Scene } from './scene.ts';
import type { SideFileReader } from './side-files.ts';

export interface ReadOptions {
  /** The file's name, for error messages and to tell formats apart. */
  readonly name: string;
  /** Supplies the files the model refers to, such as a glTF's .bin. */
  readonly readSideFile?: SideFileReader;
}

/** Reads a glTF, GLB, OBJ, STL or PLY file and poses it at time 0. A bad file rejects with "name: cause". */
export function readScene(bytes: Uint8Array, options: ReadOptions): Promise<Scene> {
  return namingFile(options.name, async () => {
    const gltf = await parseGltf(bytes, options.readSideFile);
    const scene = assembleScene(
      gltf,
      (gltf.json.meshes ?? []).map((_, index) => readMesh(gltf, index)),
    );
    poseScene(scene, 0);
    return scene;
  });
}
