// Traced shadows among a game's other lights, targets and mishaps.
import { createShadowSystem } from '@splitplane/ecs';
import { createReglRenderer, SHADOW_EXTENSIONS } from '@splitplane/renderer-regl';
import { addEntity, createWorld, removeEntity } from 'bitecs';
import { mat4 } from 'gl-matrix';
import createRegl from 'regl';
import { BoxGeometry, PlaneGeometry } from 'three';
import { destroyCanvas } from '../../src/page/canvas.ts';
import { meshOf, objectOf } from '../../src/page/open-scene.ts';
import { createJudge, createRayCaster } from '../../src/page/ray-caster.ts';
import { createShadowedScene } from '../../src/page/shadowed-scene.ts';
import {
  countDifferences,
  countPixels,
  judgeOf,
  onCanvas,
  pose,
  read,
  SIZE,
  thrownBy,
  watchLiveObjects,
} from './rig.ts';
import { aimed, sceneOf } from './scenes.ts';
import { lightsOf, TRACED, withTraced } from './traced-pictures.ts';
import { garden, LIGHTS, posedOf } from './traced-scenes.ts';

const countLit = (pixels) => countPixels(pixels, (at) => pixels[at] > 0);

/** Three lights in red, green and blue, of which the second casts volumes. */
export function mixLights(mode) {
  const posed = pose('assortment', 3);
  return onCanvas({}, (regl) => {
    const game = createShadowedScene(regl, posed, { ...TRACED, mode });
    const { shadows, lamps, drawFrame, drawLights } = game;
    for (const [i, lamp] of lamps.entries()) lamp.color = [0, 1, 2, 3].map((k) => Number(k === i));
    const [, volumes] = lightsOf(game);
    shadows.addLight(volumes, { algorithm: 'auto' });
    // The scene's shader has a uniform for every light, and this one must add nothing there.
    const { tracedLight } = shadows;
    shadows.tracedLight = (light) => (light === volumes ? Array(16).fill(0) : tracedLight(light));
    drawFrame();
    if (mode === 'stencil') drawLights();
    const pixels = read(regl);
    const cast = createRayCaster(posed, SIZE);
    const channel = (light) => pixels.map((value, at) => (at % 4 ? value : pixels[at + light]));
    return lamps.map((_, light) => createJudge(cast, SIZE, { light, countWrong: true })(channel(light)));
  });
}

/** Draws into part of the canvas or of a framebuffer, with the rest of it coloured. */
export function drawInViewport(settings, offscreen) {
  const box = { x: 37, y: 21, width: 100, height: 75 };
  const posed = posedOf(garden(), 1, box);
  return withTraced(posed, settings, ({ regl, drawFrame }) => {
    const framebuffer = offscreen ? regl.framebuffer({ width: 200, height: 110, depthStencil: true }) : null;
    regl.clear({ color: [0, 0, 1, 1], framebuffer });
    regl({ framebuffer, viewport: box, scissor: { enable: true, box } })(drawFrame);
    const [inside, all] = [regl.read({ ...box, framebuffer }), regl.read({ framebuffer })];
    framebuffer?.destroy();
    const painted = countPixels(all, (at) => all[at] > 0 || all[at + 2] < 255);
    return { ...judgeOf(posed, box)(inside), paintedOutside: painted - box.width * box.height };
  });
}

export function drawInDepthRange(settings, range) {
  const posed = posedOf(garden());
  return withTraced(posed, settings, ({ regl, drawFrame }) => {
    regl({ depth: { range } })(drawFrame);
    return judgeOf(posed)(read(regl));
  });
}

/** The dark pixels of a floor that casts, seen from eye level. Its two triangles reach behind the camera. */
export async function lookAcrossFloor(settings, width) {
  const floor = objectOf(meshOf(new PlaneGeometry(width, width).rotateX(-Math.PI / 2)), [0, 0, 0]);
  const dark = [];
  for (const turn of [0.3, 1.1, 2.9, 4.2]) {
    const camera = {
      near: 0.1,
      far: 2.5 * width,
      matrix: aimed([2, 1.7, 3], [2 + 5 * Math.cos(turn), 1, 3 + 5 * Math.sin(turn)]),
    };
    const scene = { ...sceneOf([], { camera, light: LIGHTS.directional }), objects: [floor], meshes: [floor.mesh] };
    await withTraced(posedOf(scene), settings, ({ regl, drawFrame }) => {
      drawFrame();
      const pixels = read(regl);
      dark.push(countPixels(pixels, (at) => pixels[at + 3] > 0) - countLit(pixels));
    });
  }
  return dark;
}

/** Loses and restores the context, moving a caster and asking for shadows while it is gone. */
export function loseTracedContext(settings) {
  const posed = posedOf(garden());
  return onCanvas({}, async (regl) => {
    const { shadows, drawFrame } = createShadowedScene(regl, posed, { ...TRACED, ...settings });
    const control = regl._gl.getExtension('WEBGL_lose_context');
    const next = (event) => new Promise((resolve) => regl.on(event, () => setTimeout(resolve)));
    const ask = () => {
      shadows.update();
      if (settings.mode === 'mask') shadows.renderMask(posed.camera, () => {});
      else shadows.trace(posed.camera);
    };
    drawFrame();
    control.loseContext();
    ask();
    await next('lost');
    posed.scene.objects[2].matrix[12] -= 1.5;
    ask();
    control.restoreContext();
    await next('restore');
    drawFrame();
    return judgeOf(posed)(read(regl));
  });
}

