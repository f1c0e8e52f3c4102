// A bundler plugin that shortens property names which only our own code sees. A game's minifier cannot know which
// those are, and they weigh on the 50 kB that a game may download.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';

/** None may be a name that the language, WebGL, regl or bitECS use, or one that is looked up as a string. */
const NAMES = `
  addBody addPiece address allocate allowance area axis bareCap batch batches beginView belongsTo bindings blendType
  bodies body bodyBox bodyShadowsNearBox borderCount bounds boxes build byKey capacity carried castMesh casterCount
  casts cells centre changedAt checkBuffers choose classify classifyByCones clipBox clipSpace clusterEdges codes cones
  configure corners countBits counted cropPolygons cutShares darkCap deformed depthWrite doubledCount doubledSides
  drawnMesh drawnSides edgeCount edges emptied endFace endPatch eye f32 facing finite firstBorder firstFace
  firstFreeNode firstPatch firstTriangle firstVertex floatTexture footprints forAnyCamera forget found foundCount free
  fromClip frustum gateBit groupOfShell halves hasDepth heap heights influences isScreen isTwoSided itemBounds items
  jointCount kernels key kinds leans lightCap lightVersion limit list loaded loose matrices measure measured members
  middle mirrored mixed multisampled nearBox nearCorrection nearRegion nodeBounds nodeCount octree offsetScale origin
  outline owner patch patchStamp piece pieceBox pieceOfTriangle pieces placeOf plan planeCount prepare prepared
  program reach receiverCount receives rectangles releaseAll removeBody restore rewriteMesh rewrites routes
  scanBorders scanClusters scanEdges scissored scratch seenThrough shadowsNearBox shadowsView shadowsViewInWorld shape
  shell shellCount shellKinds shellOfTriangle shells showsFrontsOnly silhouette sizes software sourceTriangle
  sourceVertex spare spareFacing spheres splitBit splitNearCorrection splitSeeThrough splitShader stack stage stale
  stamp startBody startWork starts state step steps store stores streamBuffer streams swept targetOf targets toClip
  toFarEnd toShape toView toWorld touch triangleCount twins u32 u8 usable users usersOf vertexOf warned window
  writeCaps writeMask writeSides zFail zFailFlattened zPass zPassFromEye zPassFromEyeInWindows zPassInWindows`
  .trim()
  .split(/\s+/);

/** `dist` must hold the published types already. */
export function shortNames(dist) {
  const mangleProps = new RegExp(`^(${NAMES.join('|')})$`);
  const types = readdirSync(dist)
    .filter((name) => name.endsWith('.d.ts'))
    .map((name) => readFileSync(join(dist, name), 'utf8').replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, ''));
  const published = String(types)
    .split(/\W+/)
    .find((word) => mangleProps.test(word));
  if (published) throw new Error(`"${published}" is in the published types. Take it off the list in short-names.mjs.`);
  let mangleCache = {};
  return {
    name: 'short-names',
    renderChunk(code) {
      const result = transformSync(code, { mangleProps, mangleCache });
      mangleCache = result.mangleCache;
      return result.code;
    },
  };
}
