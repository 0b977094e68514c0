// Runs in the page: plays each case, and records the DOM and the log after every step.
(() => {
  const logs = new WeakMap();
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const show = (value) =>
    JSON.stringify(value, (_, item) =>
      item instanceof Node ? item.nodeName : item === undefined ? 'undefined' : item,
    );
  const stageOf = (node) => node && (logs.has(node) ? node : stageOf(node.parentNode ?? node.host));
  let lastStage;
  const note = (element, text) => logs.get(stageOf(element) ?? lastStage).push(text);

  document.addEventListener('alpine:init', () =>
    window.Alpine.magic('log', (element) => {
      const stage = stageOf(element);
      return (...values) => void note(stage, show(values));
    }),
  );
  addEventListener('error', ({ error: { el, name, expression } }) =>
    // The add-on's functions have no source text.
    note(el, `${name} in ${typeof expression === 'function' ? 'a function' : expression}`),
  );

  function describeAttribute(element, name) {
    if (name === 'class') return `class="${[...element.classList].sort().join(' ')}"`;
    if (name === 'style') return `style="${element.style.cssText.split(/; ?/).sort().join(';')}"`;
    return `${name}="${element.getAttribute(name)}"`;
  }

  function describe(node) {
    if (!(node instanceof Element)) return node.nodeType === 3 ? node.data.trim() : '';
    const parts = node
      .getAttributeNames()
      .filter((name) => !/^(x-(?!cloak)|[:@]|data-has-alpine-state)/.test(name));
    const states = [
      node.matches('input,textarea,select') && `.value=${node.value}`,
      node.matches(':checked') && '.checked',
      node === document.activeElement && '.focused',
      node.mark && `.mark=${node.mark}`,
    ];
    const head = [node.localName, ...parts.sort().map((name) => describeAttribute(node, name))];
    const children = [...(node.shadowRoot ?? node).childNodes].map(describe).join('');
    return `<${[...head, ...states.filter(Boolean)].join(' ')}>${children}</>`;
  }

  /** Waits until the stage has not changed for three frames, and no transition is under way. */
  async function settle(stage) {
    for (let calm = 0, last; calm < 3;) {
      await frame();
      const now = describe(stage) + logs.get(stage).length;
      const isMoving = stage.querySelector('[style*=transition-duration],.moving');
      calm = now === last && !isMoving ? calm + 1 : 0;
      last = now;
    }
  }

  const fire = (element, type, init, Type = Event) =>
    element.dispatchEvent(new Type(type, { bubbles: true, cancelable: true, ...init }));
  const heldKeys = (words) => Object.fromEntries(words.map((word) => [`${word}Key`, true]));

  /** Each gets the element of the step's selector, and the words after that. */
  const ACTIONS = {
    click: (element, held) => fire(element, 'click', heldKeys(held), MouseEvent),
    fire: (element, [type]) => fire(element, type),
    focus: (element) => element.focus(),
    blur: (element) => fire(element, 'blur', { bubbles: false }),
    key(element, [key, ...held]) {
      const init = { key: key === 'Space' ? ' ' : key, ...heldKeys(held) };
      for (const type of ['keydown', 'keyup']) fire(element, type, init, KeyboardEvent);
    },
    type(element, words) {
      element.value = words.join(' ').replace(/^"(.*)"$/, '$1');
      fire(element, 'input');
    },
    choose(element, values) {
      for (const option of element.options) option.selected = values.includes(option.value);
      fire(element, 'change');
    },
    run: (element, words) =>
      window.Alpine.evaluate(element, `void (() => { ${words.join(' ')} })()`),
    async until(element, words) {
      for (let frames = 0; !window.Alpine.evaluate(element, words.join(' ')); frames++) {
        if (frames > 300) return note(element, `never true: ${words.join(' ')}`);
        await frame();
      }
    },
    /** Numbers the element's children, which shows later whether they were kept. */
    mark: (element) => [...element.children].forEach((child, index) => (child.mark = index + 1)),
    /** Logs each state that the element's attributes go through. */
    trace(element) {
      let last;
      new MutationObserver(() => {
        const now = describe(element).replace(/ style=""/, '');
        if (now !== last) note(element, (last = now));
      }).observe(element, { attributes: true });
    },
  };

  async function play(template) {
    const stage = document.body.appendChild(document.createElement('section'));
    const steps = JSON.parse(template.dataset.steps);
    const record = [];
    logs.set((lastStage = stage), []);
    for (const step of steps.filter((each) => each.startsWith('before ')))
      ACTIONS.run(stage, step.split(' ').slice(1));
    stage.append(document.importNode(template.content, true));
    for (const step of ['start', ...steps.filter((each) => !each.startsWith('before '))]) {
      for (const part of step === 'start' ? [] : step.split(' & ')) {
        const [action, selector, ...words] = part.split(' ');
        const element = stage.querySelector(selector);
        if (element) await ACTIONS[action](element, words);
        else note(stage, `no ${selector}`);
      }
      await settle(stage);
      record.push(`${step}: ${describe(stage)} ${logs.get(stage).splice(0).join(' ')}`);
    }
    stage.remove();
    await frame();
    return record;
  }

  /** For a case that is the whole page, and gets real input. */
  window.look = async () => {
    await settle(lastStage);
    return `${describe(lastStage)} ${logs.get(lastStage).splice(0).join(' ')}`;
  };
  document.addEventListener('alpine:init', () => logs.set((lastStage = document.body), []));

  /** Cases run side by side, but for those that need the focus, the window or the page's counters. */
  window.playAll = async () => {
    const templates = [...document.querySelectorAll('body > template')];
    const records = {};
    const playOne = async (template) => (records[template.title] = await play(template));
    await Promise.all(templates.filter(({ title }) => !title.endsWith('(alone)')).map(playOne));
    for (const template of templates) if (!records[template.title]) await playOne(template);
    return records;
  };
})();
