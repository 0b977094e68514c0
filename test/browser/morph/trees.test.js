import { expect, it } from 'vitest';
import { useBrowser } from '../support/index.js';

const { page } = useBrowser();

const open = async (body = '<div id="x"></div>') => {
  await page.open(body);
  await page.evaluate(() => {
    window.x = document.querySelector('#x');
    window.morph = (html) => Framework.swap(html, { target: '#x', position: 'morph update' });
  });
};

it('gives the new markup and keeps every element with an id, for seeded random trees', async () => {
  await open();
  const failures = await page.evaluate(() => {
    const failures = [];
    for (let seed = 1; seed <= 150; seed++) {
      let state = seed;
      const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
      const TAGS = ['div', 'span', 'section', seed % 3 ? 'b' : 'x-y'];
      const ids = seed % 5 ? 12 : 80;
      const tree = (depth, used) =>
        Array.from({ length: below(depth === 3 && ids > 12 ? 60 : 5) }, () => {
          if (!depth || !below(4)) return ['a', ' ', 'b', '<!--c-->'][below(4)];
          const number = below(2) ? below(ids) : -1;
          const isNamed = number >= 0 && used.size < used.add(number).size;
          const tag = TAGS[(isNamed ? number : below(4)) % 4];
          const attributes = (isNamed ? ` id="n${number}"` : '') + (below(3) ? '' : ' lang="en"');
          return `<${tag}${attributes}>${tree(depth - 1, used)}</${tag}>`;
        }).join('');
      window.x.replaceChildren();
      for (let round = 0; round < 4; round++) {
        const before = new Map([...window.x.querySelectorAll('[id]')].map((e) => [e.id, e]));
        const expected = window.x.cloneNode();
        expected.innerHTML = `<hr>${tree(3, new Set())}<hr>`;
        window.morph(expected.innerHTML);
        const lost = [...window.x.querySelectorAll('[id]')].filter(
          (element) => (before.get(element.id) ?? element) !== element,
        );
        if (lost.length || !window.x.isEqualNode(expected))
          failures.push(
            `seed ${seed}, round ${round}: ${lost.map(({ id }) => id).join() || 'other markup'}`,
          );
      }
    }
    return failures;
  });
  expect(failures).toEqual([]);
});

it('touches only what changed in a long list, with or without ids', async () => {
  await open();
  const counts = await page.evaluate(() => {
    const numbers = Array.from({ length: 300 }, (_, index) => index);
    const changes = {
      same: numbers,
      prepended: [-1, ...numbers],
      removed: numbers.filter((number) => number !== 150),
      rotated: [...numbers.slice(1), 0],
    };
    const count = (row, next) => {
      const list = (items) => `<ul>${items.map(row).join('\n')}</ul>`;
      window.x.innerHTML = list(numbers);
      const observer = new MutationObserver(() => {});
      observer.observe(window.x, { subtree: true, childList: true, characterData: true });
      window.morph(list(next));
      if (window.x.innerHTML !== list(next)) return 'wrong';
      const nodes = observer
        .takeRecords()
        .flatMap((r) => [r.target, ...r.addedNodes, ...r.removedNodes]);
      return new Set(
        nodes
          .map((node) => node.parentElement?.closest('li') ?? node)
          .filter((node) => node.localName === 'li'),
      ).size;
    };
    const { rotated, ...others } = changes;
    return [
      [...Object.values(others), rotated].map((next) =>
        count((n) => `<li id="r${n}">${n}</li>`, next),
      ),
      Object.values(others).map((next) => count((n) => `<li>${n}</li>`, next)),
    ];
  });
  expect(counts).toEqual([
    [0, 1, 1, 1],
    [0, 1, 1],
  ]);
});

it('is not misled by custom elements that change the page as it goes', async () => {
  await open();
  const results = await page.evaluate(() => {
    const define = (name, connectedCallback) =>
      customElements.define(
        name,
        class extends HTMLElement {
          static observedAttributes = ['gone'];
          attributeChangedCallback() {
            this.remove();
          }
          connectedCallback() {
            connectedCallback?.call(this);
          }
        },
      );
    define('x-remove', function () {
      this.remove();
    });
    define('x-parent', function () {
      this.parentElement?.remove();
    });
    define('x-unwrap', function () {
      this.replaceWith(...this.childNodes);
    });
    define('x-quiet');
    return [
      ['', '<x-remove></x-remove>'],
      ['', '<x-remove></x-remove><p>a</p><x-remove></x-remove>'],
      ['', '<p><x-parent></x-parent></p>'],
      ['<p></p>', '<p><x-parent></x-parent></p>'],
      ['', '<x-unwrap><b>a</b></x-unwrap>'],
      ['<x-quiet></x-quiet>', '<x-quiet gone></x-quiet><p>a</p>'],
    ].map(([before, after]) => {
      window.x.innerHTML = `<main>${before}<footer>1</footer></main>`;
      const footer = window.x.querySelector('footer');
      window.morph(`<main>${after}<footer>2</footer></main>`);
      return footer.parentNode.innerHTML.replace('<footer>2</footer>', '|');
    });
  });
  expect(results).toEqual(['|', '<p>a</p>|', '|', '|', '<b>a</b>|', '<p>a</p>|']);
});

it('takes repeated ids, changed templates and empty markup, with no message', async () => {
  page.intends(/Two elements have the id/);
  await open();
  const results = await page.evaluate(() =>
    [
      '<div><p id="a">1</p><p id="a">2</p></div>',
      '<div><i></i><p id="a">3</p><p id="a">4</p></div>',
      '<div><template><b>1</b></template></div>',
      '<div><template><b>2</b></template></div>',
      '<div></div>',
    ].map((html) => (window.morph(html), window.x.innerHTML === html)),
  );
  expect(results).not.toContain(false);
});