/** One light goes through every type, is switched off and on, and is spoilt and mended. */
export function changeLight(settings) {
  const posed = posedOf(garden());
  return withTraced(posed, { ...settings, onWarning: () => {} }, ({ regl, shadows, matrices, light, drawFrame }) => {
    const frame = () => {
      drawFrame();
      return read(regl);
    };
    const before = frame();
    const types = ['directional', 'spot', 'point'].map((type) => {
      shadows.addLight(light, LIGHTS[type]);
      Object.assign(posed.lights[0], LIGHTS[type]);
      return judgeOf(posed)(frame());
    });

    const { range } = shadows.components.ShadowLight;
    range[light] = 0;
    const litWithNoRange = countLit(frame());
    range[light] = Infinity;
    const changed = [countDifferences(frame(), before)];

    // Only the shadow system sees the NaN: the scene's shader would go dark of itself.
    matrices.set(light, new Float64Array(16).fill(NaN));
    const litWithNaN = countLit(frame());
    matrices.set(light, posed.lights[0].matrix);
    changed.push(countDifferences(frame(), before));
    return { types, litWithNoRange, litWithNaN, changed };
  });
}

/** Casters come to an empty world, are given NaN and zero for a scale, and go. */
export function changeCasters(settings) {
  const posed = posedOf(sceneOf([]));
  const warnings = [];
  const onWarning = (message) => warnings.push(message);
  return withTraced(posed, { ...settings, onWarning }, ({ regl, world, shadows, matrices, drawFrame }) => {
    const countDark = () => {
      drawFrame();
      const pixels = read(regl);
      return countPixels(pixels, (at) => pixels[at] === 0 && pixels[at + 3] > 0);
    };
    const dark = { empty: countDark() };
    const [box, nothing] = [addEntity(world), addEntity(world)];
    shadows.addCaster(box, shadows.addMesh(meshOf(new BoxGeometry())));
    shadows.addCaster(nothing, shadows.addMesh({ positions: [] }));
    for (const [name, scale] of Object.entries({ box: 1, nan: NaN, zero: 0, mended: 1 })) {
      matrices.set(box, mat4.fromRotationTranslationScale([], [0, 0, 0, 1], [2, 4, 1], [scale, scale, scale]));
      dark[name] = countDark();
    }
    removeEntity(world, box);
    return { dark: { ...dark, removed: countDark() }, warnings };
  });
}

/** What each of a still scene's frames uploads, by the system's count and by GL's. */
export function countTracedUploads() {
  return withTraced(posedOf(garden()), {}, ({ regl: { _gl: gl }, shadows }) => {
    let sent = 0;
    gl.texSubImage2D = (...args) => {
      const [, , , , width, height, , type] = args;
      sent += width * height * (type === gl.FLOAT ? 16 : 4);
      WebGLRenderingContext.prototype.texSubImage2D.apply(gl, args);
    };
    const frames = Array.from({ length: 50 }, () => {
      sent = 0;
      shadows.update();
      shadows.trace(posedOf(sceneOf([])).camera);
      return [shadows.stats.bytesUploaded, sent];
    });
    delete gl.texSubImage2D;
    return frames;
  });
}

/** A context for which regl was asked for all that shadows need but one extension. */
function attemptWithout(missing, action) {
  const gl = document.createElement('canvas').getContext('webgl', { stencil: true });
  const regl = createRegl({ gl, optionalExtensions: SHADOW_EXTENSIONS.filter((name) => name !== missing) });
  const message = thrownBy(() => action(regl));
  destroyCanvas(regl);
  return message;
}

export function provokeTracedErrors() {
  const posed = pose('assortment');
  const nothing = () => {};
  function systemOn(regl, settings = TRACED) {
    const world = createWorld();
    const renderer = createReglRenderer(regl);
    const shadows = createShadowSystem(world, { ...settings, renderer, transform: (_, out) => out.set(mat4.create()) });
    const light = addEntity(world);
    shadows.addLight(light);
    shadows.update();
    return { shadows, light };
  }
  const trace = (regl) => systemOn(regl).shadows.trace(posed.camera);
  const mask = (regl) => systemOn(regl).shadows.renderMask(posed.camera, nothing);
  return {
    stencilMode: attemptWithout('', (regl) => systemOn(regl).shadows.render(posed.camera, nothing)),
    notTraced: attemptWithout('', (regl) => {
      const { shadows, light } = systemOn(regl, {});
      shadows.tracedLight(light);
    }),
    noFloats: [trace, mask].map((action) => attemptWithout('OES_texture_float', action)),
    noDerivatives: attemptWithout('OES_standard_derivatives', trace),
    noDepthTexture: [trace, mask].map((action) => attemptWithout('WEBGL_depth_texture', action)),
    volumesWithoutFloats: attemptWithout('OES_texture_float', (regl) =>
      systemOn(regl, {}).shadows.render(posed.camera, nothing),
    ),
    tinyBudget: withTraced(posed, { memoryBudget: 4096 }, ({ drawFrame }) => thrownBy(drawFrame)),
  };
}

/** The GL objects that a system holds once it has traced in both modes, and those that `dispose` leaves. */
export function disposeAfterTracing() {
  const posed = posedOf(garden());
  return onCanvas({}, (regl) => {
    const { shadows } = createShadowedScene(regl, posed, TRACED);
    const live = watchLiveObjects(regl._gl);
    shadows.trace(posed.camera);
    shadows.renderMask(posed.camera, () => {});
    const inUse = live.size;
    shadows.dispose();
    return { inUse, left: [...live].map(String) };
  });
}
