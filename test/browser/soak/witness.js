// These functions are sent to the browser as text, so each one stands alone.

/** Notes, from the browser's events alone, what the user has entered and which writes they asked for. */
export function installWitness() {
  const entered = new Map();
  const witness = (window.witness = { asked: {}, sent: {}, highestEntry: 0 });
  const count = (tally, url) => (tally[url] = (tally[url] ?? 0) + 1);
  const fieldsOf = (form) => [...form.querySelectorAll('input:not([type=hidden]), select')];
  const valuesOf = (form) => fieldsOf(form).map(({ value }) => value);
  const nameOf = (form) => form.getAttribute('mix-post') ?? form.id;
  const enteredIn = (form) => {
    if (!entered.has(nameOf(form))) entered.set(nameOf(form), valuesOf(form));
    return entered.get(nameOf(form));
  };
  const listen = (type, listener) => addEventListener(type, listener, true);

  listen('input', ({ target }) => {
    enteredIn(target.form)[fieldsOf(target.form).indexOf(target)] = target.value;
  });
  listen('click', ({ target }) => {
    const url =
      target.matches('#save, button[mix-post]') &&
      target.closest('[mix-post]').getAttribute('mix-post');
    // A double click asks once.
    if (url && !witness.doubleClick?.includes(url)) count(witness.asked, url);
    witness.doubleClick?.push(url);
    if (target.matches('#add')) enteredIn(target.form).push('espresso', '1');
    if (target.matches('.line button')) {
      const first = fieldsOf(target.form).indexOf(target.parentNode.querySelector('select'));
      enteredIn(target.form).splice(first, 2);
    }
  });
  listen('mix:request', ({ detail }) => {
    // While Back is still fetching its page, the URL is absolute.
    const url = detail.url.replace(location.origin + location.pathname, '');
    if (detail.method === 'POST') count(witness.sent, url.replace(/.spa=yes/, ''));
  });

  witness.look = () => {
    // A link's new entry has no number until the browser has announced it.
    const entry = history.state?.blockframe ?? 0;
    witness.highestEntry = Math.max(witness.highestEntry, entry);
    return {
      place: `entry ${entry} ${location.search}${location.hash}`,
      shown: [...document.forms].map(valuesOf),
      entered: [...document.forms].map(enteredIn),
      showsDesk: document.querySelector('#desk').offsetHeight > 0,
      orders: [...document.querySelectorAll('#orders li[id]')].map(({ id }) => id.slice(-4)),
      lines: document.querySelectorAll('.line').length,
      hasEditor: !!document.querySelector('#save'),
      // Further back than ten pages, the browser loads the address afresh.
      mayGoBack: entry > Math.max(0, witness.highestEntry - 7),
    };
  };
}

/** Whatever says that something is still under way. */
export function busySigns() {
  const signs = [...document.querySelectorAll('[aria-busy=true], :disabled, #live, button')];
  return signs
    .filter((sign) => sign.matches('[aria-busy=true], :disabled') || sign.textContent.includes('…'))
    .map((sign) => sign.outerHTML.slice(0, 200));
}

/** Loads the same address, with the same filters, in a frame. */
export async function loadAfresh() {
  const url = new URL(location.href);
  for (const [name, value] of new FormData(document.forms.filters))
    url.searchParams.set(name, value);
  const frame = Object.assign(document.createElement('iframe'), { src: url.href });
  await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve));
}

/** A line for each node under the selector: in the page, and in the fresh load. */
export function describeBoth(selector) {
  // These hold what a field or an island started with, and where the router has put the focus.
  const ignored = /^(value|selected|c-app|tabindex)$/;
  function describe(node) {
    if (node.nodeType === Node.TEXT_NODE) return node.data.trim() || [];
    if (node.nodeType !== Node.ELEMENT_NODE) return [];
    const attributes = [...node.attributes]
      .filter(({ name, value }) => !ignored.test(name) && (value || !/^(class|style)$/.test(name)))
      .map(({ name, value }) => `${name}="${value}"`);
    const tag = `<${node.localName} ${attributes.sort().join(' ')}> ${node.value ?? ''}`;
    return [tag, ...[...node.childNodes].flatMap(describe), `</${node.localName}>`];
  }
  return [document, document.querySelector('iframe').contentDocument].map((root) =>
    [...root.querySelectorAll(selector)].flatMap(describe),
  );
}
