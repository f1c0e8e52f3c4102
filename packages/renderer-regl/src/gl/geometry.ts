import type { Draw, VertexBuffer } from '@splitplane/volumes';

/** The fields of a draw that say what is rasterized, and where. */
export type Geometry = Pick<
  Draw,
  'buffer' | 'first' | 'count' | 'topology' | 'clockwise' | 'depthClamp' | 'offsetFactor' | 'offsetUnits'
> & { matrix: Float32Array };

const IDENTITY = Float32Array.of(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);

/** All of a buffer's triangles, in clip space. */
export function createGeometry(buffer: VertexBuffer): Geometry {
  return {
    buffer,
    first: 0,
    count: buffer.vertexCount,
    topology: 'triangles',
    matrix: IDENTITY,
    clockwise: false,
    depthClamp: false,
    offsetFactor: 0,
    offsetUnits: 0,
  };
}

export function copyGeometry(out: Geometry, source: Geometry): Geometry {
  out.buffer = source.buffer;
  out.first = source.first;
  out.count = source.count;
  out.topology = source.topology;
  out.matrix = source.matrix;
  out.clockwise = source.clockwise;
  out.depthClamp = source.depthClamp;
  out.offsetFactor = source.offsetFactor;
  out.offsetUnits = source.offsetUnits;
  return out;
}

/** How many of a geometry's vertices make one triangle, on average. */
export function verticesPerTriangle({ topology }: Geometry): number {
  return topology === 'quads' ? 2 : 3;
}

export const WHOLE_VIEWPORT: Geometry = createGeometry({
  positions: Float32Array.of(-1, -1, 0, 1, 1, -1, 0, 1, 1, 1, 0, 1, -1, -1, 0, 1, 1, 1, 0, 1, -1, 1, 0, 1),
  vertexCount: 6,
  version: 0,
});
