import { expect, it } from 'vitest';
import { useApp } from './support.js';

const { page } = useApp();

it('gives another view none of the elements of the one before it', async () => {
  for (const kind of ['function', 'class', 'object']) {
    await page.evaluate((kind) => {
      const { html, mount } = Framework;
      const as = {
        function: (view) => view,
        class: (view) =>
          new (class {
            view = view;
          })(),
        object: (view) => ({ view }),
      }[kind];
      window.clicks = 0;
      const listen = (button) => button?.addEventListener('click', () => window.clicks++);
      mount(
        'app',
        as(
          () =>
            html`<div><input type="password" value=${''}><button ref=${listen}>a</button><dialog>A</dialog></div>`,
        ),
      );
      window.next = () =>
        mount(
          'app',
          as(
            () =>
              html`<div><input id="find"><button>b</button><dialog>Delete the account?</dialog></div>`,
          ),
        );
    }, kind);
    await page.type('input', 'secret');
    const seen = await page.evaluate(() => {
      window.$('dialog').showModal();
      window.next();
      window.$('button').click();
      return [window.$('#find').value, window.$('dialog').open, window.clicks];
    });
    expect(seen, kind).toEqual(['', false, 0]);
  }
});

it('carries only a useexisting element from one class to the next', async () => {
  const seen = await page.evaluate(() => {
    const { m, mount } = Framework;
    const view = () =>
      m('div', {
        children: [
          m('p', { children: [m('input')] }),
          m('p', { attrs: { id: 'menu', sldirective: 'useexisting' }, children: [m('input')] }),
        ],
      });
    mount(
      'app',
      new (class {
        view = view;
      })(),
    );
    for (const input of document.querySelectorAll('input')) input.value = 'typed';
    mount(
      'app',
      new (class {
        view = view;
      })(),
    );
    return [...document.querySelectorAll('input')].map((input) => input.value);
  });
  expect(seen).toEqual(['', 'typed']);
});

it('shows the order of the data after other code has moved rows', async () => {
  const wrong = await page.evaluate(async () => {
    const { each, html, nextTick, reactive } = Framework;
    const orders = ['123', '132', '213', '231', '312', '321'];
    const wrong = [];
    for (const dragged of orders) {
      for (const wanted of [...orders.slice(1), '1234', '13']) {
        const state = reactive({ rows: [...'123'] });
        window.show(() => each(state.rows, String, (id) => html`<p id=${'r' + id}>${id}</p>`));
        for (const id of dragged) window.$('#app').append(window.$('#r' + id));
        state.rows = [...wanted];
        await nextTick();
        if (window.$('#app').textContent !== wanted) wrong.push([dragged, wanted]);
      }
    }
    return wrong;
  });
  expect(wrong).toEqual([]);
});

it('gives a range the value that the same markup has when it is parsed', async () => {
  const values = await page.evaluate(() => {
    const { html, m } = Framework;
    window.show(() => [
      html`<input type="range" value="700" max=${900}>`,
      html`<input type="range" max=${900}>`,
      html`<input type="range" value="0.25" step=${0.05} min=${0}>`,
      m('input', { attrs: { type: 'range', value: 700, max: 900 } }),
    ]);
    const parsed = document.createElement('div');
    parsed.innerHTML = window.$('#app').innerHTML;
    return [window.$('#app'), parsed].map((root) => [...root.children].map((input) => input.value));
  });
  expect(values[0]).toEqual(values[1]);
  expect(values[0][0]).toBe('700');
});

it("sets a custom element's value as a property, and keeps a view's listener under an island", async () => {
  await page.evaluate(() => {
    customElements.define(
      'a-field',
      class extends HTMLElement {
        value = null;
      },
    );
    window.log = [];
    window.show(
      () => Framework.html`<a-field value=${[1]}></a-field>
      <div c-app="{ n: 0 }"><button onclick=${() => window.log.push('view')} c-on:click="n++" c-text="n"></button></div>`,
    );
  });
  await page.waitFor(() => window.$('#app button').textContent === '0');
  await page.click('#app button');
  expect(
    await page.evaluate(() => [
      window.$('a-field').value,
      window.log,
      window.$('#app button').textContent,
    ]),
  ).toEqual([[1], ['view'], '1']);
});
