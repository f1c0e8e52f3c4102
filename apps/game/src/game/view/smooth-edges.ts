// Without a GPU, multisampling nearly doubles the time of a frame. A filter over the finished picture stands in.
import { isSoftwareDriver } from '@splitplane/renderer-regl';
import type { Regl } from 'regl';

export function drawsInSoftware(): boolean {
  const gl = document.createElement('canvas').getContext('webgl');
  if (!gl) return false;
  const software = isSoftwareDriver(gl);
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return software;
}

/** Returns a function that calls `draw`, and then blurs the picture along its edges. */
export function withSmoothEdges(regl: Regl, draw: () => void): () => void {
  const gl = regl._gl;
  const picture = regl.texture({ width: 1, height: 1 });
  const framebuffer = regl.framebuffer({ color: picture, depthStencil: true });
  const inFramebuffer = regl({ framebuffer });
  const corners = [-1, -1, 3, -1, -1, 3];
  const corner = regl.buffer(corners);
  regl.on('restore', () => corner(corners));
  const pixel = [0, 0];
  const smooth = regl({
    vert: `
      attribute vec2 corner;
      varying vec2 place;
      void main() {
        place = corner * 0.5 + 0.5;
        gl_Position = vec4(corner, 0, 1);
      }`,
    frag: `
      precision highp float;
      uniform sampler2D picture;
      uniform vec2 pixel;
      varying vec2 place;
      vec3 at(float x, float y) {
        return texture2D(picture, place + vec2(x, y) * pixel).rgb;
      }
      void main() {
        vec3 middle = at(0.0, 0.0), left = at(-1.0, 0.0), right = at(1.0, 0.0), below = at(0.0, -1.0), above = at(0.0, 1.0);
        float upright = dot(abs(right - left), vec3(1)), level = dot(abs(above - below), vec3(1));
        vec3 change = level * (left + right - 2.0 * middle) + upright * (below + above - 2.0 * middle);
        gl_FragColor = vec4(middle + change * (0.32 / (upright + level + 0.01)), 1);
      }`,
    attributes: { corner },
    uniforms: { picture, pixel: () => pixel },
    depth: { enable: false },
    count: 3,
  });

  return () => {
    framebuffer.resize(gl.drawingBufferWidth, gl.drawingBufferHeight);
    pixel[0] = 1 / gl.drawingBufferWidth;
    pixel[1] = 1 / gl.drawingBufferHeight;
    inFramebuffer(draw);
    smooth();
  };
}
