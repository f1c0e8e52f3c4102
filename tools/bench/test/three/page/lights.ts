import * as THREE from 'three';
import { box, casting, sheet, shining, unseen } from './rig.ts';

const point = (color, x, z) => shining(new THREE.PointLight(color, 2, 0, 0), x, 5, z);

export const LIGHTS = {
  *'a directional light'({ add, sun }) {
    add(box());
    yield 'shines';
    sun.position.set(-4, 8, 2);
    yield 'moves';
    add(sun.target).position.z = 3;
    yield 'moves its target';
    sun.shadow.intensity = 0.5;
    yield 'has a faint shadow';
    sun.shadow.intensity = 0;
    yield 'has none';
  },

  *'a spot light'({ add, sun }) {
    add(box());
    sun.visible = false;
    const spot = add(shining(new THREE.SpotLight(0xffffff, 2, 9, 0.5, 0.3, 0), 1, 5, 1));
    yield 'shines';
    spot.angle = 0.8;
    spot.position.x = -2;
    yield 'widens and moves';
    const projector = add(shining(new THREE.SpotLight(0xffffff, 1, 0, 0.6, 0, 0), 2, 6, -1));
    projector.map = Object.assign(new THREE.DataTexture(Uint8Array.of(255, 0, 0, 255), 1, 1), { needsUpdate: true });
    yield 'is joined by one with a map, which three.js lists first';
  },

  *'a lamp that lies on a ceiling'({ add, sun }) {
    const crate = add(box());
    sun.visible = false;
    add(point(0xffffff, 0.3, 0.2));
    const ceiling = add(casting(new THREE.Mesh(sheet(4).translate(0.4, 0, 0.1), unseen()), 0.3, 5, 0.2));
    yield 'shines';
    ceiling.rotation.set(0.2, 0, 0.3);
    crate.position.x += 1;
    yield 'shines when that slopes';
  },

  *'traced, mapped and unshadowed lights together'({ add, scene, sun }) {
    add(box());
    sun.visible = false;
    const [plain, traced, mapped] = [point(0xff0000, -2, 0), point(0x00ff00, 2, 1), point(0x0000ff, 0, -2)].map(add);
    plain.castShadow = false;
    mapped.userData.useShadowMap = true;
    yield 'each have their own shadow';
    [plain.castShadow, traced.castShadow] = [true, false];
    yield 'swap';
    scene.remove(mapped).add(point(0x0000ff, 1, 2));
    yield 'go and come';
  },

  *'sixteen lights'(rig) {
    rig.sun.visible = false;
    const lights = Array.from({ length: 16 }, (_, i) => {
      const [x, z] = [1.8 * (i % 4) - 2.7, 1.8 * (i >> 2) - 2.7];
      const light = rig.add(shining(new THREE.SpotLight(0xffffff, 2, 0, 0.28, 0, 0), x, 3, z));
      light.shadow.mapSize.setScalar(256);
      rig.add(light.target).position.set(x, 0, z);
      rig.add(casting(new THREE.Mesh(sheet(0.3 + i / 80), unseen()), x, 1.5, z));
      return light;
    });
    // three.js has too few texture units for them all. Their cones do not meet, so it draws them in turn.
    rig.expected = () => {
      const pictures = lights.map((one) => {
        for (const light of lights) light.visible = light === one;
        return rig.picture(rig.reference);
      });
      return pictures.reduce((sum, picture) => sum.map((value, i) => Math.max(value, picture[i])));
    };
    yield 'shine at once';
  },
};
