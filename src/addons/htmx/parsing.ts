// Reads a reply as the nodes for the body, and its title.
import { parseFragment, parsePage } from 'blockframe';
import { config } from './config';

export const HEAD = /<head(\s[^>]*)?>[^]*?<\/head>/i;

export type Reply = DocumentFragment & { title?: string };

/** Moves the nodes into a fragment of the document that they belong to. */
export function fragmentOf(nodes: Iterable<Node>): DocumentFragment {
  const list = [...nodes];
  const fragment = (list[0]?.ownerDocument ?? document).createDocumentFragment();
  for (const node of list) fragment.append(node);
  return fragment;
}

/** As templates, `<hx-partial>` and its like can hold table rows and stand between them. */
const withTemplates = (text: string): string =>
  text
    .replace(/<hx-([a-z]+)(?=[\s>])/gi, '<template hx type="$1"')
    .replace(/<\/hx-[a-z]+>/gi, '</template>');

export function parseReply(source: string): Reply {
  const text = withTemplates(source);
  const headless = text.replace(HEAD, '');
  const firstTag = /<([a-z][^\s/>]*)/i.exec(headless)?.[1].toLowerCase();
  let reply: Reply;
  if (firstTag === 'html' || firstTag === 'body') {
    const page = parsePage(firstTag === 'html' ? text : headless);
    reply = fragmentOf(page.body.childNodes);
    // Only now, since a title in the body does not count.
    reply.title = page.title;
  } else {
    reply = parseFragment(headless);
    const title = reply.querySelector('title');
    if (title?.parentNode === reply) reply.title = reply.removeChild(title).text;
  }
  if (!config.allowScriptTags) reply.querySelectorAll('script').forEach((each) => each.remove());
  return reply;
}
