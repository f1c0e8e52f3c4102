/** Starts a page. If that fails, as without WebGL, the reason takes the page's place. */
export async function runPage(start: () => void | Promise<void>): Promise<void> {
  try {
    await start();
  } catch (error) {
    const text = (tag: string, textContent: string) => Object.assign(document.createElement(tag), { textContent });
    const notice = Object.assign(document.createElement('main'), { className: 'failure', role: 'alert' });
    notice.append(text('h1', 'This page cannot start'), text('p', error instanceof Error ? error.message : `${error}`));
    document.body.replaceChildren(notice);
  }
}
