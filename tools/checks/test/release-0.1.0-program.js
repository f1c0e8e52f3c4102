// A game's use of every export of release 0.1.0. Do not change it: it must run as it is on every later release.
import { addEntity, createWorld } from 'bitecs';
import createRegl from 'regl';
import {
  BUILT_IN_SCENES,
  builtInScene,
  loadScene,
  poseScene,
  readScene,
  stageScene,
  viewScene,
} from 'splitplane/assets';
import { createShadowComponents, createShadowSystem, createTransform, readTransform } from 'splitplane/ecs';
import { posePositions } from 'splitplane/geometry';
import {
  createSimulator,
  HARDWARE_DEFAULTS,
  HEAT_COLOURS,
  HYBRID_COLOURS,
  heatScaleOf,
  paintHeatMap,
  paintHybrid,
  simulate,
} from 'splitplane/hardware-model';
import { createReglRenderer, measureFacetSine, SHADOW_EXTENSIONS, SHADOW_GLSL } from 'splitplane/renderer-regl';
import { DECOMPOSE_DEFAULTS, decompose } from 'splitplane/split-planes';
import { ALGORITHMS, PART_DEPTH_BOUNDS, PART_PLANE, PART_RECTANGLE, PART_STRIDE } from 'splitplane/volumes';

const SIDE = 64;
const square = (half, y = 0) =>
  [-1, -1, -1, 1, 1, 1, -1, -1, 1, 1, 1, -1].flatMap((v, i) => (i % 2 ? [v * half] : [v * half, y]));
/** Looks straight down from a height of 10 at a floor 8 wide, so a unit is 8 pixels. */
const camera = {
  view: [1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, -10, 1],
  projection: [0.25, 0, 0, 0, 0, 0.25, 0, 0, 0, 0, -0.1, 0, 0, 0, -1, 1],
};

/** A roof 2 wide, half way up to a lamp, shadows 4 by 4 units of the floor. Only the floor is drawn. */
function createLevel(renderer, options = {}) {
  const world = createWorld();
  const transform = createTransform(world);
  const warnings = [];
  const shadows = createShadowSystem(world, {
    transform: transform.read,
    renderer,
    components: createShadowComponents(),
    onWarning: (message) => warnings.push(message),
    ...options,
  });
  const [floor, roof, lamp] = [0, 2, 4].map((y) => {
    const entity = addEntity(world);
    transform.add(entity, { position: [0, y, 0], rotation: [0, 0, 0, 1], scale: [1, 1, 1] });
    return entity;
  });
  const roofMesh = shadows.addMesh({ positions: square(1) });
  shadows.addReceiver(floor, shadows.addMesh({ positions: square(4) }), { doubleSided: false, still: true });
  shadows.addCaster(roof, roofMesh, { layers: 1, enabled: true, still: false });
  shadows.addLight(lamp, { type: 'point', range: 50, layers: 1 });
  shadows.update();
  return { shadows, roof, roofMesh, lamp, warnings };
}

export function drawInBothModes() {
  const canvas = Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE });
  const regl = createRegl({
    canvas,
    attributes: { stencil: true, antialias: false, preserveDrawingBuffer: true },
    optionalExtensions: SHADOW_EXTENSIONS,
  });
  const floorIn = (frag, uniforms) =>
    regl({
      vert: `attribute vec3 point; uniform mat4 view, projection;
        void main() { gl_Position = projection * view * vec4(point, 1); }`,
      frag: `precision highp float;\n${frag}`,
      attributes: { point: square(4) },
      uniforms: { ...camera, ...uniforms },
      count: 6,
    });
  const [drawDark, drawLit] = [0, 1].map((red) => floorIn(`void main() { gl_FragColor = vec4(${red}, 0, 0, 1); }`));
  const drawMasked = floorIn(
    `${SHADOW_GLSL}
    uniform sampler2D mask; uniform vec2 size; uniform int slot;
    void main() {
      float lambert = shadowLambert(vec3(0, 1, 0), vec3(0, 1, 0), 0.0);
      gl_FragColor = vec4(lambert * shadowVisibility(mask, size, slot), 0, 0, 1);
    }`,
    { mask: regl.prop('mask'), size: regl.prop('size'), slot: regl.prop('slot') },
  );
  function darkPixelsAfter(draw) {
    regl.clear({ color: [0, 0, 0, 1], depth: 1, stencil: 0 });
    draw();
    return regl.read().filter((value, i) => i % 4 === 0 && value < 128).length;
  }

  regl.poll();
  const results = ALGORITHMS.map((algorithm) => {
    const renderer = createReglRenderer(regl, { reservedStencilBits: 1, stencilCleared: true });
    const { shadows, lamp, warnings } = createLevel(renderer, { algorithm, counter: 'stencil', cull: true });
    const stencil = darkPixelsAfter(() => {
      drawDark();
      shadows.render(
        camera,
        () => drawLit(),
        () => drawDark(),
      );
    });
    const { lights, castersBuilt, silhouetteEdges } = shadows.stats;
    const mask = darkPixelsAfter(() => {
      shadows.renderMask(camera, () => drawDark());
      drawMasked({ mask: renderer.mask.textures[0], size: renderer.mask.size, slot: shadows.slotOf(lamp) });
    });
    for (const view of ['volumes', 'silhouettes', 'split-planes', 'overdraw']) shadows.renderDebug(camera, view, lamp);
    shadows.dispose();
    return [algorithm, { stencil, mask, lights, castersBuilt, silhouetteEdges, warnings }];
  });
  regl.destroy();
  return Object.fromEntries(results);
}

