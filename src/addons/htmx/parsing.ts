// Reads a reply as the nodes for the body, and its title.
import { parseFragment, parsePage, writeAttribute } from 'blockframe';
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

/** Only inside a `<template>` does the parser keep a form that stands in another. */
function parsePart(text: string): DocumentFragment {
  if (!/<form/i.test(text)) return parseFragment(text);
  return (parseFragment(`<template>${text}</template>`).firstChild as HTMLTemplateElement).content;
}

/** Drops the scripts if they may not run. Those of an `<svg>` run only as HTML scripts. */
export function prepareScripts(content: DocumentFragment): void {
  for (const script of content.querySelectorAll<Element>('script')) {
    if (!config.allowScriptTags) script.remove();
    else if (script instanceof SVGElement) {
      const copy = parseFragment('<script></script>').firstElementChild!;
      for (const { name, value } of script.attributes) writeAttribute(copy, name, value);
      copy.append(...script.childNodes);
      script.replaceWith(copy);
    }
  }
}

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
    reply = parsePart(headless);
    const title = reply.querySelector('title');
    if (title?.parentNode === reply) reply.title = reply.removeChild(title).text;
  }
  prepareScripts(reply);
  return reply;
}
