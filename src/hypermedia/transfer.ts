// Sends a caller's request, and reads its reply in full.
import { resolveUrl, withoutFragment } from '../core/urls';
import { decode } from '../core/values';
import { isOwnOrigin, prepare, type Draft, type Prepared } from '../http/prepare';
import { isOk, sendFetch, sendXhr } from '../http/transports';
import type { Emit } from './elements';

const DEFAULT_TIMEOUT = 60_000;

export interface Received {
  status: number;
  headers: Headers;
  /** Empty for an attachment. */
  text: string;
  /** Where the request ended up. */
  url: string;
  redirected: boolean;
  attachment?: Blob;
}

/** Adds what every `mix-*` request carries. */
export const prepareMix = (draft: Draft, timeout?: number): Prepared =>
  prepare(draft, { headers: isOwnOrigin(draft.url) ? { 'Mix-Request': 'true' } : {}, timeout });

async function readText(response: Response, type: string | null): Promise<string> {
  const [, charset] = /charset="?(?!utf-8)([\w-]+)/i.exec(type!) ?? [];
  let decoder: TextDecoder | undefined;
  try {
    if (charset) decoder = new TextDecoder(charset);
  } catch {
    // An unknown charset is read as UTF-8.
  }
  return decoder ? decoder.decode(await response.arrayBuffer()) : response.text();
}

/** A response that a script or a service worker made may lack a URL, and a stub much more. */
async function receive(
  response: Response,
  asked: string,
  { status = 200, url, redirected }: Pick<Received, 'status' | 'url' | 'redirected'> = response,
): Promise<Received> {
  const { headers = new Headers() } = response;
  const head = { status, headers, url: url || withoutFragment(asked), redirected };
  return isOk(status) && /^attachment/i.test(headers.get('content-disposition')!)
    ? { ...head, text: '', attachment: await response.blob() }
    : { ...head, text: await readText(response, headers.get('content-type')) };
}

/** Only XHR tells how far an upload has come. */
async function upload(request: Prepared, emit: Emit): Promise<Received> {
  const xhr = await sendXhr(request, (xhr) => {
    xhr.responseType = 'arraybuffer';
    xhr.upload.onprogress = ({ loaded, total }) => emit('mix:progress', { loaded, total });
  });
  const headers = new Headers();
  for (const [, name, value] of xhr.getAllResponseHeaders().matchAll(/^(.+?): (.*)/gm)) {
    headers.append(name, value);
  }
  const { status, responseURL: url } = xhr;
  const redirected = url !== withoutFragment(resolveUrl(request.url).href);
  return receive(new Response(xhr.response, { headers }), url, { status, url, redirected });
}

export async function transfer(draft: Draft, emit: Emit): Promise<Received> {
  const { url, body } = draft;
  const hasFile =
    body instanceof FormData && [...body.values()].some((value) => (value as File).name);
  return hasFile
    ? upload(prepareMix(draft), emit)
    : sendFetch(prepareMix(draft, DEFAULT_TIMEOUT), (response) => receive(response, url));
}

/** Hands an attachment to the browser, under the name that the server gave it. */
export function download({ attachment, headers, url }: Received): void {
  const disposition = headers.get('content-disposition')!;
  const [, encoded] = /filename\*=[^']*'[^']*'([^;]+)/i.exec(disposition) ?? [];
  const [, quoted, bare] = /filename=(?:"(.*?)"|([^;]+))/i.exec(disposition) ?? [];
  const link = document.createElement('a');
  link.download = encoded
    ? decode(encoded)
    : (quoted ?? bare ?? decode(resolveUrl(url).pathname.split('/').pop()!));
  link.href = URL.createObjectURL(attachment!);
  link.click();
  // The browser may ask where to save it before it reads it.
  setTimeout(URL.revokeObjectURL, DEFAULT_TIMEOUT, link.href);
}
