import { describe, expect, it } from 'vitest';
import { nextTick } from '../../src/index';
import { createApp, find, takeErrors, templateOf, useApps } from './support.js';

useApps();

const createFrom = (markup, config) => createApp('', { template: templateOf(markup), ...config });

describe('a report', () => {
  it.each([
    ['p', 'c-bind:title'],
    ['p', 'c-bind:class'],
    ['p', 'c-text'],
    ['input', 'c-bind:value'],
    ['input', 'c-model'],
  ])('names the app and the attribute when <%s %s> gets a value with no text', (tag, name) => {
    const data = { odd: [Object.create({ toString: null, valueOf: null })], word: 'rest' };
    const app = createFrom(`<b>{word}</b><${tag} class="a" ${name}="odd">`, { name: 'Shop', data });
    app.render();
    expect(takeErrors()).toEqual([expect.stringContaining(`[Shop] ${name}="odd"`)]);
    expect(find(app, 'b').textContent).toBe('rest');
  });

  it.each([
    ['<p c-if="word | gone | gone2"></p>', 'c-if="word | gone | gone2"'],
    ['<p c-text="word | gone | gone2"></p>', 'c-text="word | gone | gone2"'],
    ['<p c-for="c in word | gone | gone2"></p>', 'c-for="c in word | gone | gone2"'],
    ['<p>{word | gone | gone2}</p>', '{word | gone | gone2}'],
  ])('names the place of an unknown filter in %s', (markup, place) => {
    createFrom(markup, { data: { word: 'a' } }).render();
    expect(takeErrors()).toEqual([
      `[AppBlock] ${place}: Unknown filter "gone"`,
      `[AppBlock] ${place}: Unknown filter "gone2"`,
    ]);
  });
});

describe('a fault', () => {
  it('leaves an attribute empty, as undefined does, and a flag absent', () => {
    const app = createFrom('<input title="{gone()}" disabled="{gone()}">');
    expect(app.el.innerHTML).toBe('<input title="">');
    expect(takeErrors()).toHaveLength(1);
  });

  it('in an async method that an effect calls is logged', async () => {
    const methods = { load: () => Promise.reject(new Error('offline')) };
    createFrom('<p c-effect="load()"></p>', { methods });
    await nextTick();
    expect(takeErrors()).toEqual(['[AppBlock] c-effect="load()": offline']);
  });

  it('in the template option is named, and leaves the page as it was', () => {
    const app = createApp('<p>kept</p>', { template: '#card' });
    expect(takeErrors()).toEqual([expect.stringContaining('template must be an element')]);
    expect(app.el).toBeUndefined();
    expect(document.body.textContent).toBe('kept');
  });
});

describe('a number in a placeholder', () => {
  it('is the text of the field after a render, however the user spelled it', () => {
    const app = createFrom('<input value="{n}">', { data: { n: 1 } });
    find(app, 'input').value = '01';
    app.render();
    expect(find(app, 'input').value).toBe('1');
  });
});

describe("users' content under c-pre", () => {
  const data = { secret: 'leaked' };

  it('is not filled in a textarea', () => {
    const app = createFrom('<textarea c-pre>{secret}</textarea>', { data });
    expect(find(app, 'textarea').value).toBe('{secret}');
  });

  it('is not filled in a template that has no wrapper', () => {
    const markup = '<template c-if="secret" c-pre>{secret}<b c-text="secret"></b></template>';
    expect(createFrom(markup, { data }).el.textContent).toBe('{secret}');
  });
});
