/**
 * Renders a random view, edits it at random, and checks the DOM after each edit. It uses nothing
 * from outside itself, so that its source can run in a browser too.
 * @param meddle 'normalize' or 'translate': what other code does to the page between renders.
 * @returns The first fault, or `null`.
 */
export function checkRandomViews(firstSeed, count, meddle, library = globalThis.Framework) {
  const { detectChanges, each, html, markup, mount, renderToString, unmount, unsafeHTML } = library;
  const TEXTS = ['', 'a', 'bc', ' ', '<b>&amp;"', 0, 7, null, undefined, true, false];
  const VALUES = ['x', 'y z', '', 0, '"><i>', null, false, true];
  let state;
  let serial;

  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = (list) => list[below(list.length)];
  const times = (length, make) => Array.from({ length }, make);

  class Box {
    constructor(content) {
      this.content = content ?? null;
    }
    view() {
      return this.content;
    }
  }
  class OtherBox extends Box {}

  // Each takes a description and its children's views.
  const keyedRow = (row, content) => html`<li data-row=${row.key}>${content}</li>`;
  const SHAPES = {
    text: ({ text }) => text,
    div: ({ a, b }, children) => markup('div', { attrs: { title: a, 'aria-label': b }, children }),
    span: ({ a, b }, children) =>
      markup('span', { attrs: a ? { class: a } : { lang: b }, children }),
    array: (_, children) => children,
    view: (_, children) => () => children,
    box: (_, [child]) => new Box(child),
    otherBox: (_, children) => new OtherBox(children),
    raw: ({ a }) => unsafeHTML(a ? '<i>raw</i> text' : ''),
    alone: ({ a }, [child]) => html`<section title=${a}>${child}</section>`,
    among: ({ a, b }, [x, y]) => html`<div class="c ${a}" data-b=${b}>(${x}<br />${y})</div>`,
    adjacent: (_, [x, y, z]) => html`<span>${x}${y}${z}</span>`,
    roots: ({ a }, [x, y, z]) => html`${x}<em>${y}</em>-<u lang=${a}></u>${z}`,
    bare: (_, [child]) => html`${child}`,
    each: ({ rows }) =>
      each(
        rows,
        (row) => row.key,
        (row) =>
          row.key % 3 ? keyedRow(row, viewOf(row.node)) : [viewOf(row.node), keyedRow(row)],
      ),
    keyed: ({ rows, text }) =>
      markup('ol', {
        children: [
          text,
          ...rows.map(({ key, node }) =>
            markup('li', { attrs: { key, 'data-row': key }, children: [viewOf(node)] }),
          ),
        ],
      }),
  };
  const isList = ({ shape }) => shape === 'each' || shape === 'keyed';
  const viewOf = (node) => SHAPES[node.shape](node, node.children.map(viewOf));

  // A list item may not stand in another without a list between, or the parser would close it.
  const newRow = (depth) => ({ key: ++serial, node: newNode(depth - 1, true) });
  function newNode(depth, isInRow) {
    const shapes = Object.keys(SHAPES).filter((shape) => !(isInRow && shape === 'each'));
    const shape = depth <= 0 || !below(5) ? 'text' : pick(shapes);
    const node = { shape, depth, isInRow, text: pick(TEXTS), a: pick(VALUES), b: pick(VALUES) };
    node.rows = isList(node) ? times(below(7), () => newRow(depth)) : [];
    node.children = times(shape === 'text' || isList(node) ? 0 : below(4), () =>
      newNode(depth - 1, isInRow),
    );
    return node;
  }

  /** Edits in place. `kept` gets the keys of the rows whose elements must survive. */
  function edit(node, kept) {
    if (!below(12)) return Object.assign(node, newNode(node.depth, node.isInRow));
    if (!below(3)) Object.assign(node, { text: pick(TEXTS), a: pick(VALUES), b: pick(VALUES) });
    const { rows, children, depth } = node;
    for (let edits = isList(node) ? below(4) : 0; edits--;) {
      const at = () => below(rows.length + 1);
      pick([
        () => rows.splice(at(), 0, ...times(1 + below(2), () => newRow(depth))),
        () => rows.splice(at(), 1 + below(2)),
        () => rows.splice(at(), 0, ...rows.splice(at(), 1)),
        () => rows.push(...rows.splice(0, at())),
        () => rows.reverse(),
        () => below(3) || rows.splice(0),
      ])();
    }
    for (const row of rows) {
      kept.add(String(row.key));
      edit(row.node, kept);
    }
    // The unkeyed children of an element or array are matched by position.
    if (node.shape !== 'text' && !isList(node) && !below(4)) {
      if (below(2)) children.pop();
      else children.push(newNode(depth - 1, node.isInRow));
    }
    for (const child of children) edit(child, kept);
  }

  function describe(parent) {
    return [...parent.childNodes]
      .map((node) => {
        if (node.nodeType === 3 || node.localName === 'font') return escape(node.textContent);
        const attributes = node.getAttributeNames().sort();
        const pairs = attributes.map((name) => ` ${name}=${escape(node.getAttribute(name))}`);
        return `<${node.localName}${pairs.join('')}>${describe(node)}</>`;
      })
      .join('');
  }
  function translate(parent) {
    for (const node of [...parent.childNodes]) {
      if (node.nodeType === 1 && node.localName !== 'font') translate(node);
      if (node.nodeType !== 3 || !node.data.trim()) continue;
      node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data }));
    }
  }
  function expectSame(what, actual, expected) {
    if (actual !== expected) throw new Error(`${what}:\n${actual}\ninstead of\n${expected}`);
  }
  const elementsIn = (host) => [...host.querySelectorAll('*')];
  const rowsIn = (host) =>
    new Map([...host.querySelectorAll('[data-row]')].map((row) => [row.dataset.row, row]));

  function run(newHost) {
    const tree = { ...newNode(0), shape: 'array', depth: 4, children: times(2, () => newNode(3)) };
    const view = () => viewOf(tree) ?? null;
    const patched = mount(newHost(), view);
    const adopted = newHost();
    adopted.innerHTML = renderToString(view);
    expectSame('The string parsed to', describe(adopted), describe(patched));
    const served = elementsIn(adopted);
    mount(adopted, view);
    expectSame('Adoption gave', describe(adopted), describe(patched));
    expectSame('Elements adopted', served.filter((each) => each.isConnected).length, served.length);

    for (let step = 0; step < 6; step++) {
      const kept = new Set();
      edit(tree, kept);
      for (const host of [patched, adopted]) {
        if (meddle === 'normalize') host.normalize();
        if (meddle === 'translate') translate(host);
      }
      const fresh = mount(newHost(), view);
      for (const host of [patched, adopted]) {
        const before = rowsIn(host);
        detectChanges(host);
        expectSame(`Step ${step} gave`, describe(host), describe(fresh));
        for (const [key, row] of rowsIn(host)) {
          if (kept.has(key) && before.has(key)) expectSame(`Row ${key}`, row, before.get(key));
        }
      }
    }
  }

  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const hosts = [];
    state = Math.imul(seed, 2654435761);
    serial = 0;
    try {
      run(() => hosts[hosts.push(document.body.appendChild(document.createElement('div'))) - 1]);
    } catch (error) {
      return `Seed ${seed}. ${error.message}`;
    } finally {
      for (const host of hosts) {
        unmount(host);
        host.remove();
      }
    }
  }
  return null;
}
