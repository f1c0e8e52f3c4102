import { measureFacetSine, SHADOW_GLSL } from '@splitplane/renderer-regl';
import { mat4 } from 'gl-matrix';
import { BoxGeometry, SphereGeometry } from 'three';
import { meshOf, objectOf } from '../../src/page/open-scene.ts';
import { createPosedScene } from '../../src/page/posed-scene.ts';
import { createJudge, createRayCaster } from '../../src/page/ray-caster.ts';
import { CLEAR, createShadowedScene } from '../../src/page/shadowed-scene.ts';
import { countDifferences, countPixels, drawOnce, judgeOf, onCanvas, pose, read, readBox, SIZE } from './rig.ts';
import { sceneOf } from './scenes.ts';

/** Draws into a framebuffer of another size than the canvas, and then onto the canvas with the same system. */
export function drawIntoFramebuffer(settings) {
  const size = { width: 200, height: 150 };
  const posed = pose('camera in shadow');
  return onCanvas({}, (regl) => {
    const { drawFrame } = createShadowedScene(regl, posed, settings);
    const results = [];
    regl.framebuffer(size).use(() => {
      drawFrame();
      results.push(judgeOf(posed, size)(read(regl, size)));
    });
    drawFrame();
    return [...results, judgeOf(posed)(read(regl))];
  });
}

export function drawThroughResizes(settings) {
  const posed = pose('assortment');
  return onCanvas({}, (regl) => {
    const { drawFrame } = createShadowedScene(regl, posed, settings);
    return [SIZE, { width: 200, height: 150 }, { width: 100, height: 75 }].map((size) => {
      Object.assign(regl._gl.canvas, size);
      regl.poll();
      drawFrame();
      return judgeOf(posed, size)(read(regl, size));
    });
  });
}

/** Two scenes in viewports of one canvas. No scissor keeps them apart. */
export function drawSplitScreen(settings) {
  const views = [
    { posed: pose('camera in shadow'), viewport: { x: 0, y: 30, ...SIZE } },
    { posed: pose('spot with a range'), viewport: { x: 160, y: 7, ...SIZE } },
  ];
  return onCanvas({ width: 320, height: 150 }, (regl) => {
    regl.clear(CLEAR);
    for (const { posed, viewport } of views) {
      const { shadows, drawer, lamps, drawLights } = createShadowedScene(regl, posed, settings);
      drawer.update();
      regl({ viewport })(() => {
        if (settings.mode === 'mask')
          return drawer.draw(
            lamps,
            shadows.renderMask(posed.camera, () => drawer.draw([])),
          );
        drawer.draw([]);
        drawLights();
      });
    }
    return views.map(({ posed, viewport }) => judgeOf(posed)(readBox(regl, viewport)));
  });
}

/** Counts the pixels that differ from a plain frame inside the game's scissor, and those touched outside it. */
export function drawUnderScissor(settings) {
  const box = { x: 50, y: 20, width: 70, height: 60 };
  return onCanvas({}, (regl) => {
    const { drawFrame } = createShadowedScene(regl, pose('assortment'), settings);
    drawFrame();
    const expected = readBox(regl, box);
    regl.clear({ color: [0, 1, 0, 1] });
    regl({ scissor: { enable: true, box } })(drawFrame);
    const pixels = read(regl);
    const untouched = countPixels(pixels, (at) => pixels[at] === 0 && pixels[at + 1] === 255);
    const outside = SIZE.width * SIZE.height - box.width * box.height;
    return { differing: countDifferences(readBox(regl, box), expected), touched: outside - untouched };
  });
}

/** Counts grey pixels on the floor, where only a shadow's edge can be, and pixels that plainly disagree with no MSAA. */
export async function drawMultisampled(algorithm) {
  const overhead = objectOf(meshOf(new BoxGeometry(1, 0.1, 0.6).rotateY(0.5)), [3, 6, 1.5]);
  const posed = createPosedScene(sceneOf([overhead]), SIZE.width / SIZE.height);
  const draw = (antialias) =>
    onCanvas({ attributes: { antialias } }, (regl) => drawOnce(regl, posed, { algorithm }).pixels);
  const [smooth, plain] = [await draw(true), await draw(false)];
  const grey = (pixels) => countPixels(pixels, (at) => pixels[at + 3] === 255 && pixels[at] % 255 !== 0);
  return {
    grey: grey(smooth),
    greyWithout: grey(plain),
    opposite: countPixels(smooth, (at) => Math.abs(smooth[at] - plain[at]) === 255),
  };
}

