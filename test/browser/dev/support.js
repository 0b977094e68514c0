/** Keeps each message of the development build with its element, and swallows reported errors. */
function collect() {
  const { warn } = console;
  const wait = setTimeout.bind(window);
  const messages = [];
  console.warn = (text, element) => {
    if (!String(text).startsWith('[blockframe] ')) return /^Duplicate key/.test(text) || warn(text);
    messages.push(`${text.slice('[blockframe] '.length)} @${element?.localName}`);
  };
  window.takeMessages = async () => {
    for (let turn = 0; turn < 3; turn++) await new Promise((resolve) => wait(resolve));
    return messages.splice(0);
  };
}

/** A page on the development build. Errors, which every build reports, are left out. */
export const pageWith = (body, head = '') =>
  `<!doctype html><html lang="en"><head><title>Test</title><script>(${collect})()</script>
  <script src="/dist/framework.dev.js"></script>
  <script>Framework.configure({ onError() {} }); for (const name in Framework) window[name] ??= Framework[name];</script>
  ${head}</head><body>${body}</body></html>`;
