// A server with no renderer, which the package's test compiles and runs where only bitECS is installed.
import { addEntity, createWorld } from 'bitecs';
import { createShadowSystem, createTransform, readScene } from 'splitplane';

const world = createWorld();
const transform = createTransform(world);
const shadows = createShadowSystem(world, { transform: transform.read });
const [roof, lamp] = [addEntity(world), addEntity(world)];
transform.add(roof);
transform.add(lamp, { position: [0, 4, 0] });
const obj = new TextEncoder().encode('v -1 2 -1\nv 1 2 -1\nv 0 2 1\nf 1 2 3\n');
shadows.addModel(roof, await readScene(obj, { name: 'roof.obj' }));
shadows.addLight(lamp);
shadows.update();
console.log(JSON.stringify([0, 5].map((x) => shadows.isLit([x, 0, 0], lamp))));
