// The data of every app. A label depends on its id alone, so a check can work it out again.

/** The rows that "Create" makes. The scaling suite asks for other numbers. */
export const SIZE = Number(new URLSearchParams(location.search).get('rows') ?? 1000);
export const SWAPPED = [1, SIZE - 2];
export const MARK = ' !!!';

const MOODS = 'calm brisk plain quaint eager sturdy mellow tiny grand odd handsome'.split(' ');
const COLOURS = 'red amber green teal blue violet grey'.split(' ');
const THINGS = 'kettle lamp boat ladder cello desk kite pony mug barn loaf tent key'.split(' ');

const pick = (words, id) => words[id % words.length];
export const labelOf = (id) => `${pick(MOODS, id)} ${pick(COLOURS, id)} ${pick(THINGS, id)}`;

let nextId = 1;

export function buildRows(count, makeRow = (id, label) => ({ id, label })) {
  const rows = new Array(count);
  for (let index = 0; index < count; index++, nextId++) {
    rows[index] = makeRow(nextId, labelOf(nextId));
  }
  return rows;
}

export const PARAGRAPHS = 1000;
export const textOf = (id) => `${id} ${labelOf(id)}`;
export const buildTexts = () => buildRows(PARAGRAPHS, textOf);

/** Each button's id is also the name of the store's method that it calls. */
export const TABLE_BUTTONS = ['create', 'createMany', 'append', 'update', 'swap', 'clear'];
export const PARAGRAPH_BUTTONS = ['write', 'clear'];

/** State for libraries that compare: a changed row is a new object, as row memos need. */
export const plainStore = () => ({
  rows: [],
  selected: 0,
  create() {
    this.rows = buildRows(SIZE);
  },
  createMany() {
    this.rows = buildRows(SIZE * 10);
  },
  append() {
    this.rows = this.rows.concat(buildRows(SIZE));
  },
  update() {
    const rows = (this.rows = this.rows.slice());
    for (let index = 0; index < rows.length; index += 10) {
      rows[index] = { id: rows[index].id, label: rows[index].label + MARK };
    }
  },
  swap() {
    this.rows = swapped(this.rows.slice());
  },
  clear() {
    this.rows = [];
  },
  select(id) {
    this.selected = id;
  },
  remove(id) {
    this.rows = this.rows.filter((row) => row.id !== id);
  },
});

/** State for libraries that track writes through proxies: it changes in place. */
export const trackedStore = () => ({
  ...plainStore(),
  update() {
    const { rows } = this;
    for (let index = 0; index < rows.length; index += 10) rows[index].label += MARK;
  },
  swap() {
    swapped(this.rows);
  },
  append() {
    this.rows.push(...buildRows(SIZE));
  },
  remove(id) {
    const { rows } = this;
    rows.splice(
      rows.findIndex((row) => row.id === id),
      1,
    );
  },
});

export function swapped(rows) {
  const [first, second] = SWAPPED;
  [rows[first], rows[second]] = [rows[second], rows[first]];
  return rows;
}

export const paragraphStore = () => ({
  texts: [],
  write() {
    this.texts = buildTexts();
  },
  clear() {
    this.texts = [];
  },
});

/** Markup for templates that are written as HTML, without the white space between its tags. */
export const tight = (markup) => markup.replace(/>\s+</g, '><').trim();

export const buttonsMarkup = (ids, attribute) =>
  ids.map((id) => `<button id="${id}" ${attribute(id)}>${id}</button>`).join('');
