// Reads a reply's text into its instructions and the rest.
import { closest, contains, findAll, HTML, is, isElement, isText } from '../../dom/nodes';
import { namespaceIn, SVG } from '../../dom/nodes';
import { fragmentOf, parseDocument, parseHTML } from '../../dom/parsing';
import { trusted } from '../../dom/trusted';
import { has } from '../elements';
import { selectAll } from '../selectors';
import { exchangeNonces, readPolicy, type ReplyPolicy } from './nonces';
import { POSITIONS } from './swaps';

export interface Reply {
  instructions: HTMLTemplateElement[];
  /** Set if the reply is a whole page. */
  page?: Document;
  title?: string | null;
  policy: ReplyPolicy;
  /** Whether it has instructions and nothing else. */
  isOnlyInstructions: boolean;
  /** What an instruction holds, as it reads inside `parent`. */
  contentOf(template: HTMLTemplateElement, parent: Node): DocumentFragment;
  /** The reply less its instructions, or the part of it that is selected, inside `parent`. */
  rest(parent: Node, selector?: string | null): DocumentFragment;
}

const INSTRUCTIONS = [...POSITIONS, 'target', 'redirect', 'function', 'dispatch'];
const WHOLE_DOCUMENT = /^(?:\s|<!--(?:(?!-->)[^])*-->|<\?[^>]*>)*<(!doctype|html|head|body)[\s>]/i;
const INSTRUCTION = /<template(\s[^>]*)?\smix-[^]*?<\/template>/gi;
const TEMPLATE_TAG = /<template\s(?:"[^"]*"|'[^']*'|[^"'>])*>/gi;
const SHADOW_ROOT = /<template(?=(?:\s[^<>]*)?\sshadowrootmode\b)/gi;
const TABLE_PART = /<(t[rdh]|tbody|thead|tfoot|caption|colgroup)[\s>]/i;

/** The parts of a head, each read whole so that text inside one is not taken for a tag. */
const HEAD_PART =
  /<(script|style|title)\b[^]*?<\/\1|<!--[^]*?-->|(<noscript\b[^>]*>)[^]*?(?=<\/noscript)|<body\b[^]*|<\w(?:"[^"]*"|'[^']*'|[^"'<>])*>/gi;

/** With scripts off, as here, an `<img>` in the head's `<noscript>` would end the head. */
const emptyNoscripts = (text: string): string =>
  text.replace(HEAD_PART, (part, _, noscript?: string) => noscript ?? part);

/** Makes declarative shadow roots clonable, so that they survive a morph and a saved page. */
const withClonableRoots = (text: string): string =>
  trusted().createHTML(text.replace(SHADOW_ROOT, '$& shadowrootclonable'));

/** In the oldest supported browsers, no script can parse one, and its `<template>` stays. */
const makesShadowRoots = (text: string): boolean =>
  'parseHTMLUnsafe' in Document && text.search(SHADOW_ROOT) >= 0;

/**
 * Parses a whole page, also under Trusted Types. Nothing in it loads or runs.
 * @example
 * const { title, body } = parsePage(await response.text());
 */
export function parsePage(text: string): Document {
  const source = text.includes('<noscript') ? emptyNoscripts(text) : text;
  // `DOMParser` and `innerHTML` make no shadow roots.
  if (!makesShadowRoots(source)) return parseDocument(source);
  return Document.parseHTMLUnsafe(withClonableRoots(source));
}

/**
 * Parses a part of a page, with its table rows and declarative shadow roots, also under Trusted
 * Types. Nothing in it loads or runs.
 * @example
 * const rows = parseFragment('<tr><td>Wren</td></tr>');
 */
export function parseFragment(text: string): DocumentFragment {
  if (!makesShadowRoots(text)) return parseHTML(text);
  const template = document.createElement('template');
  template.setHTMLUnsafe(withClonableRoots(text));
  return template.content;
}

function takeInstructions(root: Node): HTMLTemplateElement[] {
  const instructions = findAll<HTMLTemplateElement>(root, 'template').filter(
    (template) =>
      INSTRUCTIONS.some((name) => has(template, 'mix-' + name)) && !closest(template, '[c-pre]'),
  );
  for (const template of instructions) template.remove();
  return instructions;
}

