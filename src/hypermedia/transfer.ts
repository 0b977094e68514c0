// Sends a caller's request, and reads its reply in full.
import { decode } from '../core/values';
import { isOwnOrigin, prepare, type Draft, type Prepared } from '../http/prepare';
import { sendFetch, sendXhr } from '../http/transports';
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

export const isOk = (status: number): boolean => status >= 200 && status < 300;

function decodeText(bytes: ArrayBuffer, headers: Headers): string {
  const [, charset] = /charset="?([\w-]+)/i.exec(headers.get('content-type')!) ?? [];
  try {
    return new TextDecoder(charset).decode(bytes);
  } catch {
    return new TextDecoder().decode(bytes);
  }
}

function receive(
  { status, headers, url, redirected }: Omit<Received, 'text'>,
  bytes: ArrayBuffer,
): Received {
  const head = { status, headers, url, redirected };
  return isOk(status) && /^attachment/i.test(headers.get('content-disposition')!)
    ? {
        ...head,
        text: '',
        attachment: new Blob([bytes], { type: headers.get('content-type') ?? '' }),
      }
    : { ...head, text: decodeText(bytes, headers) };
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
  const redirected = url !== new URL(request.url, document.baseURI).href.split('#')[0];
  return receive({ status, headers, url, redirected }, xhr.response ?? new ArrayBuffer(0));
}

export async function transfer(draft: Draft, emit: Emit): Promise<Received> {
  const { body } = draft;
  const hasFile =
    body instanceof FormData && [...body.values()].some((value) => (value as File).name);
  return hasFile
    ? upload(prepareMix(draft), emit)
    : sendFetch(prepareMix(draft, DEFAULT_TIMEOUT), async (response) =>
        receive(response, await response.arrayBuffer()),
      );
}

/** Hands an attachment to the browser, under the name that the server gave it. */
export function download({ attachment, headers, url }: Received): void {
  const disposition = headers.get('content-disposition')!;
  const [, encoded] = /filename\*=[^']*'[^']*'([^;]+)/i.exec(disposition) ?? [];
  const [, quoted, bare] = /filename=(?:"(.*?)"|([^;]+))/i.exec(disposition) ?? [];
  const link = document.createElement('a');
  link.download = encoded
    ? decode(encoded)
    : (quoted ?? bare ?? decode(new URL(url).pathname.split('/').pop()!));
  link.href = URL.createObjectURL(attachment!);
  link.click();
  // The browser may ask where to save it before it reads it.
  setTimeout(URL.revokeObjectURL, DEFAULT_TIMEOUT, link.href);
}
