// A Basis Universal texture, as a glTF with KHR_texture_basisu holds it, through three.js's own loader and transcoder.
import { KHR_DF_MODEL_UASTC, write } from 'three/addons/libs/ktx-parse.module.js';
import { KTX2Loader } from 'three/addons/loaders/KTX2Loader.js';
import { addLeaf } from './cut-outs.ts';

const BLOCKS = 4;
const BLOCK_BYTES = 16;
const RGBA_CHANNEL = 3;
/** The five bits that begin a UASTC block of one colour. Its four bytes follow them. */
const ONE_COLOUR = 0x17n;

/** An image of four by four squares, each solid or a hole. */
export function ktx2Of(isSolid) {
  const levelData = new Uint8Array(BLOCK_BYTES * BLOCKS * BLOCKS);
  for (let block = 0; block < BLOCKS * BLOCKS; block++) {
    const rgba = isSolid(block % BLOCKS, Math.floor(block / BLOCKS)) ? 0xffffffffn : 0n;
    new DataView(levelData.buffer).setBigUint64(BLOCK_BYTES * block, ONE_COLOUR | (rgba << 5n), true);
  }
  const format = {
    vendorId: 0,
    descriptorType: 0,
    versionNumber: 2,
    flags: 0,
    colorModel: KHR_DF_MODEL_UASTC,
    colorPrimaries: 1,
    transferFunction: 2,
    texelBlockDimension: [3, 3, 0, 0],
    bytesPlane: [BLOCK_BYTES, 0, 0, 0, 0, 0, 0, 0],
    samples: [{ bitOffset: 0, bitLength: 127, channelType: RGBA_CHANNEL, samplePosition: [0, 0, 0, 0] }],
  };
  return write({
    vkFormat: 0,
    typeSize: 1,
    supercompressionScheme: 0,
    keyValue: {},
    dataFormatDescriptor: [format],
    pixelWidth: 4 * BLOCKS,
    pixelHeight: 4 * BLOCKS,
    pixelDepth: 0,
    layerCount: 0,
    faceCount: 1,
    levelCount: 1,
    levels: [{ levelData, uncompressedByteLength: levelData.length }],
  });
}

/** A story for newer releases alone, whose loader finds its transcoder unaided. */
export async function* ktx2Story({ add, renderer }) {
  const loader = new KTX2Loader().detectSupport(renderer);
  const map = await loader.loadAsync(URL.createObjectURL(new Blob([ktx2Of((x, y) => x < 3 && y < 2)])));
  loader.dispose();
  if (!map.isCompressedTexture) throw new Error('The KTX2 file did not load as a compressed texture.');
  const { material } = addLeaf(add, { map });
  yield 'solid in one corner';
  material.alphaTest = 0;
  yield 'solid all over once untested';
}
