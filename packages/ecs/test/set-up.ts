import { addEntity, createWorld, query } from 'bitecs';
import {
  createObserverDeserializer,
  createObserverSerializer,
  createSoADeserializer,
  createSoASerializer,
} from 'bitecs/serialization';
import { CUBE } from '../../geometry/test/soups.ts';
import { TARGET } from '../../volumes/test/scenes.ts';
import { createShadowSystem, createTransform } from '../src/index.ts';

export const STRAIGHT_DOWN = [-Math.SQRT1_2, 0, 0, Math.SQRT1_2];

/** A sun straight overhead, so that a caster shadows the ground beneath it. */
export function setUp(world = createWorld(), options = {}) {
  const transform = createTransform(world);
  const warnings = [];
  const live = new Set();
  const renderer = {
    stats: { drawCalls: 0, bytesUploaded: 0, fallbacks: [] },
    begin: () => TARGET,
    drawStencil(pass, drawLit) {
      for (const draw of pass.draws.slice(0, pass.drawCount)) live.add(draw.buffer);
      drawLit();
    },
    release: (buffer) => live.delete(buffer),
    dispose() {},
  };
  const onWarning = (message) => warnings.push(message);
  const shadows = createShadowSystem(world, { transform: transform.read, renderer, onWarning, ...options });
  const spawn = (placement) => {
    const entity = addEntity(world);
    transform.add(entity, placement);
    return entity;
  };
  const sun = spawn({ rotation: STRAIGHT_DOWN });
  shadows.addLight(sun, { type: 'directional' });
  const cube = shadows.addMesh(CUBE);
  const castAt = (x, caster) => {
    const entity = spawn({ position: [x, 2, 0] });
    shadows.addCaster(entity, cube, caster);
    return entity;
  };
  const shaded = (...xs) => {
    shadows.update();
    return xs.filter((x) => !shadows.isLit([x, 0, 0], sun));
  };
  return { world, transform, shadows, warnings, live, spawn, sun, cube, castAt, shaded };
}

/** A server and a client, as bitECS's multiplayer guide joins them, sending only changes. `send` counts data bytes. */
export function connect(from, to) {
  const Networked = {};
  const ids = new Map();
  const [sent, received] = [from, to].map(({ shadows }) => Object.values(shadows.components));
  const writeEvents = createObserverSerializer(from.world, Networked, sent, { buffer: new ArrayBuffer(1 << 16) });
  const writeData = createSoASerializer(sent, { diff: true, buffer: new ArrayBuffer(1 << 16) });
  const readEvents = createObserverDeserializer(to.world, Networked, received);
  const readData = createSoADeserializer(received, { diff: true });
  function send() {
    readEvents(writeEvents(), ids);
    const data = writeData(query(from.world, [Networked]));
    readData(data, ids);
    return data.byteLength;
  }
  return { Networked, ids, send };
}
