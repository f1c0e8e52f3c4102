// Names and errors from users' files, made safe to print.
const CONTROLS = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

function escapeCharacter(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** One line of text in which nothing can move the cursor, change colours or reverse the writing direction. */
export function plainText(text: string): string {
  return spellOutControls(text.trim().replace(/\s*\n\s*/g, ' '));
}

/** Writes each control character, line feeds apart, as its \u escape. */
export function spellOutControls(text: string): string {
  return text.replace(CONTROLS, (found) => (found === '\n' ? found : escapeCharacter(found)));
}
