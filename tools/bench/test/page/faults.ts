import { createReglRenderer, type ReglMask } from '@splitplane/renderer-regl';
import { addEntity, removeEntity } from 'bitecs';
import { mat4 } from 'gl-matrix';
import createRegl from 'regl';
import { BoxGeometry } from 'three';
import { createCanvas } from '../../src/page/canvas.ts';
import { meshOf } from '../../src/page/open-scene.ts';
import { CLEAR, createShadowedScene } from '../../src/page/shadowed-scene.ts';
import { countDifferences, judgeOf, onCanvas, pose, read, thrownBy, watchLiveObjects } from './rig.ts';

/** Loses and restores the context twice, asking for shadows while it is gone. */
export function loseContext(settings) {
  const posed = pose('camera in shadow');
  return onCanvas({}, async (regl) => {
    const { shadows, drawFrame, drawLights } = createShadowedScene(regl, posed, settings);
    const control = regl._gl.getExtension('WEBGL_lose_context');
    const next = (event) => new Promise((resolve) => regl.on(event, () => setTimeout(resolve)));
    // Several frames, so that still volumes are kept on the GPU.
    for (let frame = 0; frame < 10; frame++) drawFrame();
    const before = read(regl);
    for (let round = 0; round < 2; round++) {
      control.loseContext();
      drawLights();
      await next('lost');
      drawLights();
      shadows.renderMask(posed.camera, () => {});
      control.restoreContext();
      await next('restore');
      drawFrame();
    }
    return { ...judgeOf(posed)(before), changed: countDifferences(read(regl), before) };
  });
}

const STATE = `BLEND BLEND_SRC_RGB BLEND_DST_RGB BLEND_EQUATION_RGB COLOR_WRITEMASK CULL_FACE CULL_FACE_MODE FRONT_FACE
  DEPTH_TEST DEPTH_FUNC DEPTH_WRITEMASK DITHER POLYGON_OFFSET_FILL POLYGON_OFFSET_FACTOR POLYGON_OFFSET_UNITS
  SAMPLE_COVERAGE SAMPLE_ALPHA_TO_COVERAGE SCISSOR_TEST SCISSOR_BOX VIEWPORT STENCIL_TEST STENCIL_FUNC STENCIL_REF
  STENCIL_VALUE_MASK STENCIL_WRITEMASK STENCIL_PASS_DEPTH_PASS STENCIL_BACK_PASS_DEPTH_PASS FRAMEBUFFER_BINDING`.split(
  /\s+/,
);

function snapshot(gl) {
  const clamped = gl.isEnabled(gl.getExtension('EXT_depth_clamp').DEPTH_CLAMP_EXT);
  return [...STATE.map((name) => `${name} ${gl.getParameter(gl[name])}`), `DEPTH_CLAMP ${clamped}`];
}

