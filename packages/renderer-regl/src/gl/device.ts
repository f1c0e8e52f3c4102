import type { RendererStats, VertexBuffer } from '@splitplane/volumes';
import type { DrawCommand, Elements, Regl } from 'regl';
import { type Box, createBox, setBox } from './box.ts';
import { compileCommand, type DrawState, type Target } from './command.ts';
import { type Extensions, enableExtensions } from './extensions.ts';
import { createTest, type FragmentTest, PASS_ALL } from './fragment-test.ts';
import { type Geometry, WHOLE_VIEWPORT } from './geometry.ts';
import { NO_COLOR, type Program, TALLY_FACES } from './program.ts';
import { createVertexCopies } from './vertex-copies.ts';

/** Draws and clears through regl, and owns every GL resource of the renderer. */
export interface Device {
  readonly regl: Regl;
  readonly stats: RendererStats;
  extensions: Extensions;
  /** Sends what follows to `target`, or with null to the game's framebuffer and viewport, within `scissor`. */
  bind(target: Target | null, scissor: Box | null): void;
  draw(program: Program, geometry: Geometry, test: FragmentTest): void;
  /**
   * Lets a software driver start on what it has been sent, beside the work that follows. A GPU is left alone: where
   * it draws in tiles, a flush makes it store and reload the framebuffer.
   */
  startWork(): void;
  clearColor(red: number, green: number, blue: number): void;
  clearDepth(): void;
  clearStencil(value: number, writeMask: number): void;
  /** Destroys the resource with the device. */
  own<Resource extends { destroy(): void }>(resource: Resource): Resource;
  release(buffer: VertexBuffer): void;
  dispose(): void;
}

/** 16-bit indices need no extension. The last value is left out because some drivers restart strips on it. */
const QUADS_PER_CALL = 16383;
/** A software driver is fed this many vertices at a time: whole lines, triangles and quads. */
const SOFTWARE_BATCH = 6144;
const QUAD_CORNERS = [0, 1, 2, 0, 2, 3];

export function createDevice(regl: Regl): Device {
  const gl = regl._gl;
  const stats: RendererStats = { drawCalls: 0, bytesUploaded: 0, fallbacks: [] };
  const copies = createVertexCopies(regl, stats, () => device.extensions.software);
  const owned: { destroy(): void }[] = [];
  const onscreen = new Map<Program, DrawCommand>();
  const offscreen = new Map<Program, DrawCommand>();
  const clearing = createTest();
  const state: DrawState = {
    geometry: WHOLE_VIEWPORT,
    test: PASS_ALL,
    target: null,
    scissored: false,
    scissor: createBox(),
    buffer: null,
    streamBuffer: null,
    firstVertex: 0,
    elements: null,
    count: 0,
  };
  let quadIndices: Elements | undefined;
  let verticesWaiting = 0;

  function commandFor(program: Program): DrawCommand {
    const commands = state.target ? offscreen : onscreen;
    let command = commands.get(program);
    if (!command) {
      command = compileCommand(regl, program, state, state.target !== null);
      owned.push(command as DrawCommand & { destroy(): void });
      commands.set(program, command);
    }
    return command;
  }

  function indicesOfQuads(): Elements {
    quadIndices ??= regl.elements(
      Uint16Array.from({ length: 6 * QUADS_PER_CALL }, (_, i) => 4 * Math.floor(i / 6) + QUAD_CORNERS[i % 6]),
    );
    return quadIndices;
  }

  /** A draw of nothing sets the state; `regl.clear` would take it from the game's scopes. */
  function clear(bits: number, writeMask: number): void {
    clearing.depthWrite = bits === gl.DEPTH_BUFFER_BIT;
    clearing.writeMask = writeMask;
    state.test = clearing;
    state.geometry = WHOLE_VIEWPORT;
    state.buffer = copies.get(WHOLE_VIEWPORT.buffer);
    state.firstVertex = 0;
    // One vertex makes no triangle. With a count of 0, regl would skip its own clean-up.
    state.count = 1;
    state.elements = null;
    commandFor(bits === gl.COLOR_BUFFER_BIT ? TALLY_FACES : NO_COLOR)();
    gl.clear(bits);
  }

  /** regl brings buffers back empty after a lost context, so they are dropped and made again when next drawn. */
  function dropBuffers(): void {
    copies.releaseAll();
    quadIndices?.destroy();
    quadIndices = undefined;
  }

  const listeners = [
    regl.on('lost', dropBuffers),
    regl.on('restore', () => {
      device.extensions = enableExtensions(regl);
    }),
  ];

  const device: Device = {
    regl,
    stats,
    extensions: enableExtensions(regl),
    bind(target, scissor) {
      state.target = target;
      state.scissored = scissor !== null;
      if (scissor) setBox(state.scissor, scissor.x, scissor.y, scissor.width, scissor.height);
    },
    draw(program, geometry, test) {
      if (geometry.count === 0) return;
      const command = commandFor(program);
      const quads = geometry.topology === 'quads';
      const step = device.extensions.software ? SOFTWARE_BATCH : quads ? 4 * QUADS_PER_CALL : geometry.count;
      const clamp = geometry.depthClamp && device.extensions.depthClamp;
      state.geometry = geometry;
      state.test = test;
      state.buffer = copies.get(geometry.buffer);
      state.streamBuffer = program.stream ? copies.get(program.stream.buffer) : null;
      state.elements = quads ? indicesOfQuads() : null;
      if (clamp) gl.enable(clamp.DEPTH_CLAMP_EXT);
      for (let done = 0; done < geometry.count; done += step) {
        const vertices = Math.min(step, geometry.count - done);
        state.firstVertex = geometry.first + done;
        state.count = quads ? 6 * (vertices >> 2) : vertices;
        command();
        stats.drawCalls++;
        verticesWaiting += vertices;
        if (verticesWaiting >= SOFTWARE_BATCH) device.startWork();
      }
      if (clamp) gl.disable(clamp.DEPTH_CLAMP_EXT);
    },
    startWork() {
      verticesWaiting = 0;
      if (device.extensions.software) gl.flush();
    },
    clearColor(red, green, blue) {
      gl.clearColor(red, green, blue, 0);
      clear(gl.COLOR_BUFFER_BIT, 0);
    },
    clearDepth() {
      gl.clearDepth(1);
      clear(gl.DEPTH_BUFFER_BIT, 0);
    },
    clearStencil(value, writeMask) {
      gl.clearStencil(value & writeMask);
      clear(gl.STENCIL_BUFFER_BIT, writeMask);
    },
    own(resource) {
      owned.push(resource);
      return resource;
    },
    release: copies.release,
    dispose() {
      for (const listener of listeners) listener.cancel();
      dropBuffers();
      for (const resource of owned.splice(0).reverse()) resource.destroy();
    },
  };
  return device;
}
