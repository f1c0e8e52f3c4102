import { BackSide, type Color, Mesh, ShaderMaterial, SphereGeometry } from 'three';

/** A dome that fades from one colour to the other, and follows them as they change. */
export function createSky(horizon: Color, zenith: Color): Mesh {
  const material = new ShaderMaterial({
    side: BackSide,
    uniforms: { horizon: { value: horizon }, zenith: { value: zenith } },
    vertexShader: `
      varying float height;
      void main() {
        height = normal.y;
        gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
      }`,
    fragmentShader: `
      uniform vec3 horizon, zenith;
      varying float height;
      void main() {
        gl_FragColor = vec4(mix(horizon, zenith, smoothstep(0.03, 0.33, height)), 1.0);
        #include <colorspace_fragment>
      }`,
  });
  // Drawn last, it shades only the pixels that are left.
  return Object.assign(new Mesh(new SphereGeometry(100, 16, 12), material), { renderOrder: 1 });
}
