// Meshes whose vertex shaders go through large numbers on the way to a place near the camera. Each takes the three.js
// build to make it with, since both renderers are tested with them.

/** Where each is drawn. 32 bits hold it to half a millimetre. */
export const FAR = [5003.3, -4001.7, 3007.1];

const at = (THREE) => new THREE.Matrix4().makeTranslation(...FAR);

function skinned(THREE, geometry, material) {
  const each = (values) => Array.from({ length: geometry.attributes.position.count }, () => values).flat();
  geometry.setAttribute('skinIndex', new THREE.Uint8BufferAttribute(each([0, 1, 0, 0]), 4));
  geometry.setAttribute('skinWeight', new THREE.Float32BufferAttribute(each([0.7, 0.3, 0, 0]), 4));
  const bones = [new THREE.Bone(), new THREE.Bone()];
  const mesh = new THREE.SkinnedMesh(geometry, material).add(...bones);
  mesh.bind(new THREE.Skeleton(bones));
  mesh.position.set(...FAR);
  return mesh;
}

function instanced(THREE, geometry, material) {
  const mesh = new THREE.InstancedMesh(geometry, material, 1);
  mesh.setMatrixAt(0, at(THREE));
  return mesh;
}

const baked = (THREE, geometry, material) => new THREE.Mesh(geometry.applyMatrix4(at(THREE)), material);

export const FAR_MESHES = { skinned, instanced, baked };
