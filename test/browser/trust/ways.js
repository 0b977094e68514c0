/**
 * Runs in the page. It defines `ways`: for each way of writing, a function that shows `state.text`
 * inside `host`, in the same elements. `state` is reactive. One that does not follow it returns a
 * function that brings the page up to date.
 */
export function defineWays(printsStyle) {
  const { AppBlock, defineApp, each, html, markup, mount, renderToString, swap } = Framework;
  const m = (tag, attrs, ...children) => markup(tag, { attrs, children });

  const styleOf = (text) => ({ color: text, order: 1 });
  // A policy forbids the `style` attribute in printed HTML, whoever printed it.
  const printedStyleOf = printsStyle ? styleOf : () => null;

  const fromMarkup = ({ text }, style = styleOf) =>
    m(
      'div',
      {},
      m('p', { title: text, 'data-part': `(${text})` }, text),
      m('pre', {}, text, '!'),
      m('textarea', { value: text }),
      m('input', { value: text }),
      m('a', { href: text }),
      m('b', { class: ['own', text] }),
      m('i', { style: style(text) }),
      m(
        'ul',
        {},
        [text, 'last'].map((key) => m('li', { key }, key)),
      ),
      m('svg', {}, m('text', {}, text), m('a', { href: text })),
    );

  // prettier-ignore
  const fromHtml = ({ text }, style = styleOf) => html`<div>
    <p title=${text} data-part="(${text})">${text}</p>
    <pre>${text}!</pre>
    <textarea>${text}</textarea>
    <input value=${text}>
    <a href=${text}></a>
    <b class="own ${text}"></b>
    <i style=${style(text)}></i>
    <ul>${each([text, 'last'], String, (key) => html`<li>${key}</li>`)}</ul>
    <svg><text>${text}</text><a href=${text}></a></svg>
  </div>`;

  const placeholders = `<div>
    <p title="{state.text}" data-part="({state.text})">{state.text}</p>
    <pre>{state.text}!</pre>
    <textarea>{state.text}</textarea>
    <input value="{state.text}">
    <a href="{state.text}"></a>
    <b class="own {state.text}"></b>
    <i c-bind:style="{ color: state.text, order: 1 }"></i>
    <ul><li c-for="key in [state.text, 'last']" id="{key}">{key}</li></ul>
    <svg><text>{state.text}</text><a href="{state.text}"></a></svg>
  </div>`;

  const directives = (attributes) => `<div ${attributes}>
    <p c-bind:title="state.text" c-bind:data-part="'(' + state.text + ')'" c-text="state.text"></p>
    <pre c-text="state.text + '!'"></pre>
    <textarea c-model="state.text"></textarea>
    <input c-bind:value="state.text">
    <a c-bind:href="state.text"></a>
    <b class="own" c-bind:class="state.text"></b>
    <i c-bind:style="{ color: state.text, order: 1 }"></i>
    <ul><li c-for="key in [state.text, 'last']" c-key="key" c-text="key"></li></ul>
    <svg><text c-text="state.text"></text><a c-bind:href="state.text"></a></svg>
  </div>`;

  const now = (update) => (update(), update);
  const app = (source, host, state) => {
    swap(source, { target: host });
    new AppBlock({ el: host, data: { state, secret: 'leaked' } });
  };
  const island = (host, state) => {
    defineApp('shown', () => ({ data: { state, secret: 'leaked' } }));
    swap(directives('c-app="shown"'), { target: host });
  };
  const printed = (view, position) => (host, state) =>
    now(() => swap(renderToString(view(state, printedStyleOf)), { target: host, position }));
  const hydrated = (view) => (host, state) => {
    swap(renderToString(view(state, printedStyleOf)), { target: host });
    mount(host, () => view(state, printedStyleOf));
  };

  window.ways = {
    markup: (host, state) =>
      void mount(host.appendChild(document.createElement('div')), {
        view: () => fromMarkup(state),
      }),
    html: (host, state) => void mount(host, () => fromHtml(state)),
    placeholders: (host, state) => app(placeholders, host, state),
    directives: (host, state) => app(directives(''), host, state),
    island,
    'morphed island'(host, state) {
      island(host, state);
      const options = { target: host, position: 'morph update' };
      return now(() => swap(directives('c-app="shown"'), options));
    },
    'island with printed data': (host, state) =>
      now(() => {
        const data = renderToString(m('div', { 'c-app': JSON.stringify({ state }) }));
        const attribute = data.slice('<div '.length, -'></div>'.length);
        swap(directives(attribute), { target: host, position: 'morph update' });
      }),
    'markup as a string': printed(fromMarkup, 'update'),
    'html as a string': printed(fromHtml, 'update'),
    'a string in a morph': printed(fromHtml, 'morph update'),
    'hydrated markup': hydrated(fromMarkup),
    'hydrated html': hydrated(fromHtml),
  };
}
