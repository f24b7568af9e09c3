// Cells that are pasted from a spreadsheet.

// Rows of cells. A spreadsheet puts tabs between cells, and quotes a cell that has a line break.
export function cellsOf(text) {
  const rows = [[]];
  for (const [, quoted, plain, end] of text.replace(/\r\n?/g, "\n").matchAll(/(?:"((?:[^"]|"")*)"(?=[\t\n]|$)|([^\t\n]*))(\t|\n|$)/g)) {
    rows.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).trim());
    if (!end) break;
    if (end === "\n") rows.push([]);
  }
  return rows.filter((row) => row.some(Boolean));
}

// If the row is a header: for each cell, its column and the unit in its title. Null if it is not.
// A title that no column has gets no column.
export function headerOf(row, columns) {
  const found = row.map((title) => {
    const [, name, unit] = /^(.*?)\s*(?:[([](.*)[)\]])?$/s.exec(title);
    const isNamedSo = (column) => [column.title.replace(/ \(.*/, ""), ...column.also ?? []].some((each) => each.toLowerCase() === name.toLowerCase());
    const isABore = name.toLowerCase() === "id" && unit; // "ID (mm)"
    return { title, unit, column: columns.find((column) => (isABore ? column.path === "diameter" : isNamedSo(column))) };
  });
  return found.filter(({ column }) => column).length > 1 ? found : null;
}
