// Pages and replies made of documented attributes, the same for the same seed.

function diceOf(seed) {
  let state = seed * 7919 + 1;
  const roll = () => (state = (state * 48271) % 2147483647) / 2147483647;
  return {
    chance: (share) => roll() < share,
    pick: (items) => items[Math.floor(roll() * items.length)],
  };
}

const INHERITED = {
  target: ['this', '#one', '#two', 'closest section', 'next p', 'previous input', 'unset'],
  swap: [
    'innerHTML',
    'outerHTML',
    'beforeend',
    'afterbegin',
    'beforebegin',
    'afterend settle:0',
    'delete',
    'none',
    'innerHTML swap:10ms',
  ],
  select: ['p', 'input', 'unset'],
  include: ['input', 'closest section', 'this', 'next input'],
  params: ['none', 'not a', 'a,b'],
  vals: ['{"a":"v"}', '{"c":[1,2]}', 'js:{d: 1 + 1}'],
  headers: ['{"X-A":"1"}', '{"X-A":"2","X-B":"3"}'],
  indicator: ['#one', 'closest section'],
  confirm: ['Sure?', 'unset'],
  sync: ['this:replace', 'closest main:drop', 'closest main:queue all'],
  disinherit: ['*', 'hx-target', 'hx-swap hx-include'],
  encoding: ['multipart/form-data'],
};

export function randomCase(seed) {
  const { chance, pick } = diceOf(seed);
  const attribute = (name, value) => ` ${pick(['', '', 'data-'])}hx-${name}='${value}'`;
  const inherited = (share) =>
    Object.entries(INHERITED)
      .filter(() => chance(share))
      .map(([name, values]) => attribute(name, pick(values)))
      .join('');
  const request = () =>
    attribute(pick(['get', 'post', 'put', 'patch', 'delete']), pick(['/a', '/b?x=1', '/c'])) +
    attribute(
      'trigger',
      pick([
        'click',
        'click once',
        'click consume',
        'click delay:10ms',
        'click throttle:90ms',
        'click[!ctrlKey]',
      ]),
    ) +
    inherited(0.15);
  const field = () =>
    `<input name="${pick(['a', 'b', 'c'])}" value="${pick(['1', 'x y', ''])}"${pick(['', '', ' type="checkbox" checked', ' disabled'])}>`;
  const part = (depth) => {
    if (!depth)
      return pick([
        field,
        field,
        () => `<p class="caller"${request()}>${pick(['text', ''])}</p>`,
        () => `<button class="caller" name="b" value="go"${request()}></button>`,
      ])();
    const tag = depth === 1 && chance(0.4) ? 'form' : 'section';
    return `<${tag}${inherited(0.12)}>${part(depth - 1)}${part(depth - 1)}${part(0)}</${tag}>`;
  };
  const reply = () => ({
    status: pick([200, 200, 200, 200, 201, 404]),
    headers: pick([
      {},
      {},
      {},
      { 'HX-Trigger': 'told' },
      { 'HX-Reswap': 'beforeend' },
      { 'HX-Retarget': 'main' },
    ]),
    body: part(pick([0, 1])) + pick(['', ' text', '<p id="two" hx-swap-oob="innerHTML">2</p>']),
  });
  return {
    html: `<section>${part(2)}</section><p id="one"></p><p id="two"></p>`,
    replies: { '/a': reply(), '/b': reply(), '/c': reply() },
    async act({ settle }) {
      for (const places of [[0], [1, 2], [5], [3, 3]]) {
        const callers = document.querySelectorAll('.caller');
        for (const place of places) callers[place % callers.length]?.click();
        await settle();
      }
    },
  };
}
