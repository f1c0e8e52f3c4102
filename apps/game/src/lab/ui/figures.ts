const FORMAT = new Intl.NumberFormat('en', { maximumFractionDigits: 1 });

/** Fills a description list with labels, and returns the function that writes a number beside each. */
export function createFigures<Key extends string>(
  list: Element,
  labels: Readonly<Record<Key, string>>,
): (values: Readonly<Record<Key, number>>) => void {
  const cells = (Object.keys(labels) as Key[]).map((key) => {
    const cell = document.createElement('dd');
    list.append(Object.assign(document.createElement('dt'), { textContent: labels[key] }), cell);
    return { key, cell, shown: Number.NaN };
  });
  return (values) => {
    for (const entry of cells) {
      if (entry.shown === values[entry.key]) continue;
      entry.shown = values[entry.key];
      entry.cell.textContent = FORMAT.format(entry.shown);
    }
  };
}