/** Asks for shadows from inside a scope of awkward state, or after raw GL calls that regl knows nothing of. */
export function drawUnderLeftState(settings, raw) {
  const posed = pose('camera in shadow');
  return onCanvas({}, (regl) => {
    const gl = regl._gl;
    const { shadows, drawer, lamps } = createShadowedScene(regl, posed, settings);
    const awkward = regl({
      blend: { enable: true, equation: 'reverse subtract', func: { src: 0, dst: 0 } },
      colorMask: [false, false, false, false],
      cull: { enable: true, face: 'front' },
      frontFace: 'cw',
      depth: { enable: false, func: 'never', mask: false },
      stencil: { enable: true, mask: 0, func: { cmp: 'never', ref: 3, mask: 5 }, op: { zpass: 'invert' } },
      polygonOffset: { enable: true, offset: { factor: 50, units: 5000 } },
      sample: { enable: true, alpha: true, coverage: { value: 0, invert: false } },
      dither: true,
      primitive: 'points',
      offset: 3,
    });
    const material = regl({
      colorMask: [true, true, true, true],
      polygonOffset: { enable: false },
      sample: { enable: false, alpha: false },
    });
    const drawDepth = () => material(() => drawer.draw([]));
    let mask: ReglMask | undefined;
    function findShadows() {
      if (settings.mode === 'mask') mask = shadows.renderMask(posed.camera, drawDepth);
      else shadows.render(posed.camera, () => material(() => drawer.draw(lamps)), drawDepth);
    }

    drawer.update();
    regl.clear({ ...CLEAR, stencil: 77 });
    if (settings.mode !== 'mask') drawDepth();
    let states = [];
    if (raw) {
      for (const flag of [gl.BLEND, gl.CULL_FACE, gl.STENCIL_TEST, gl.POLYGON_OFFSET_FILL]) gl.enable(flag);
      gl.colorMask(false, false, false, false);
      gl.depthMask(false);
      gl.stencilMask(0);
      findShadows();
    } else {
      awkward(() => {
        regl.clear({ stencil: 0 });
        const before = snapshot(gl);
        findShadows();
        states = [before, snapshot(gl)];
      });
    }
    if (mask) drawer.draw(lamps, mask);
    return { ...judgeOf(posed)(read(regl)), states };
  });
}

/** Throws from each of the game's callbacks, then draws a frame. */
export function throwFromCallbacks() {
  const posed = pose('assortment');
  return onCanvas({}, (regl) => {
    const { shadows, drawFrame } = createShadowedScene(regl, posed, {});
    const fail = (message) => () => {
      throw new Error(message);
    };
    const messages = [
      thrownBy(() => shadows.render(posed.camera, fail('from drawLit'))),
      thrownBy(() => shadows.renderMask(posed.camera, fail('from drawDepth'))),
    ];
    drawFrame();
    return { ...judgeOf(posed)(read(regl)), messages };
  });
}

/** Adds casters that can cast nothing: a NaN transform, a zero scale and an empty mesh. */
export function addBrokenCasters(algorithm) {
  const posed = pose('assortment');
  return onCanvas({}, (regl) => {
    const warnings = [];
    const onWarning = (message) => warnings.push(message);
    const { world, shadows, matrices, drawFrame } = createShadowedScene(regl, posed, { algorithm, onWarning });
    const box = shadows.addMesh(meshOf(new BoxGeometry()));
    for (const [mesh, scale] of [
      [box, Number.NaN],
      [box, 0],
      [shadows.addMesh({ positions: [] }), 1],
    ]) {
      const entity = addEntity(world);
      matrices.set(entity, mat4.fromRotationTranslationScale([], [0, 0, 0, 1], [2, 4, 1], [scale, scale, scale]));
      shadows.addCaster(entity, mesh);
    }
    for (let frame = 0; frame < 3; frame++) drawFrame();
    return { ...judgeOf(posed)(read(regl)), warnings };
  });
}

/** 100,000 casters, with lights and meshes among them, come and go. Samples resources after each tenth. */
export function spawnAndRemove() {
  const size = { width: 16, height: 12 };
  const posed = pose('assortment', 1, size);
  return onCanvas(size, async (regl) => {
    const live = watchLiveObjects(regl._gl);
    const { world, shadows, matrices, drawFrame } = createShadowedScene(regl, posed, {});
    const samples = [];
    for (let wave = 1; wave <= 100; wave++) {
      const mesh = shadows.addMesh({ positions: [0, 0, 0, 0.1, 0, 0, 0, 0, 0.1] });
      const entities = Array.from({ length: 1001 }, () => addEntity(world));
      for (const [i, entity] of entities.entries()) {
        matrices.set(entity, mat4.fromTranslation([], [(i % 32) / 8, i === 0 ? 9 : 1, i / 256]));
        if (i === 0) shadows.addLight(entity);
        else shadows.addCaster(entity, mesh, { still: i % 2 === 0 });
      }
      drawFrame();
      drawFrame();
      for (const entity of entities) {
        removeEntity(world, entity);
        matrices.delete(entity);
      }
      drawFrame();
      shadows.removeMesh(mesh);
      if (wave % 10 !== 0) continue;
      // Array buffers that one collection finds dead are only counted as free after the next.
      for (let i = 0; i < 3; i++) await gc({ type: 'major', execution: 'async' });
      samples.push({ objects: live.size, bytes: performance.memory.usedJSHeapSize });
    }
    return samples;
  });
}

