// Checks the static text of an `html` template: its tags and the names of its attributes.
import { HTML, isElement } from '../dom/nodes';
import { parseHTML } from '../dom/parsing';
import { syntaxes } from '../templates/syntaxes';
import { afterRender } from '../vdom/render';
import { ATTRIBUTE, HOLE, RAW_TEXT, TAG_OR_COMMENT } from '../vdom/scanner';
import { warn } from './messages';
import { currentPosition } from './positions';
import { eventMeantBy } from './spelling';

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;
const NUMBER = 'blockframe-tag';

/** Those that steer the parser or identify an element. A handler or a style would break a CSP. */
const KEPT = /^(id|class|type|encoding)$/i;

interface Tag {
  name: string;
  attributes: string;
  /** Where its name ends in the source. */
  nameEnd: number;
  /** The tags that were open at its start, outermost first. */
  around: Tag[];
  hasEndTag?: boolean;
  /** What the parser made of it. */
  element?: Element;
  parsedParent?: Tag;
}

type Finding = [text: string, tag?: Tag];

const isSelfClosed = ({ attributes }: Tag): boolean => /(^|[\s"'\ufdd0])\/$/.test(attributes);

/** The start tags as the author nested them, and the names of the end tags that close nothing. */
function readTags(source: string): [tags: Tag[], strays: string[]] {
  const pattern = new RegExp(TAG_OR_COMMENT);
  const tags: Tag[] = [];
  const strays: string[] = [];
  const open: Tag[] = [];
  for (let match; (match = pattern.exec(source));) {
    const [, isEnd, written, attributes] = match;
    if (!written) continue;
    const name = written.toLowerCase();
    if (isEnd) {
      const depth = open.map((tag) => tag.name).lastIndexOf(name);
      if (depth < 0) strays.push(name);
      else open.splice(depth)[0].hasEndTag = true;
      continue;
    }
    const tag = { name, attributes, nameEnd: match.index + 1 + name.length, around: [...open] };
    tags.push(tag);
    if (!VOID.test(name) && !isSelfClosed(tag)) open.push(tag);
    if (RAW_TEXT.test(name) && !isSelfClosed(tag)) {
      pattern.lastIndex += source.slice(pattern.lastIndex).search(new RegExp(`</${name}|$`, 'i'));
    }
  }
  return [tags, strays];
}

/** Has the browser parse the source with a number on each tag, to learn what becomes of each. */
function parseTags(source: string, tags: Tag[], namespace: string): void {
  const numbered = tags.reduceRight((text, tag, at) => {
    const { nameEnd, attributes } = tag;
    const kept = [...attributes.matchAll(ATTRIBUTE)].filter(([, name]) => KEPT.test(name));
    const written = `${kept.map(([whole]) => ` ${whole}`).join('')} ${NUMBER}="${at}"`;
    const rest = (isSelfClosed(tag) ? '/' : '') + text.slice(nameEnd + attributes.length);
    return text.slice(0, nameEnd) + written + rest;
  }, source);
  function visit(parent: ParentNode, around?: Tag): void {
    for (const element of parent.children) {
      const tag = tags[Number(element.getAttribute(NUMBER) ?? NaN)];
      if (tag && !tag.element) Object.assign(tag, { element, parsedParent: around });
      visit(element instanceof HTMLTemplateElement ? element.content : element, tag ?? around);
    }
  }
  visit(parseHTML(numbered, namespace));
}

const isParsedInside = (tag: Tag | undefined, outer: Tag): boolean =>
  !!tag && (tag.parsedParent === outer || isParsedInside(tag.parsedParent, outer));

/** Only the first fault, since it shifts all that follows. */
function checkNesting(tags: Tag[], strays: string[]): Finding | undefined {
  for (const tag of tags) {
    const { name, element, around } = tag;
    if (!element) {
      const where = around.length ? `inside <${around.at(-1)!.name}>` : 'at this place';
      return [
        `The HTML parser dropped <${name}>, which cannot stand ${where}. Move it, or use another tag.`,
      ];
    }
    if (isSelfClosed(tag) && element.namespaceURI === HTML && !VOID.test(name)) {
      return [
        `<${name} /> does not close itself in HTML, so what follows ends up inside it. Write <${name}></${name}>.`,
        tag,
      ];
    }
    const left = around.filter((outer) => outer.hasEndTag && !isParsedInside(tag, outer)).at(-1);
    if (left) {
      return [
        `The HTML parser moved <${name}> out of <${left.name}>, which cannot hold it. Change one of the two tags.`,
        tag,
      ];
    }
  }
  if (strays.length) {
    return [
      `</${strays[0]}> closes nothing, so the HTML parser dropped or replaced it. Remove it, or add its start tag.`,
    ];
  }
}

const OTHER_SPELLINGS = new Map([
  ['className', 'class'],
  ['htmlFor', 'for'],
  ['defaultValue', 'value'],
  ['defaultChecked', 'checked'],
]);

function checkAttributeName(name: string, hasHole: boolean, tag: Tag): string | undefined {
  const isCustom = tag.name.includes('-');
  const rest = name.slice(1);
  if (OTHER_SPELLINGS.has(name) && !isCustom) {
    return `"${name}" is no HTML attribute. Write "${OTHER_SPELLINGS.get(name)}".`;
  }
  // With no hole, it may be meant for an add-on.
  if (name[0] === '@' && (hasHole || !syntaxes.size)) {
    return `"${name}" adds no listener. Write on${rest.split('.')[0]}=\${handler}.`;
  }
  if (name[0] === '?') {
    return `"${name}" is not needed, as false leaves an attribute out. Write ${rest}=\${value}.`;
  }
  if (name === 'key' && !isCustom) {
    return `"key" on <${tag.name}> is only an attribute, and keeps no row with its item. In place of map, use each(items, (item) => item.id, (item) => html\`…\`).`;
  }
  const meant = hasHole && /^on./i.test(name) && !isCustom && eventMeantBy(name.slice(2));
  if (meant)
    return `"${name}" listens for an event that browsers never fire. Did you mean "on${meant}"?`;
}

const checkAttributeNames = (tag: Tag): Finding[] =>
  [...tag.attributes.matchAll(ATTRIBUTE)].flatMap(([whole, name]): Finding[] => {
    const text = checkAttributeName(name, whole.includes(HOLE), tag);
    return text ? [[text, tag]] : [];
  });

/** The start of a template, by which its author can find it. */
export function quote(strings: readonly string[]): string {
  const text = strings.join('${…}').replace(/\s+/g, ' ').trim();
  return `html\`${text.length > 80 ? `${text.slice(0, 80)}…` : text}\``;
}

/** The rendered element for a tag, as far as its name and its static `id` or `class` tell. */
function findRendered(host: Node, { element }: Tag): Element | undefined {
  const isAlike = (other: Element): boolean =>
    other.localName === element!.localName &&
    ['id', 'class'].every((name) => {
      const value = element!.getAttribute(name);
      return value?.includes(HOLE) || other.getAttribute(name) === value;
    });
  return element && [...(host as ParentNode).querySelectorAll('*')].find(isAlike);
}

const checked = new WeakSet<object>();

export function checkTemplate(strings: readonly string[], namespace: string, host: Node): void {
  if (!Array.isArray(strings) || checked.has(strings)) return;
  checked.add(strings);
  const source = strings.join(HOLE);
  const [tags, strays] = readTags(source);
  // The renderer refuses a hole in a tag's name, with a message of its own.
  if (tags.some(({ name }) => name.includes(HOLE))) return;
  parseTags(source, tags, namespace);
  const nesting = checkNesting(tags, strays);
  const position = currentPosition();
  for (const [text, tag] of [...(nesting ? [nesting] : []), ...tags.flatMap(checkAttributeNames)]) {
    afterRender(() => {
      const element = (tag && findRendered(host, tag)) ?? (isElement(host) ? host : undefined);
      warn(`${text} It is in ${quote(strings)}.`, element, position);
    });
  }
}
