import { ShaderChunk, ShaderLib } from 'three';
import { expect, test } from 'vitest';
import { movesVertices } from '../src/webgl/moves-vertices.ts';

const { vertexShader: standard } = ShaderLib.standard;
const after = (chunk, code) => standard.replace(`#include <${chunk}>`, `$&\n${code}`);
const main = (code) => `uniform float time; void main() { ${code} }`;

test.each([
  ...['basic', 'lambert', 'phong', 'standard', 'toon', 'shadow'].map((name) => [name, ShaderLib[name].vertexShader]),
  ['the default', main('gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);')],
  ['a varying', after('begin_vertex', 'vHeight = transformed.y + 1.0; // transformed.y += 1.0;')],
  ['a chunk written out', standard.replace('#include <project_vertex>', ShaderChunk.project_vertex)],
  [
    'steps',
    main('vec4 world = modelMatrix * vec4(position, 1.); gl_Position = projectionMatrix * viewMatrix * world;'),
  ],
])('%s moves nothing', (_, shader) => expect(movesVertices(shader)).toBe(false));

test.each([
  ['sway', after('begin_vertex', 'transformed.x += sin(time);')],
  ['a replaced chunk', standard.replace('#include <begin_vertex>', 'vec3 transformed = position + normal;')],
  ['a curved world', after('project_vertex', 'gl_Position.y -= gl_Position.z;')],
  ['a uniform', main('gl_Position = projectionMatrix * modelViewMatrix * vec4(position * time, 1.0);')],
  ['a function', main('vec3 p = wave(position); gl_Position = projectionMatrix * modelViewMatrix * vec4(p, 1.0);')],
])('%s moves vertices', (_, shader) => expect(movesVertices(shader)).toBe(true));