/** The GL objects that a system leaves behind once it has drawn in every way and been disposed. */
export function disposeAfterUse() {
  const posed = pose('camera in shadow');
  return onCanvas({}, (regl) => {
    const systems = [
      { algorithm: 'hybrid' },
      { algorithm: 'plus-plus-zp' },
      { algorithm: 'split-plane', counter: 'wide' },
      { algorithm: 'auto' },
    ];
    const live = watchLiveObjects(regl._gl);
    // The game's own: one buffer of positions and one of indices for each mesh.
    const gameObjects = systems.length * 2 * posed.scene.meshes.length;
    let inUse = 0;
    for (const settings of systems) {
      const { shadows } = createShadowedScene(regl, posed, settings);
      shadows.render(posed.camera, Function.prototype, Function.prototype);
      shadows.renderMask(posed.camera, Function.prototype);
      shadows.renderDebug(posed.camera, 'volumes');
      inUse = live.size - gameObjects;
      shadows.dispose();
      shadows.dispose();
    }
    return { inUse, left: live.size - gameObjects };
  });
}

export function disposeAfterRegl() {
  const regl = createCanvas({ width: 8, height: 8 });
  const { shadows, drawFrame } = createShadowedScene(regl, pose('assortment'), {});
  drawFrame();
  regl.destroy();
  return thrownBy(shadows.dispose);
}

function passOfOneDraw(changes) {
  const buffer = { positions: new Float32Array(4000), vertexCount: 30, version: 0 };
  const style = {
    topology: 'triangles',
    rule: 'z-pass',
    weight: 1,
    region: 'everywhere',
    offsetFactor: 0,
    offsetUnits: 0,
  };
  const draw = { buffer, first: 0, count: 30, matrix: mat4.create(), clockwise: false, ...style, ...changes };
  return { draws: [draw], drawCount: 1, baseCount: 0, scissor: [0, 0, 10, 10] };
}

/** The bytes uploaded by frames of one buffer, given its version in each. */
export function countUploads(versions) {
  const pass = passOfOneDraw({});
  return onCanvas({}, (regl) => {
    const renderer = createReglRenderer(regl);
    return versions.map((version) => {
      pass.draws[0].buffer.version = version;
      renderer.begin('stencil');
      renderer.drawStencil(pass, Function.prototype);
      return renderer.stats.bytesUploaded;
    });
  });
}

/** The polygon offset that GL has when it draws a pass's last triangles. */
export function readPolygonOffset(offsetFactor, offsetUnits) {
  return onCanvas({}, (regl) => {
    const gl = regl._gl;
    const renderer = createReglRenderer(regl);
    let seen = [];
    gl.drawArrays = () => {
      seen = [gl.POLYGON_OFFSET_FILL, gl.POLYGON_OFFSET_FACTOR, gl.POLYGON_OFFSET_UNITS].map((name) =>
        gl.getParameter(name),
      );
    };
    renderer.begin('stencil');
    renderer.drawStencil(passOfOneDraw({ offsetFactor, offsetUnits }), Function.prototype);
    return seen;
  });
}

let runFrames: (count: number) => void;

