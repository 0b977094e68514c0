// Replies that are files, which the browser shows or saves.
import { resolveUrl } from '../../core/urls';
import { decode } from '../../core/values';
import { fileNameOf, isAttachment } from '../../http/disposition';
import type { Received } from './transfer';

/** The browser may ask where to save a file before it reads it. */
const BLOB_LIFETIME = 60_000;

/** Not SVG or XML: their scripts would run as the page's own, without the reply's own CSP. */
const SAFE_TO_SHOW = /^(text\/plain|application\/json|image\/(?!svg)|audio\/|video\/)/;

const canShow = ({ type }: Blob): boolean =>
  SAFE_TO_SHOW.test(type) || (/^application\/pdf/.test(type) && navigator.pdfViewerEnabled);

/**
 * Lets the browser show or save a reply that `isFile`. A write is never sent again for it.
 * @param address What the browser loads if the file was left unread.
 */
export function handToBrowser({ file, headers, url }: Received, address = url): void {
  if (!file) return location.assign(address);
  const disposition = headers.get('content-disposition');
  const href = URL.createObjectURL(file);
  setTimeout(URL.revokeObjectURL, BLOB_LIFETIME, href);
  if (!isAttachment(disposition) && canShow(file)) return location.assign(href);
  const link = document.createElement('a');
  link.download = fileNameOf(disposition) ?? decode(resolveUrl(url).pathname.split('/').pop()!);
  link.href = href;
  link.click();
}
