// What the manual's three.js examples take as given by the game around them.
declare const THREE: typeof import('three');
declare const attachShadows: typeof import('splitplane/three').attachShadows;
declare const createShadowSystem: typeof import('splitplane/ecs').createShadowSystem;
declare const renderer: import('three').WebGLRenderer;
declare const scene: import('three').Scene;
declare const camera: import('three').Camera;
declare const sun: import('three').DirectionalLight;
declare const player: import('three').Object3D;
declare const grass: import('three').Mesh;
declare const simpleGeometry: import('three').BufferGeometry;
declare const world: import('bitecs').World;
declare const transform: import('splitplane/ecs').TransformAccessor;
declare const treeMesh: import('splitplane/geometry').MeshSource;
declare const tree: number;
declare const sunEntity: number;
declare function burn(victim: import('three').Object3D): void;
