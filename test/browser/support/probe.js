// Runs first in every page that the test server sends for a navigation, and notes its problems.
// WebDriver has no console log, so this is the one way that works alike in every browser.
(() => {
  const KEY = 'test-problems';
  const problems = [];
  const wait = setTimeout.bind(window);
  const show = (value) => {
    try {
      return value?.constructor === Object ? JSON.stringify(value) : String(value);
    } catch {
      return Object.prototype.toString.call(value);
    }
  };

  for (const level of ['error', 'warn']) {
    const log = console[level];
    console[level] = (...values) => {
      problems.push(`console.${level}: ${values.map(show).join(' ')}`);
      log.apply(console, values);
    };
  }
  addEventListener('error', (event) => {
    if (event.target === window) problems.push(`uncaught: ${show(event.error ?? event.message)}`);
  });
  addEventListener('unhandledrejection', (event) => {
    problems.push(`unhandled rejection: ${show(event.reason)}`);
  });
  addEventListener('securitypolicyviolation', (event) => {
    problems.push(`CSP violation: ${event.effectiveDirective} ${event.blockedURI} ${event.sample}`);
  });

  // Problems pass from one page to the next through storage, where no test sees them meanwhile.
  function inherit() {
    problems.unshift(...JSON.parse(sessionStorage.getItem(KEY) ?? '[]'));
    sessionStorage.removeItem(KEY);
  }
  function bequeath() {
    inherit();
    if (problems.length) sessionStorage.setItem(KEY, JSON.stringify(problems.splice(0)));
  }
  const withStorage = (task) => () => {
    try {
      task();
    } catch {
      // A sandboxed page, or a test of what happens when storage is refused.
    }
  };
  addEventListener('pagehide', withStorage(bequeath));
  withStorage(inherit)();

  window[Symbol.for('test.takeProblems')] = async () => {
    // Violations and rejections are announced in a later task.
    await new Promise((resolve) => wait(() => wait(resolve)));
    withStorage(inherit)();
    return problems.splice(0);
  };

  document.currentScript.remove();
})();