/** Shows the lights one at a time from frames that shadow them all, and judges each. */
export function drawManyLights(count, mode) {
  const size = { width: 80, height: 60 };
  const posed = pose('assortment', count, size);
  const cast = createRayCaster(posed, size);
  return onCanvas(size, (regl) => {
    const { shadows, drawer, lamps, drawFrame } = createShadowedScene(regl, posed, {});
    drawer.update();
    const mask = mode === 'mask' && shadows.renderMask(posed.camera, () => drawer.draw([]));
    const results = [];
    // Three lights a frame, one in each colour channel.
    for (let first = 0; first < count; first += mask ? 1 : 3) {
      for (const [i, lamp] of lamps.entries()) lamp.color = [0, 1, 2, -1].map((k) => Number(k >= 0 && i === first + k));
      regl.clear(CLEAR);
      if (mask) drawer.draw([lamps[first]], mask);
      else drawFrame();
      const pixels = read(regl, size);
      for (let light = first; light < Math.min(count, first + (mask ? 1 : 3)); light++) {
        const channel = pixels.map((value, at) => (at % 4 === 0 ? pixels[at + light - first] : value));
        results.push(createJudge(cast, size, { light, countWrong: true })(channel));
      }
    }
    return { results, textures: mask ? mask.textures.length : 0 };
  });
}

/** Marks the canvas with the game's own stencil bits, draws a frame, and counts the pixels that still have them. */
export function drawWithReservedBits(settings) {
  const posed = pose('camera in shadow');
  return onCanvas({}, (regl) => {
    regl.clear({ stencil: 0b10100000 });
    const { pixels } = drawOnce(regl, posed, { ...settings, renderer: { reservedStencilBits: 3 } });
    regl({
      vert: 'attribute vec2 p; void main() { gl_Position = vec4(p, 0.0, 1.0); }',
      frag: 'void main() { gl_FragColor = vec4(0.0, 1.0, 0.0, 1.0); }',
      attributes: { p: [-1, -1, 3, -1, -1, 3] },
      count: 3,
      depth: { enable: false },
      stencil: { enable: true, func: { cmp: 'equal', ref: 0b10100000, mask: 0b11100000 } },
    })();
    const marks = read(regl);
    return { ...judgeOf(posed)(pixels), lost: countPixels(marks, (at) => marks[at] !== 0 || marks[at + 1] !== 255) };
  });
}

/** How many pixels the promise of a clear stencil changes, under two lights. */
export function drawOnClearedStencil(settings, name) {
  const posed = pose(name, 2);
  return onCanvas({}, (regl) => {
    const [promised, plain] = [true, false].map((stencilCleared) => {
      regl.clear({ stencil: 5 });
      return drawOnce(regl, posed, { ...settings, renderer: { stencilCleared } }).pixels;
    });
    return { differing: countDifferences(promised, plain), lit: countPixels(plain, (at) => plain[at] > 0) };
  });
}

/** A deferred game: depth is in its G-buffer, which it resizes, and `drawDepth` must not be called. */
export function drawDeferred(algorithm, depthStencilTexture) {
  const posed = pose('assortment');
  return onCanvas({}, (regl) => {
    const gBuffer = regl.framebuffer({ width: 8, height: 8, depthStencil: true, depthStencilTexture });
    const renderer = { depthStencil: gBuffer.depthStencil };
    const { shadows, drawer, lamps } = createShadowedScene(regl, posed, { algorithm, renderer });
    gBuffer.resize(SIZE.width, SIZE.height);
    drawer.update();
    gBuffer.use(() => {
      regl.clear(CLEAR);
      drawer.draw([]);
    });
    let depthCalls = 0;
    const mask = shadows.renderMask(posed.camera, () => depthCalls++);
    regl.clear(CLEAR);
    drawer.draw(lamps, mask);
    const result = { ...judgeOf(posed)(read(regl)), depthCalls, fallbacks: [...shadows.stats.fallbacks] };
    shadows.dispose();
    gBuffer.destroy();
    return result;
  });
}

/** A forward game draws depth with the very shader that reads the mask. */
export function drawDepthWithMaskShader() {
  const posed = pose('assortment');
  return onCanvas({}, (regl) => {
    const { shadows, drawer, lamps } = createShadowedScene(regl, posed, {});
    drawer.update();
    const mask = shadows.renderMask(posed.camera, () => {});
    const draw = () => drawer.draw(lamps, mask);
    shadows.renderMask(posed.camera, draw);
    regl.clear(CLEAR);
    draw();
    return judgeOf(posed)(read(regl));
  });
}

