// Reads names and addresses from a CSV file, as spreadsheets and address books save them.
import { parse } from 'csv-parse/sync';

const DELIMITERS = [',', ';', '\t'];
const HEADINGS = {
  email: /^e-?mail\W*(address|1\W*value)?$/i,
  name: /^((full|display|contact)[ _]?)?name$/i,
  given: /^(first|given)[ _]?name$/i,
  family: /^(last|family|sur)[ _]?name$/i,
};

export const isAddress = (text) => /^[^\s@,;]+@[^\s@,;.]+(\.[^\s@,;.]+)+$/.test(text);

/** `{ line, cells }` for each row that is not empty. */
function rowsOf(bytes, delimiter) {
  return parse(bytes, {
    delimiter,
    bom: true,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    skip_records_with_empty_values: true,
    ltrim: true,
    on_record: (cells, { lines }) => ({ line: lines, cells: cells.map((cell) => cell.trim()) }),
  });
}

/** The position of each column, if the row is a header. */
function columnsOf({ cells }) {
  const positions = Object.entries(HEADINGS).map(([column, heading]) => [
    column,
    cells.findIndex((cell) => heading.test(cell)),
  ]);
  const columns = Object.fromEntries(positions);
  return columns.email >= 0 && !cells.some(isAddress) ? columns : undefined;
}

/** Rows above a header are titles. With no header, the name comes first and the address second. */
function peopleOf(rows) {
  const firstAddress = rows.findIndex(({ cells }) => cells.some(isAddress));
  const header = rows.slice(0, firstAddress < 0 ? undefined : firstAddress).findIndex(columnsOf);
  const { name, given, family, email } =
    header < 0 ? { name: 0, email: 1 } : columnsOf(rows[header]);
  return rows.slice(header + 1).map(({ line, cells }) => ({
    line,
    name: (cells[name] || `${cells[given] ?? ''} ${cells[family] ?? ''}`)
      .replace(/\s+/g, ' ')
      .trim(),
    email: cells[email] ?? '',
  }));
}

/** Gives `{ people }`, each with its `line`, `name` and `email`, or `{ problem }`. */
export function readPeople(bytes) {
  let problem = 'No line has a name and then an address, and no column is headed “Email”.';
  for (const delimiter of DELIMITERS) {
    try {
      const people = peopleOf(rowsOf(bytes, delimiter));
      if (!people.some(({ email }) => isAddress(email))) continue;
      const garbled = people.find(({ name, email }) => `${name}${email}`.includes('\uFFFD'));
      return garbled
        ? { problem: `Line ${garbled.line} is not UTF-8. Save the file as “CSV UTF-8”.` }
        : { people };
    } catch (error) {
      if (error.code !== 'CSV_QUOTE_NOT_CLOSED') throw error;
      problem = 'A quotation mark opens a cell and is never closed.';
    }
  }
  return { problem };
}