export function askAboutPoints() {
  const { shadows, roof, roofMesh, lamp } = createLevel();
  const lights = [];
  const before = [shadows.isLit([1.5, 0, 0], lamp), shadows.isLit([1.5, 0, 0], lamp, roof)];
  shadows.updateMesh(roofMesh, square(0.5));
  shadows.update();
  const after = [shadows.isLit([1.5, 0, 0], lamp), shadows.lightsAt([1.5, 0, 0], lights), lights[0] === lamp];
  shadows.removeMesh(shadows.addMesh({ positions: square(1) }));
  shadows.dispose();
  return { before, after };
}

export function poseACaster() {
  const world = createWorld();
  const position = { x: new Float32Array(9), y: new Float32Array(9), z: new Float32Array(9) };
  const shadows = createShadowSystem(world, { transform: readTransform(world, { position }) });
  const [roof, lamp] = [addEntity(world), addEntity(world)];
  const mesh = { positions: square(1, 2), morphTargets: [square(1).map((_, i) => (i % 3 === 0 ? 10 : 0))] };
  position.y[lamp] = 4;
  shadows.addCaster(roof, shadows.addMesh(mesh));
  shadows.addLight(lamp);
  const lit = [{ morphWeights: [1] }, null].map((pose) => {
    shadows.setPose(roof, pose);
    shadows.update();
    return shadows.isLit([0, 0, 0], lamp);
  });
  const posed = new Float64Array(18);
  posePositions(mesh, { morphWeights: [0.5] }, posed);
  shadows.dispose();
  return { lit, firstCorner: [...posed.subarray(0, 3)] };
}

export function useABackEndOfOurOwn() {
  const passes = [];
  const nothing = () => {};
  const renderer = {
    stats: { drawCalls: 0, bytesUploaded: 0, fallbacks: [] },
    begin: () => ({ width: SIDE, height: SIDE, depthClamp: true }),
    drawStencil({ draws, drawCount, parts, partCount }) {
      const part = parts.subarray(PART_STRIDE * (partCount - 1));
      passes.push({
        partCount,
        hasSplitSides: draws
          .slice(0, drawCount)
          .some(({ kind, rule, runCount }) => kind === 'sides' && rule === 'split' && runCount === 1),
        hasPlane: part.subarray(PART_PLANE, PART_PLANE + 4).every(Number.isFinite),
        hasDepths: part[PART_DEPTH_BOUNDS] < part[PART_DEPTH_BOUNDS + 1],
        hasPixels: part[PART_RECTANGLE] < part[PART_RECTANGLE + 2],
      });
    },
    beginMask: nothing,
    addToMask: nothing,
    endMask: nothing,
    drawDebug: nothing,
    release: nothing,
    dispose: nothing,
  };
  const { shadows } = createLevel(renderer, { algorithm: 'split-plane' });
  shadows.render(camera, nothing);
  shadows.dispose();
  return passes;
}

export async function loadAModel() {
  const text = 'v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n';
  const read = await readScene(new TextEncoder().encode(text), { name: 'corner.obj' });
  const loaded = await loadScene(`data:text/plain;base64,${btoa(text)}`);
  const world = createWorld();
  const shadows = createShadowSystem(world, { transform: createTransform(world).read });
  const entities = shadows.addModel(addEntity(world), read, { layers: 1, still: true, receive: true });
  shadows.dispose();
  const { positions, indices } = loaded.meshes[0];
  const staged = stageScene(loaded);
  return {
    corners: [read.meshes[0].indices.length, indices.length],
    entities: entities.length,
    staged: [staged.objects.length, Boolean(staged.camera && staged.light)],
    facetSine: measureFacetSine({ positions: square(1), normals: square(0, 1) }),
    parts: decompose({ positions, indices }, { ...DECOMPOSE_DEFAULTS, maxParts: 1 }).planes.length,
  };
}

export function simulateAScene() {
  const scene = builtInScene(BUILT_IN_SCENES.find((name) => name === 'tree'));
  poseScene(scene, 1);
  const { camera, light } = viewScene(scene, 1);
  const hardware = { ...HARDWARE_DEFAULTS, width: SIDE, height: SIDE };
  const hybrid = simulate(scene, camera, light, { ...hardware, algorithm: 'hybrid', shadowMapSize: 128 });
  const simulator = createSimulator(scene, hardware);
  simulator.setView(camera, light);
  const { counters, perPixel } = simulator.run({ algorithm: 'z-fail', depthBounds: true, cull: true });
  const heat = paintHeatMap(perPixel.pixelsProcessed, heatScaleOf([perPixel.pixelsProcessed]));
  simulator.dispose();
  return {
    didWork: counters.pixelsProcessed >= counters.pixelsUpdated && counters.pixelsUpdated > 0,
    pictures: [heat.length, paintHybrid(hybrid).length],
    colours: [HEAT_COLOURS.length > 1, HYBRID_COLOURS.mapLit.length],
  };
}
