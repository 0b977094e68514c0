export const PROBE_PATH = '/test-probe.js';

// As far as a script can go without changing how the rest is parsed: past the doctype, the opening
// tags and the character set.
const PROLOGUE =
  /^(?:\xef\xbb\xbf)?(?:\s*<(?:!doctype|html|head|meta\s+charset)\b[^>]*>|\s*<!--.*?-->)*/is;

function withProbe(chunk) {
  const bytes = Buffer.from(chunk).toString('latin1');
  const probed = bytes.replace(PROLOGUE, `$&<script src="${PROBE_PATH}"></script>`);
  return Buffer.from(probed, 'latin1');
}

/** Makes a response, if it turns out to be HTML, load the probe before anything else. */
export function injectProbe(response) {
  const writeHead = response.writeHead.bind(response);
  response.writeHead = (status, ...rest) => {
    const headers = rest.find((argument) => typeof argument === 'object') ?? {};
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    response.removeHeader('content-length');
    return writeHead(status);
  };

  let started = false;
  for (const method of ['write', 'end']) {
    const send = response[method].bind(response);
    response[method] = (chunk, ...rest) => {
      const isHtml = /^text\/html/i.test(response.getHeader('content-type') ?? '');
      const isFirst = !started && chunk?.length > 0 && typeof chunk !== 'function';
      started ||= isFirst;
      return send(isHtml && isFirst ? withProbe(chunk) : chunk, ...rest);
    };
  }
}
