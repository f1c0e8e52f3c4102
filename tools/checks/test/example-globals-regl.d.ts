// What the manual's bitECS and regl examples take as given by the game around them.
declare const world: import('bitecs').World;
declare const regl: import('regl').Regl;
declare const camera: import('splitplane/volumes').Camera;
declare const renderer: import('splitplane/renderer-regl').ReglRenderer;
declare const shadows: import('splitplane/ecs').ShadowSystem<import('splitplane/renderer-regl').ReglMask>;
declare const positions: Float32Array;
declare const normals: Float32Array;
declare const indices: Uint16Array;
declare const oldSnapshot: ArrayBuffer;
declare const entity: number;
declare const lamp: number;
declare const mesh: number;
declare function drawScene(): void;
declare function drawLit(light: number): void;