/** The brightest red after two lights of 100 each. */
export function blendTwoLights(litBlend) {
  return onCanvas({}, (regl) => {
    const { lamps, drawFrame } = createShadowedScene(regl, pose('assortment', 2), { renderer: { litBlend } });
    for (const lamp of lamps) lamp.color = [100 / 255, 0, 0, 0];
    drawFrame();
    return read(regl).reduce((most, value, at) => (at % 4 === 0 ? Math.max(most, value) : most));
  });
}

/** A smooth-shaded sphere of 8 by 6 facets. Returns the largest step from black to a neighbouring pixel on it. */
export function shadeCoarseSphere(remedy) {
  const size = { width: 256, height: 256 };
  const geometry = new SphereGeometry(2, 8, 6).translate(0, 2.2, 0);
  const mesh = { ...meshOf(geometry), normals: geometry.attributes.normal.array };
  const at = (...from) => mat4.targetTo(new Float64Array(16), from, [0, 2.2, 0], [0, 1, 0]);
  const scene = sceneOf([objectOf(mesh)], {
    camera: { matrix: at(0, 3, 6) },
    light: { type: 'directional', matrix: at(6, 5.5, 1) },
  });
  const posed = createPosedScene({ ...scene, objects: scene.objects.slice(1) }, 1);
  return onCanvas(size, (regl) => {
    const { shadows } = createShadowedScene(regl, posed, { algorithm: 'z-fail' });
    const draw = regl({
      vert: `attribute vec3 position, normal; uniform mat4 matrix; varying vec3 smooth;
        void main() { smooth = normal; gl_Position = matrix * vec4(position, 1.0); }`,
      frag: `precision mediump float; ${SHADOW_GLSL}
        varying vec3 smooth; uniform vec3 toLight; uniform float facetSine, power;
        void main() { gl_FragColor = vec4(vec3(power * shadowLambert(normalize(smooth), toLight, facetSine)), 1.0); }`,
      attributes: { position: mesh.positions, normal: mesh.normals },
      elements: regl.elements(mesh.indices),
      uniforms: {
        matrix: mat4.multiply(mat4.create(), posed.camera.projection, posed.camera.view),
        toLight: [...scene.light.matrix.subarray(8, 11)],
        facetSine: remedy ? measureFacetSine(mesh) : 0,
        power: regl.prop('power'),
      },
    });
    regl.clear(CLEAR);
    draw({ power: 0 });
    shadows.render(posed.camera, () => draw({ power: 1 }));
    const pixels = read(regl, size);
    let step = 0;
    for (let at = 0; at < pixels.length; at += 4) {
      for (const next of [at + 4, at + 4 * size.width]) {
        const onEdge = pixels[at + 3] && pixels[next + 3] && Math.min(pixels[at], pixels[next]) === 0;
        if (onEdge) step = Math.max(step, pixels[at], pixels[next]);
      }
    }
    return {
      step,
      brightest: pixels.reduce((most, value, at) => (at % 4 === 0 ? Math.max(most, value) : most)),
      pixels,
    };
  });
}

/** Per view, how many pixels it changes, and whether the next frame is as before. */
export function drawDebugViews(views, algorithm) {
  const posed = pose('assortment');
  return onCanvas({}, (regl) => {
    const { shadows, drawFrame } = createShadowedScene(regl, posed, { algorithm });
    drawFrame();
    const plain = read(regl);
    return views.map((view) => {
      shadows.renderDebug(posed.camera, view);
      const pixels = read(regl);
      drawFrame();
      return { view, changed: countDifferences(pixels, plain), left: countDifferences(read(regl), plain), pixels };
    });
  });
}

/** The draw calls of a frame with so many casters in view. */
export function countDrawCalls(casterCount, algorithm, asGpu) {
  const box = meshOf(new BoxGeometry(0.1, 0.1, 0.1));
  const side = Math.sqrt(casterCount);
  const casters = Array.from({ length: casterCount }, (_, i) =>
    objectOf(box, [(6 * (i % side)) / side - 3, 0.5, (6 * i) / casterCount - 3]),
  );
  const posed = createPosedScene(sceneOf(casters), SIZE.width / SIZE.height);
  // A driver without a name is treated as a GPU.
  return onCanvas({ hide: asGpu ? ['WEBGL_debug_renderer_info'] : [] }, (regl) => {
    const { pixels, drawCalls, triangles } = drawOnce(regl, posed, { algorithm });
    return { ...judgeOf(posed)(pixels), drawCalls, triangles };
  });
}
