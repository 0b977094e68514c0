// @vitest-environment node
import { expect, it } from 'vitest';
import { readPeople } from '../../examples/contacts/csv.mjs';

const read = (text, encoding) => readPeople(Buffer.from(text, encoding));
const PEOPLE = [
  { name: 'Quist, Zoë', email: 'zoe@example.com' },
  { name: 'Al "Bo" Cy', email: 'al@example.com' },
];
const ROWS = '"Quist, Zoë",zoe@example.com\n"Al ""Bo"" Cy",al@example.com\n';
const TABBED = 'Quist, Zoë\tzoe@example.com\r\nAl "Bo" Cy\tal@example.com';

it.each([
  ['quotes', ROWS],
  ['a byte order mark and a header', `\uFEFFname,email\r\n${ROWS}`],
  ['a title and empty rows', `Our members\n\n,\nFull Name,E-mail Address\n${ROWS},\n\n`],
  ['semicolons', `sep=;\nName;Email\n${TABBED.replaceAll('\t', ';')}`],
  ['tabs in UTF-16', `\uFEFF${TABBED}`, 'utf16le'],
  ['spaces and old Mac line ends', ROWS.replaceAll('",', '", ').replaceAll('\n', ' \r')],
  [
    'other columns, in another order',
    'Email,Phone,Last Name,First Name\nzoe@example.com,1,Zoë,"Quist,"\nal@example.com,,Cy,Al "Bo"',
  ],
])('reads a file with %s', (_, text, encoding) => {
  expect(read(text, encoding)).toMatchObject({ people: PEOPLE });
});

it('keeps a row that is no contact, with its line, for the message', () => {
  expect(read(`name,email\n\n${ROWS}Nobody`).people[2]).toEqual({
    line: 5,
    name: 'Nobody',
    email: '',
  });
});

it.each([
  [ROWS, 'latin1', 'Line 1 is not UTF-8.'],
  [`"Ann,ann@example.com\nBo,bo@example.com`, 'utf8', 'never closed'],
  ['', 'utf8', 'No line has a name'],
  ['ann@example.com,Ann', 'utf8', 'No line has a name and then an address'],
])('says why it cannot read %j', (text, encoding, cause) => {
  expect(read(text, encoding).problem).toContain(cause);
});
