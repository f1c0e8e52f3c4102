// SwiftShader, the driver of a Chromium that has no GPU, places points less exactly than others do. Shaders for it get
// the lookup's two corrections: a margin for snapped vertices, and the slide.

/** The step of the grid to which it moves vertices, in pixels. */
export const SWIFTSHADER_SNAPPING: number = 1 / 16;

export function runsOnSwiftShader(gl: WebGLRenderingContext | WebGL2RenderingContext): boolean {
  // Firefox warns of this extension, and never has that driver.
  const info = /webkit/i.test(gl.getParameter(gl.RENDERER)) && gl.getExtension('WEBGL_debug_renderer_info');
  return !!info && /swiftshader/i.test(gl.getParameter(info.UNMASKED_RENDERER_WEBGL));
}
