// A login gives the session a new CSRF token, and a reply's selected part does not carry it.
import { findAll } from '../../dom/nodes';

const META = 'meta[name=csrf-token]';
const DJANGO_FIELD = 'input[name=csrfmiddlewaretoken]';

/** Reads the tokens of a whole page. The result puts them in place of those in the document. */
export function readTokens(page: Document): () => void {
  const token = page.querySelector<HTMLMetaElement>(META)?.content;
  const djangoToken = page.querySelector<HTMLInputElement>(DJANGO_FIELD)?.value;
  return () => {
    const meta = document.querySelector<HTMLMetaElement>(META);
    if (meta && token && meta.content !== token) {
      // Laravel reads a form's own field before the header.
      for (const field of findAll<HTMLInputElement>(document, 'input[type=hidden]')) {
        if (field.value && field.value === meta.content) field.value = token;
      }
      meta.content = token;
    } else if (token && !meta) {
      document.head.append(
        Object.assign(document.createElement('meta'), { name: 'csrf-token', content: token }),
      );
    }
    for (const field of djangoToken ? findAll<HTMLInputElement>(document, DJANGO_FIELD) : []) {
      field.value = djangoToken!;
    }
  };
}
