// Cells that are pasted from a spreadsheet.

import { mayBeThousands } from "./numbers.js";

// Rows of cells. A spreadsheet puts tabs between cells, and quotes a cell that has a line break.
export function cellsOf(text) {
  const rows = [[]];
  for (const [, quoted, plain, end] of text.replace(/\r\n?/g, "\n").matchAll(/(?:"((?:[^"]|"")*)"(?=[\t\n]|$)|([^\t\n]*))(\t|\n|$)/g)) {
    rows.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).trim());
    if (!end) break;
    if (end === "\n") rows.push([]);
  }
  return rows.slice(0, rows.findLastIndex((row) => row.some(Boolean)) + 1); // a blank row between others keeps its place
}

// If the row is a header: for each cell, its column and the unit in its title. Null if it is not.
// A title that no column has gets no column.
export function headerOf(row, columns) {
  const found = row.map((title) => ({ title, ...titleRead(title, columns) }));
  return found.filter(({ column }) => column).length > 1 ? found : null;
}

// A title is such as "Length", "Length (ft)" or "Length ft".
function titleRead(title, columns) {
  const [, name, unit] = /^(.*?)\s*(?:[([](.*)[)\]])?$/s.exec(title);
  if (name.toLowerCase() === "id" && unit) return { unit, column: columns.find(({ path }) => path === "diameter") }; // "ID (mm)"
  const named = (wanted) => columns.find((column) =>
    [column.title.replace(/ \(.*/, ""), ...column.also ?? []].some((each) => each.toLowerCase() === wanted.toLowerCase()));
  if (named(name) || unit) return { unit, column: named(name) };
  const [, start = "", lastWord] = /^(.*?),?\s+(\S+)$/s.exec(name) ?? [];
  return named(start)?.units?.includes(lastWord) ? { unit: lastWord, column: named(start) } : {};
}

// Why these rows cannot go into these columns, or null if they can. Words in a column of numbers are
// titles or units that were not understood, and the numbers below them would take the wrong unit.
export function whyNotPasted(rows, targets) {
  const strangers = targets.filter(({ title, column }) => title && !column).map(({ title }) => `“${title}”`);
  if (strangers.length) return `this table has no column ${strangers.join(" or ")}`;
  const width = Math.max(...rows.map((row) => row.findLastIndex(Boolean) + 1));
  if (width > targets.length) return `it has ${width} columns, and ${targets.length} fit from here`;
  for (const [at, { title, column, unit }] of targets.entries()) {
    const takesItsUnit = !unit || column.units || column.title.endsWith(`(${unit})`);
    if (!takesItsUnit) return `the unit in “${title}” cannot be applied to that column`;
    const texts = column?.isNumber ? rows.map((row) => row[at] ?? "") : [];
    const words = texts.find((text) => /^[([]?\p{L}/u.test(text) && text.toLowerCase() !== "needed");
    if (words) return `“${words}” is not a number, and would go into the column ${column.title}`;
    const doubtful = texts.find(mayBeThousands);
    if (doubtful) return `the point in “${doubtful}” may mark thousands`;
  }
  return null;
}