function takeTitle(root: Node): string | null | undefined {
  const title = findAll(root, 'title').find((element) => element.namespaceURI === HTML);
  title?.remove();
  return title?.textContent;
}

/**
 * The parser takes a fragment's first tag for its context, and drops table parts that follow, say,
 * a hidden input. If that may have happened, this is an empty element that gives the right context.
 */
function tableContext(parent: Node, content: DocumentFragment): string | undefined {
  const first = content.firstElementChild;
  if (!isElement(parent) || !first || TABLE_PART.test(`<${first.localName}>`)) return;
  const name = is(parent, 'tr') ? 'td' : is(parent, 'tbody,thead,tfoot') ? 'tr' : 'caption';
  const isInTable = name !== 'caption' || is(parent, 'table');
  return isInTable ? `<${name}></${name}>` : undefined;
}

function withoutFirstElement(content: DocumentFragment): DocumentFragment {
  content.firstElementChild!.remove();
  return content;
}

function select(source: ParentNode, selector: string): DocumentFragment {
  const outermost: Element[] = [];
  for (const match of selectAll(selector, source)) {
    if (!outermost.length || !contains(outermost.at(-1)!, match)) outermost.push(match);
  }
  if (!outermost.length) throw new Error(`mix-select="${selector}" matches nothing in the reply.`);
  return fragmentOf(outermost);
}

const isBlank = (node: Node): boolean =>
  isText(node) ? !node.data.trim() : node.nodeType === Node.COMMENT_NODE;

/**
 * @param headers Those that came with it, for its nonces.
 * @param isPage Reads it as a whole page, even if it does not start like one.
 */
export function parseReply(source: string, headers?: Headers, isPage?: boolean): Reply {
  const policy = readPolicy(source, headers);
  const text = exchangeNonces(source, policy);
  const page = isPage || WHOLE_DOCUMENT.test(text) ? parsePage(text) : undefined;
  const root = page ?? parseFragment(text);
  const instructions = takeInstructions(root);
  const title = takeTitle(root);
  const hasTableParts = TABLE_PART.test(text);

  const reparsed = new Map<string, Map<Element, DocumentFragment>>();
  /** An instruction's content with `prefix` before it. The text is read once for each prefix. */
  function contentAfter(prefix: string, template: HTMLTemplateElement): DocumentFragment {
    if (!reparsed.has(prefix)) {
      const prefixed = text.replace(TEMPLATE_TAG, (tag) =>
        /\smix-/i.test(tag) ? tag + prefix : tag,
      );
      const others = takeInstructions(parseFragment(prefixed));
      reparsed.set(prefix, new Map(others.map((each, at) => [instructions[at], each.content])));
    }
    return reparsed.get(prefix)!.get(template)!;
  }

  return {
    instructions,
    page,
    policy,
    title,
    isOnlyInstructions:
      instructions.length > 0 && [...(page?.body ?? root).childNodes].every(isBlank),
    contentOf(template, parent) {
      const namespace = namespaceIn(parent);
      if (namespace !== HTML) {
        // Read as HTML, `<circle/>` stays open and `<image>` is an `<img>`.
        const { firstChild } = contentAfter(namespace === SVG ? '<svg>' : '<math>', template);
        return fragmentOf(firstChild!.childNodes);
      }
      const context = hasTableParts && tableContext(parent, template.content);
      if (context) return withoutFirstElement(contentAfter(context, template));
      // Only the fragment parser marks the scripts inside a template so that they never run.
      return page ? parseFragment(template.innerHTML) : template.content;
    },
    rest(parent, selector) {
      if (page) return selector ? select(page, selector) : fragmentOf(page.body.childNodes);
      const namespace = namespaceIn(parent);
      const context = hasTableParts && tableContext(parent, root as DocumentFragment);
      let content = root as DocumentFragment;
      // An instruction's HTML would break out of an <svg>.
      if (namespace !== HTML) content = parseHTML(text.replace(INSTRUCTION, ''), namespace);
      else if (context && !(selector && selectAll(selector, content).length)) {
        content = withoutFirstElement(parseFragment(context + text));
        takeInstructions(content);
        takeTitle(content);
      }
      return selector ? select(content, selector) : content;
    },
  };
}
