// Sends a request for HTML, and reads its reply.
import { resolveUrl, withoutFragment } from '../../core/urls';
import { isAttachment } from '../../http/disposition';
import { isOwnOrigin, prepare, type RequestDescription, type Prepared } from '../../http/prepare';
import { isOk, sendFetch, sendXhr } from '../../http/transports';
import type { Emit } from '../elements';

const DEFAULT_TIMEOUT = 60_000;

/** A larger download from a plain link is left to the browser, which writes it straight to disk. */
const LARGEST_FILE_IN_MEMORY = 10_000_000;

/** A browser's own kind of list, so that a server picks the format that a page load would get. */
const ACCEPT_HTML = 'text/html, application/xhtml+xml, */*;q=0.8';

const HTML_TYPE = /^\s*(text\/html|application\/xhtml\+xml)\s*(;|,|$)/i;

export interface Received {
  status: number;
  headers: Headers;
  /** Empty for a file, unless the status is an error. */
  text: string;
  /** Where the request ended up. */
  url: string;
  redirected: boolean;
  /** It is an attachment, or it is not HTML and a page was wanted. See `handToBrowser`. */
  isFile: boolean;
  /** The file, unless it was left unread for the browser to fetch. */
  file?: Blob;
}

export interface FetchOptions {
  /** The request stands for a page load, so a reply of another type than HTML is a file. */
  wantsPage?: boolean;
  /** Fires `mix:progress`. */
  emit?: Emit;
  /** Headers that rank below the CSRF tokens and those of `configure`. */
  defaultHeaders?: Record<string, string>;
}

type Head = Pick<Received, 'status' | 'url' | 'redirected'>;

/** Adds what every `mix-*` request carries. */
export function prepareMix(
  description: RequestDescription,
  timeout?: number,
  defaultHeaders?: Record<string, string>,
): Prepared {
  const own = { 'Mix-Request': 'true', 'Mix-Current-Url': location.href, ...defaultHeaders };
  const headers = { Accept: ACCEPT_HTML, ...(isOwnOrigin(description.url) && own) };
  return prepare(description, { headers, timeout });
}

/** @param isPage A page may name its encoding itself, near its start. */
async function readText(
  body: Response | Blob,
  type: string | null,
  isPage?: boolean,
): Promise<string> {
  if (isPage && !/charset=/i.test(type ?? '')) {
    body = await (body as Response).blob();
    type =
      /<meta\s[^>]*charset=(?!["']?utf-16)[^>]*/i.exec(await body.slice(0, 1024).text())?.[0] ??
      null;
  }
  const [, charset] = /charset=["']?(?!utf-8)([\w-]+)/i.exec(type ?? '') ?? [];
  let decoder: TextDecoder | undefined;
  try {
    if (charset) decoder = new TextDecoder(charset);
  } catch {
    // An unknown charset is read as UTF-8.
  }
  return decoder ? decoder.decode(await body.arrayBuffer()) : body.text();
}

/** A response that a script made, such as a test's stub, has no URL and may lack much more. */
async function receive(
  response: Response,
  request: Prepared,
  wantsPage?: boolean,
  { status = 200, url, redirected }: Head = response,
): Promise<Received> {
  const { headers = new Headers() } = response;
  const head = { status, headers, url: url || withoutFragment(request.url), redirected };
  const type = headers.get('content-type');
  const isDownload = isOk(status) && isAttachment(headers.get('content-disposition'));
  const hasContent = status !== 204 && status !== 205 && headers.get('content-length') !== '0';
  // `new Response(html)` calls itself plain text, so only a server's word for the type counts.
  const isOtherType = wantsPage && url && hasContent && type && !HTML_TYPE.test(type);
  const isDirected = ['redirect', 'refresh', 'target'].some((name) => headers.has('mix-' + name));
  if (!isDownload && (!isOtherType || isDirected)) {
    return { ...head, isFile: false, text: await readText(response, type, wantsPage && !!url) };
  }

  const isLarge = Number(headers.get('content-length')) > LARGEST_FILE_IN_MEMORY;
  const canFetchAgain = wantsPage && request.method === 'GET';
  if (canFetchAgain && isOk(status) && (isLarge || !isDownload)) {
    void response.body?.cancel();
    return { ...head, isFile: true, text: '' };
  }
  // `blob()` may drop the charset from the type.
  const file = new Blob([await response.blob()], { type: type ?? '' });
  const text = isOk(status) ? '' : await readText(file, type);
  const kept = canFetchAgain && !isDownload ? undefined : file;
  return { ...head, isFile: true, text, file: kept };
}

/** Only XHR tells how far an upload has come. */
async function upload(request: Prepared, { emit, wantsPage }: FetchOptions): Promise<Received> {
  const xhr = await sendXhr(request, (xhr) => {
    xhr.responseType = 'arraybuffer';
    xhr.upload.onprogress = ({ loaded, total }) => emit?.('mix:progress', { loaded, total });
  });
  const headers = new Headers();
  for (const [, name, value] of xhr.getAllResponseHeaders().matchAll(/^(.+?): (.*)/gm)) {
    headers.append(name, value);
  }
  const { status, responseURL: url } = xhr;
  const redirected = url !== withoutFragment(resolveUrl(request.url).href);
  const response = new Response(xhr.response, { headers });
  return receive(response, request, wantsPage, { status, url, redirected });
}

/** Resolves whatever the status. Rejects on a network failure, a timeout or an abort. */
export async function fetchReply(
  description: RequestDescription,
  options: FetchOptions = {},
): Promise<Received> {
  const { body } = description;
  const hasFile =
    body instanceof FormData && [...body.values()].some((value) => (value as File).name);
  const request = prepareMix(description, hasFile ? 0 : DEFAULT_TIMEOUT, options.defaultHeaders);
  return hasFile
    ? upload(request, options)
    : sendFetch(request, (response) => receive(response, request, options.wantsPage));
}
