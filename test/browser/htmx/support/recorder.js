/* global htmx */
// Runs in the page, before htmx or the add-on. It runs cases on a clock of its own, lets their
// requests go one at a time, and writes down all that they do.
(() => {
  const UNSTEADY = /^htmx:xhr:progress|^mix:/;
  const SETTLE_TIME = 20;
  let log = [];
  let replies = {};

  // The clock

  const realTimeout = setTimeout.bind(window);
  const timers = new Map();
  let now = 0;
  let lastTimer = 1e6;
  function takeOverClock() {
    const schedule =
      (repeats) =>
      (task, delay, ...values) => {
        const pause = Number(delay) || 0;
        const timer = { at: now + pause, period: repeats && pause, run: () => task(...values) };
        timers.set(++lastTimer, timer);
        return lastTimer;
      };
    window.setTimeout = schedule(false);
    window.setInterval = schedule(true);
    window.clearTimeout = window.clearInterval = (id) => void timers.delete(id);
  }

  /** Moves the clock on. With `answers`, each request is answered as soon as it is made. */
  async function advance(time, answers) {
    const end = now + time;
    for (;;) {
      while (answers && held.length) await answer();
      const [id, timer] = [...timers].sort(([, a], [, b]) => a.at - b.at)[0] ?? [];
      if (!timer || timer.at > end) break;
      now = timer.at;
      if (timer.period) timer.at += timer.period;
      else timers.delete(id);
      try {
        timer.run();
      } catch (error) {
        reportError(error);
      }
      await null;
    }
    now = end;
  }

  // Requests

  const held = [];
  const { open, setRequestHeader, send, abort } = XMLHttpRequest.prototype;
  const showBody = (body) =>
    body instanceof FormData
      ? 'multipart ' + JSON.stringify([...body].map(([name, value]) => [name, value.name ?? value]))
      : body;
  Object.assign(XMLHttpRequest.prototype, {
    open(method, url) {
      this.noted = { line: `${method} ${url}`, headers: [] };
      open.call(this, method, url);
    },
    setRequestHeader(name, value) {
      setRequestHeader.call(this, name, value);
      this.noted.headers.push(`${name}: ${value}`);
    },
    send(body) {
      const { line, headers } = this.noted;
      const options = `timeout ${this.timeout}, credentials ${this.withCredentials}`;
      log.push(
        `request ${line} | ${headers.sort().join('; ')} | ${showBody(body ?? null)} | ${options}`,
      );
      this.noted.body = body;
      held.push(this);
    },
    abort() {
      if (held.includes(this)) release(this);
      abort.call(this);
    },
  });

  function release(xhr) {
    held.splice(held.indexOf(xhr), 1);
    setRequestHeader.call(xhr, 'Test-Replies', encodeURIComponent(JSON.stringify(replies)));
    send.call(xhr, xhr.noted.body);
  }

  async function answer() {
    const [xhr] = held;
    await new Promise((resolve) => {
      xhr.addEventListener('loadend', () => realTimeout(resolve));
      release(xhr);
    });
  }

  // The log

  const nameOf = (node) =>
    node instanceof Element
      ? node.nodeName.toLowerCase() + (node.hasAttribute('id') ? '#' + node.getAttribute('id') : '')
      : (node?.nodeName ?? String(node));

  function markupOf(node) {
    if (!(node instanceof Element))
      return node.nodeType === Node.TEXT_NODE ? node.data : `<!${node.data}>`;
    const attributes = node
      .getAttributeNames()
      // The library takes this one off while it inserts an element.
      .sort((first, second) => (first === 'autofocus') - (second === 'autofocus'))
      .map((name) => ` ${name}="${node.getAttribute(name)}"`);
    const state = node.matches('input,textarea,select') ? ` {${node.value} ${node.checked}}` : '';
    // The browser takes the focus from a hidden element at its next frame, whenever that comes.
    const isFocused = node === document.activeElement && node.getClientRects().length > 0;
    const focus = isFocused && node !== document.body ? ' {focus}' : '';
    const inside = [...node.childNodes].map(markupOf).join('');
    return `<${node.nodeName.toLowerCase()}${attributes.join('')}${state}${focus}>${inside}</>`;
  }

  const look = () =>
    log.push(
      `page ${location.href.replace(origin, '')} "${document.title}" ${markupOf(document.body)}`,
    );

  /** Members whose wording or inner shape is each library's own. */
  const OPAQUE = [
    'error',
    'errorInfo',
    'etc',
    'added',
    'source',
    'cache',
    'settleInfo',
    'socketWrapper',
  ];
  function show(value, depth = 0) {
    if (value instanceof Node) return nameOf(value);
    if (value instanceof FormData) return showBody(value);
    if (value instanceof Event) return `event ${value.type}`;
    if (typeof value === 'function') return 'function';
    if (Array.isArray(value)) return `[${[].map.call(value, (item) => show(item, depth + 1))}]`;
    if (value?.constructor !== Object) return String(value);
    if (depth > 1) return 'object';
    const members = Object.keys(value)
      .filter((key) => (key === 'question' ? value[key] : value[key] != null))
      .sort()
      .map((key) => (OPAQUE.includes(key) ? key : `${key}: ${show(value[key], depth + 1)}`));
    return `{${members.join(', ')}}`;
  }

  const { dispatchEvent } = EventTarget.prototype;
  EventTarget.prototype.dispatchEvent = function (event) {
    if (event instanceof CustomEvent && !UNSTEADY.test(event.type)) {
      const isBrief = /^htmx:.*(-|xhr:)/.test(event.type);
      log.push(`${event.type} at ${nameOf(this)} ${isBrief ? '' : show(event.detail)}`);
      if (/^htmx:(beforeSend|afterSwap)$/.test(event.type)) look();
    }
    return dispatchEvent.call(this, event);
  };
  console.error = () => log.push('console.error');
  addEventListener('error', (event) => log.push(`uncaught ${event.error?.name}`));

  // What a case can call

  const $ = (selector) => document.querySelector(selector);
  let listening;
  const step =
    (action) =>
    async (...values) => {
      await action(...values);
      await advance(SETTLE_TIME * 3, true);
      look();
    };
  const dispatch = (selector, type, init) => {
    const Kind = /^key/.test(type) ? KeyboardEvent : /click|mouse/.test(type) ? MouseEvent : Event;
    const event = new Kind(type, { bubbles: true, cancelable: true, ...init });
    (typeof selector === 'string' ? $(selector) : selector).dispatchEvent(event);
  };
  const travel = (steps) =>
    new Promise((resolve) => {
      addEventListener('popstate', () => realTimeout(resolve), { once: true });
      history.go(steps);
    });
  const frames = () =>
    new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));

  /** A stand-in for an `EventSource` or a `WebSocket`. */
  class Connection extends EventTarget {
    OPEN = 1;
    readyState = 0;
    constructor(url) {
      super();
      log.push(`connect ${url}`);
      actions.connections.push(this);
    }
    emit(type, members) {
      if (type === 'open') this.readyState = 1;
      const event = Object.assign(new Event(type), members);
      this['on' + type]?.(event);
      this.dispatchEvent(event);
    }
    send = (text) => log.push(`send ${text}`);
    close = () => log.push('close');
  }

  /** A stand-in for `XMLHttpRequest`, as test pages have them. It answers when told to, at once. */
  class FakeRequest extends EventTarget {
    upload = new EventTarget();
    open = (method, url) => log.push(`fake open ${method} ${url}`);
    overrideMimeType = (type) => log.push(`fake type ${type}`);
    setRequestHeader = (name, value) => log.push(`fake header ${name}: ${value}`);
    getResponseHeader = (name) => this.headers?.[name] ?? null;
    abort = () => this.onabort();
    send(body) {
      log.push(`fake send ${showBody(body)}`);
      actions.fakes.push(this);
    }
    respond(response, members) {
      Object.assign(this, { status: 200, response }, members).onload();
      look();
    }
  }
  const RealRequest = XMLHttpRequest;

  const actions = {
    fakes: [],
    fakeRequests: () => void (window.XMLHttpRequest = FakeRequest),
    $,
    dispatch,
    look,
    frames,
    connections: [],
    // These go on until the replies have settled.
    click: step((selector = '#go') => $(selector).click()),
    fire: step(dispatch),
    type: step((selector, text, type = 'input') => {
      $(selector).value = text;
      dispatch(selector, type);
    }),
    back: step(() => travel(-1)),
    forward: step(() => travel(1)),
    settle: step(() => {}),
    wait: step((time) => advance(time, true)),
    /** Lets time pass with no reply. */
    hold: (time) => advance(time, false),
    /** Lets the oldest request be answered. */
    answer,
    note: (...values) => log.push(`note ${values.map((value) => show(value)).join(' ')}`),
    on: (type, listener) =>
      document.addEventListener(type, (event) => listener(event.detail, event), listening),
    answerDialogs(reply) {
      window.confirm = window.prompt = (question) => (log.push(`dialog ${question}`), reply);
    },
  };
  window.note = actions.note;

  // A link or a form that nothing has taken over must not end the run.
  for (const type of ['click', 'submit']) {
    addEventListener(type, (event) => {
      if (event.defaultPrevented || (type === 'click' && !event.target.closest('a[href]'))) return;
      log.push(`left to the browser: ${type}`);
      event.preventDefault();
    });
  }
  // WebKit would open its native list, which outlives the page and takes Enter from later tests.
  addEventListener('mousedown', (event) => {
    if (event.target instanceof HTMLSelectElement) event.preventDefault();
  });
  for (const method of ['scrollIntoView', 'scrollTo']) {
    const owner = method === 'scrollTo' ? window : Element.prototype;
    owner[method] = function (options, top) {
      log.push(`${method} ${nameOf(this ?? window)} ${top ?? options?.block ?? 'start'}`);
    };
  }

  async function runCase({ html, head = '', config, before, act, given, ...rest }) {
    const savedConfig = { ...htmx.config };
    const savedHead = [...document.head.childNodes];
    listening = new AbortController();
    replies = rest.replies;
    actions.connections.length = actions.fakes.length = 0;
    actions.answerDialogs(true);
    Object.assign(htmx.config, config);
    document.head.insertAdjacentHTML('beforeend', head);
    document.body.innerHTML = `<main>${html}</main>`;
    log = [];
    try {
      before?.(actions, given);
      htmx.process($('main'));
      await (act ?? (({ click }) => click()))(actions, given);
    } catch (error) {
      log.push(`the case failed: ${error}`);
    }
    const result = log;
    log = [];
    listening.abort();
    Object.assign(htmx.config, savedConfig);
    window.XMLHttpRequest = RealRequest;
    htmx.swap(document.body, '', { swapStyle: 'innerHTML' });
    while (held.length) held[0].abort();
    for (const [id, { period }] of timers) if (!period) timers.delete(id);
    for (const node of [...document.head.childNodes]) if (!savedHead.includes(node)) node.remove();
    document.head.append(...savedHead.filter((node) => !node.isConnected));
    if (location.href !== origin + '/') history.replaceState(null, '', '/');
    sessionStorage.clear();
    document.title = 'Test';
    return result.map((line) => line.replaceAll(location.host, 'site'));
  }

  async function takeOverPage() {
    // The first `htmx:load` is on the real clock.
    await new Promise((resolve) => realTimeout(resolve));
    takeOverClock();
    for (const script of [...document.scripts]) script.remove();
    htmx.createEventSource = htmx.createWebSocket = (url) => new Connection(url);
    htmx.location = {
      set href(url) {
        log.push(`go to ${url}`);
      },
      reload: () => log.push('reload'),
    };
  }

  /** For a case that is a whole page, whose start is in the log too. */
  window.runPage = async ({ act = ({ click }) => click(), ...rest }) => {
    replies = rest.replies;
    await takeOverPage();
    await act(actions);
    return log.map((line) => line.replaceAll(location.host, 'site'));
  };

  window.runCases = async (cases) => {
    await takeOverPage();
    const logs = [];
    for (const each of cases) logs.push(await runCase(each));
    return logs;
  };
})();
