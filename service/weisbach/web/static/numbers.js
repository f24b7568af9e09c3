// Numbers as people type them.

const usesDecimalComma = (1.5).toLocaleString().includes(",");

// Throws a message for the user. `large` marks a field where thousands are usual.
export function parseNumber(typed, large = false) {
  const text = typed.trim().replace("−", "-").replace(/(?<=\d)\s(?=\d{3}(\D|$))/g, "");
  if (!text) throw new Error("Enter a number.");
  const mark = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/.exec(text)?.[1];
  if (mark === "," || (mark && (large || usesDecimalComma))) {
    const [whole, decimal] = [text.replace(mark, ""), Number(text.replace(",", "."))];
    throw new Error(`This could be ${whole} or ${decimal}. Write ${whole}, or ${text}0 for the decimal.`);
  }
  const value = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text.replace(",", ".")) : NaN;
  if (!Number.isFinite(value)) throw new Error("Enter a number such as 1.5, 1,5 or 1e5, without thousands marks.");
  return value;
}

// Where the browser writes decimals with a comma, "1.200" most likely means 1200.
export const mayBeThousands = (text) => usesDecimalComma && /^[+-]?[1-9]\d{0,2}\.\d{3}(?!\d)/.test(text);

// A fraction, a power of ten, or a number with a unit of its own: the service reads these.
export const isWrittenOut = (text) => /^[-+−]?[\d.,]*[\d¼-¾⅐-⅞]/.test(text) && /[^-+−\d.,\se]/i.test(text);

export const hasUnit = (text) => /[^-+−\d.,\s/¼-¾⅐-⅞^⁻⁰¹²³⁴-⁹]/.test(text.replace(/[x×*]\s*10|\de[-+]?\d/gi, ""));
