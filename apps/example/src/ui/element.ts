/** The element that the page's HTML is known to hold. */
export const element = <Type extends HTMLElement = HTMLElement>(id: string): Type =>
  document.getElementById(id) as Type;
