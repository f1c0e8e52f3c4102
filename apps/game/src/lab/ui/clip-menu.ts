import { element } from '../../page/element.ts';

/** Returns the function that fills the menu and selects its first clip. An empty menu is hidden. */
export function createClipMenu(onChoice: (clip: number) => void): (names: readonly string[]) => void {
  const select = element<HTMLSelectElement>('#clip');
  select.addEventListener('change', () => onChoice(select.selectedIndex));
  return (names) => {
    select.replaceChildren(...names.map((name) => new Option(name)));
    element('#clips').hidden = names.length === 0;
  };
}