/** Sets up frames for `runSteadyFrames`, in which the light moves and the game draws nothing of its own. */
export function prepareSteadyFrames(settings) {
  const size = { width: 16, height: 12 };
  const posed = pose('assortment', 1, size);
  const regl = createCanvas(size);
  const { shadows } = createShadowedScene(regl, posed, settings);
  const nothing = () => {};
  // Only the JavaScript is measured, and thousands of frames are needed to warm it up.
  for (const name of ['drawArrays', 'drawElements', 'clear', 'bufferData', 'bufferSubData', 'texSubImage2D'])
    regl._gl[name] = nothing;
  runFrames = (count) => {
    for (let frame = 0; frame < count; frame++) {
      posed.lights[0].matrix[12] = 3 + (frame & 3);
      shadows.update();
      if (settings.mode === 'mask') shadows.renderMask(posed.camera, nothing);
      else shadows.render(posed.camera, nothing, nothing);
    }
  };
}

export function runSteadyFrames(count) {
  runFrames(count);
}

export async function provokeErrors() {
  const posed = pose('assortment');
  const attempt = (canvas, action) => onCanvas(canvas, (regl) => thrownBy(() => action(regl)));
  const frame = (regl, settings = {}) => createShadowedScene(regl, posed, settings).drawFrame();
  const system = (regl, settings = {}) => createShadowedScene(regl, posed, settings).shadows;
  return {
    noStencil: await attempt({ attributes: { stencil: false } }, frame),
    noDepth: await attempt({ attributes: { depth: false } }, frame),
    framebufferWithoutStencil: await onCanvas({}, (regl) => {
      let message = '';
      regl.framebuffer({ radius: 8, stencil: false }).use(() => {
        message = thrownBy(() => frame(regl));
      });
      return message;
    }),
    webgl2: thrownBy(() =>
      createReglRenderer(createRegl({ gl: document.createElement('canvas').getContext('webgl2') })),
    ),
    notRegl: thrownBy(() => createReglRenderer(createRegl)),
    reservedBits: await attempt({}, (regl) => createReglRenderer(regl, { reservedStencilBits: 8 })),
    notDepthStencil: await attempt({}, (regl) => createReglRenderer(regl, { depthStencil: regl.texture() })),
    smallDepthStencil: await attempt({}, (regl) =>
      frame(regl, { mode: 'mask', renderer: { depthStencil: regl.framebuffer(8).depthStencil } }),
    ),
    wideWithoutDepth: await attempt({}, (regl) => system(regl, { counter: 'wide' }).render(posed.camera, () => {})),
    maskWithoutDepth: await attempt({}, (regl) => system(regl).renderMask(posed.camera)),
    disposed: await attempt({}, (regl) => {
      const renderer = createReglRenderer(regl);
      renderer.dispose();
      renderer.begin('stencil');
    }),
  };
}

export function measureSubpixelBits() {
  return onCanvas({}, (regl) => createReglRenderer(regl).begin('stencil').subpixelBits);
}

/** Whether a pixel is lit after a draw of weight 2 with so many front and back faces over it. */
export function countDoubleWeight(cases, counter, reservedStencilBits) {
  const front = [-1, -1, 0, 1, 3, -1, 0, 1, -1, 3, 0, 1];
  const back = [...front.slice(4, 8), ...front.slice(0, 4), ...front.slice(8)];
  return onCanvas({ width: 4, height: 4 }, (regl) => {
    const renderer = createReglRenderer(regl, { reservedStencilBits });
    return cases.map(({ fronts, backs, baseCount }) => {
      const positions = Float32Array.from([...Array(backs).fill(back), ...Array(fronts).fill(front)].flat());
      const count = 3 * (fronts + backs);
      const pass = passOfOneDraw({ buffer: { positions, vertexCount: count, version: 0 }, count, weight: 2 });
      renderer.begin(counter, Function.prototype);
      renderer.beginMask(1);
      renderer.addToMask({ ...pass, baseCount }, 0);
      const color = renderer.endMask().textures[0];
      return regl.read({ framebuffer: regl.framebuffer({ color, depthStencil: false }) })[0] === 1;
    });
  });
}
