import { MathUtils, PerspectiveCamera, type Vector3Tuple } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { heightAt } from '../art/ground.ts';

export interface View {
  readonly eye: Vector3Tuple;
  readonly target: Vector3Tuple;
  /** The time of day that suits it. */
  readonly hour: number;
}

export const GARDEN_VIEWS: Record<string, View> = {
  Garden: { eye: [0, 2, 5.3], target: [0, 0.55, 0], hour: 11.5 },
  Spokes: { eye: [0, 0.9, 2.8], target: [0, 0.18, 1.2], hour: 11.9 },
  Leaves: { eye: [-2.95, 1.6, 3.4], target: [-2.95, 0, 1], hour: 12.2 },
  Dusk: { eye: [0, 2, 5.3], target: [0, 0.55, 0], hour: 18.7 },
  Hills: { eye: [3, 5, 11], target: [0, 0.5, -2], hour: 16.6 },
};
export const MODEL_VIEW: View = { eye: [0, 3.6, 6.6], target: [0, 0.7, 0.9], hour: 12.3 };

const FIELD_OF_VIEW = 48;
/** On a narrow screen, the view grows taller so as to stay this many degrees wide. */
const LEAST_WIDTH = 36;
/** The camera keeps this far above the ground. */
const CLEARANCE = 0.25;

export interface Viewer {
  readonly camera: PerspectiveCamera;
  goTo(view: View): void;
  setAspect(aspect: number): void;
}

/** A camera that orbits when `surface` is dragged. */
export function createViewer(surface: HTMLElement): Viewer {
  const camera = new PerspectiveCamera(FIELD_OF_VIEW, 1, 0.1, 150);
  const controls = new OrbitControls(camera, surface);
  Object.assign(controls, { minDistance: 0.3, maxDistance: 20, maxPolarAngle: 1.5, screenSpacePanning: false });
  controls.maxTargetRadius = 10;
  controls.addEventListener('change', () => {
    const { position } = camera;
    position.y = Math.max(position.y, heightAt(position.x, position.z) + CLEARANCE);
    camera.lookAt(controls.target);
  });
  return {
    camera,
    goTo({ eye, target }) {
      camera.position.fromArray(eye);
      controls.target.fromArray(target);
      controls.update();
    },
    setAspect(aspect) {
      const halfHeight = Math.tan(MathUtils.degToRad(LEAST_WIDTH / 2)) / aspect;
      camera.fov = Math.max(FIELD_OF_VIEW, 2 * MathUtils.radToDeg(Math.atan(halfHeight)));
      camera.aspect = aspect;
      camera.updateProjectionMatrix();
    },
  };
}
