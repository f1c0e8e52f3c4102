/** What may take part in the plain way from a vertex to the screen. */
const PLAIN = /^(position|(projection|modelView|model|view|instance|batching)Matrix|vec[34]|1(\.0*)?)$/;

/**
 * Whether a vertex shader seems to put vertices elsewhere than three.js's own would. It follows `gl_Position` back
 * through the variables that it is made of, and looks for anything but products of the position and the usual matrices.
 */
export function movesVertices(vertexShader: string): boolean {
  const code = vertexShader
    .replace(/\/\/.*|\/\*[\s\S]*?\*\//g, '')
    .replace('#include <begin_vertex>', 'transformed = position;')
    .replace('#include <project_vertex>', 'mvPosition = transformed; gl_Position = mvPosition;');
  const names = new Set(['gl_Position']);
  for (const name of names) {
    const assignments = [...code.matchAll(new RegExp(String.raw`\b${name}(\.\w+)?\s*([-+*/]?)=(?!=)([^;]*);`, 'g'))];
    if (assignments.length === 0) return true;
    for (const [, part, operator, value] of assignments) {
      if (part || operator) return true;
      for (const word of value.replace(/\.xyzw?\b/g, '').match(/[^\s*(),]+/g) ?? []) {
        if (PLAIN.test(word)) continue;
        if (!/^[a-z_]\w*$/i.test(word)) return true;
        names.add(word);
      }
    }
  }
  return false;
}
