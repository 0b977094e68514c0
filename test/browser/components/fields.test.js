import { expect, it } from 'vitest';
import { useApp } from '../renderer/support.js';

const { page } = useApp();

it('binds each kind of field both ways, with no render of the view', async () => {
  await page.evaluate(() => {
    const { bind, html, reactive } = Framework;
    const data = (window.data = reactive({ name: 'ac', qty: 0, sizes: [], colour: 2 }));
    window.renders = 0;
    window.show(
      () => (
        window.renders++,
        html`
      <input id="name" ${bind(data, 'name')} oninput=${() => (window.seen = data.name)}>
      <input id="qty" ${bind(data, 'qty')} type="number">
      ${[1, 2].map((size) => html`<input id=${'size' + size} type="checkbox" value=${size} ${bind(data, 'sizes')}>`)}
      <select ${bind(data, 'colour')}>${[1, 2].map((id) => html`<option value=${id}>${id}</option>`)}</select>`
      ),
    );
  });
  await page.focus('#name');
  await page.press('ArrowLeft');
  await page.type('#name', 'b');
  const typed = await page.evaluate(() => [
    window.seen,
    window.$('#name').selectionStart,
    window.$('select').value,
  ]);
  expect(typed).toEqual(['abc', 2, '2']);
  await page.fill('#qty', '1.0');
  await page.click('#size2');
  await page.select('select', '1');
  expect(await page.evaluate(() => window.data)).toEqual({
    name: 'abc',
    qty: 1,
    sizes: [2],
    colour: 1,
  });

  const shown = await page.evaluate(async () => {
    Object.assign(window.data, { name: '', sizes: [1] });
    await Framework.nextTick();
    const { $ } = window;
    return [
      $('#name').value,
      $('#qty').value,
      $('#size1').checked,
      $('#size2').checked,
      window.renders,
    ];
  });
  expect(shown).toEqual(['', '1.0', true, false, 1]);
});

it("hydrates components on the server's nodes, and keeps what was typed", async () => {
  await page.evaluate(() => {
    const { bind, boundary, component, html, onMount, reactive, renderToString } = Framework;
    const Field = component((props) => {
      const state = reactive({ text: 'Dear ' });
      onMount(() => (window.isMounted = true));
      return () =>
        html`<label>${props.label} <input ${bind(state, 'text')}></label><output>${() => state.text}</output>`;
    });
    window.view = () => html`<form>${boundary(Field({ label: 'Note' }), String)}</form>`;
    window.$('#app').innerHTML = renderToString(window.view);
    window.served = [...document.querySelectorAll('#app *')];
  });
  await page.type('input', 'Ann');
  const seen = await page.evaluate(async () => {
    const wasMounted = !!window.isMounted;
    Framework.render('app', window.view);
    await Framework.nextTick();
    const isKept = [...document.querySelectorAll('#app *')].every(
      (node, index) => node === window.served[index],
    );
    return [
      wasMounted,
      window.isMounted,
      isKept,
      document.activeElement.value,
      window.$('output').textContent,
    ];
  });
  expect(seen).toEqual([false, true, true, 'Dear Ann', 'Dear Ann']);
});

it('keeps what was cleared, unticked and chosen before hydration', async () => {
  const seen = await page.evaluate(async () => {
    const { bind, html, hydrate, nextTick, reactive, renderToString } = Framework;
    const data = reactive({ text: 'Dear', isOn: true, size: 1, colour: 'red', kept: 'k' });
    const view = () => html`
      <input ${bind(data, 'text')}><input type="checkbox" ${bind(data, 'isOn')}>
      ${[1, 2].map((size) => html`<input type="radio" name="size" ${bind(data, 'size')} value=${size}>`)}
      <select ${bind(data, 'colour')}><option>blue</option><option>red</option></select>
      <input ${bind(data, 'kept')}>`;
    window.$('#app').innerHTML = renderToString(view);
    const [text, box, , radio, select, kept] = window.$('#app').children;
    text.value = '';
    box.click();
    radio.click();
    select.value = 'blue';
    hydrate('app', view);
    await nextTick();
    return [data, text.value, box.checked, radio.checked, select.value, kept.value];
  });
  const data = { text: '', isOn: false, size: 2, colour: 'blue', kept: 'k' };
  expect(seen).toEqual([data, '', false, true, 'blue', 'k']);
});

it('ticks a box whose value follows its binding, stores waiting text, and mutes', async () => {
  const seen = await page.evaluate(async () => {
    const { bind, html, nextTick, reactive } = Framework;
    const data = reactive({ size: 2, notes: ['a', 'b'], at: 0 });
    window.show(
      () => html`
      <input type="radio" ${bind(data, 'size')} value=${2}><video muted=${true}></video>
      ${data.at < 2 && html`<textarea ${bind(data.notes, data.at, { debounce: 60_000 })}></textarea>`}`,
    );
    const isTicked = window.$('input').checked;
    for (const value of ['first', 'second']) {
      Object.assign(window.$('textarea'), { value }).dispatchEvent(new Event('input'));
      data.at++;
      await nextTick();
    }
    return [isTicked, data.notes, window.$('video').muted];
  });
  expect(seen).toEqual([true, ['first', 'second'], true]);
});
