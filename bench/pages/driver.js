// The page's side of a measurement. It loads before the library under test.

// Some libraries wrap timers so as to render after them, and the driver must cause no render.
const later = setTimeout.bind(window);

/** Calls back once the callbacks, style and layout of that many frames are done. */
function afterFrames(count, callback) {
  if (count) requestAnimationFrame(() => later(() => afterFrames(count - 1, callback)));
  else callback();
}

// Long enough for a render that was put off until a microtask, a timer or the next frame.
const SETTLING_FRAMES = 2;

const frame = () => new Promise((resolve) => afterFrames(1, resolve));
export const settle = () => new Promise((resolve) => afterFrames(SETTLING_FRAMES, resolve));

export const $ = (selector) => document.querySelector(selector);

export const nextEvent = (name) =>
  new Promise((resolve) => document.addEventListener(name, resolve, { once: true }));

/** Adds script tags, and resolves when they have run, in order. */
export const loadScripts = (urls) =>
  Promise.all(
    urls.map(
      (src) =>
        new Promise((onload, reject) => {
          const onerror = () => reject(new Error(`Could not load ${src}.`));
          const properties = { src, async: false, onload, onerror };
          document.head.append(Object.assign(document.createElement('script'), properties));
        }),
    ),
  );

/**
 * Offers a suite's operations to the runner. An operation has three steps: `prepare` (optional)
 * brings the page to its starting state, `act` is timed, and `check` throws if the DOM is wrong.
 */
export function drive(setUp) {
  let operations;
  window.driver = {
    async setUp(options) {
      operations = await setUp(options);
      await settle();
    },
    async prepare(name) {
      await operations[name].prepare?.();
      await frame();
    },
    /**
     * The two marks tell the reader of the trace where the sample lies. Between them the driver
     * waits with callbacks, which that reader can tell from the app's, and not with microtasks.
     */
    act: (name, label) =>
      new Promise((resolve, reject) => {
        const finish = () =>
          afterFrames(SETTLING_FRAMES, () => resolve(console.timeStamp(`end ${label}`)));
        later(() => {
          console.timeStamp(`start ${label}`);
          try {
            const pending = operations[name].act();
            if (pending) pending.then(finish, reject);
            else finish();
          } catch (error) {
            reject(error);
          }
        });
      }),
    check: (name) => operations[name].check(),
    /** Checks in the task that ends the sample, so that a late render cannot go uncounted. */
    async sample(name, label) {
      await this.act(name, label);
      await this.check(name);
    },
    /** A hidden page costs no style or layout. */
    async show(isShown) {
      document.body.hidden = !isShown;
      await frame();
    },
  };
}
