// What a bound value means as an attribute: the same in `markup`, `html`, templates and strings.
import { printWarning } from '../core/console';
import { isObject, isPlainObject } from '../core/values';
import { PartValue } from './mounted';

/** Turns a bound value into the attribute's text; `null` leaves the attribute out. */
export type AttributeRule = (value: unknown, name: string) => string | null;

const plain = (value: unknown): string | null =>
  value == null || value === false ? null : String(value);

const spellsFalse: AttributeRule = (value) => (value == null ? null : String(value));

/** For an attribute that has its own words for yes and no. A placeholder gives a boolean as text. */
const keywords =
  (yes: string, no: string | null): AttributeRule =>
  (value) => {
    const text = value == null ? null : String(value);
    return text === 'true' ? yes : text === 'false' ? no : text;
  };

/** For an attribute that may stand bare, and whose text would otherwise be taken as a name. */
const bareIfTrue: AttributeRule = (value) => (value === true ? '' : plain(value));

export const escapeText = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

function refuse(name: string, reason: string): null {
  printWarning(`The attribute "${name}" was left out: ${reason}.`);
  return null;
}

const url: AttributeRule = (value, name) => {
  const text = plain(value);
  // Browsers skip white space and control characters, and an animation's `values` is a list.
  const pattern = name === 'values' ? /(^|;)javascript:/i : /^javascript:(?!(void\(0\))?;?$)/i;
  return text?.includes(':') && pattern.test(text.replace(/[^!-\uffff]/g, ''))
    ? refuse(name, 'a bound "javascript:" URL would run as code')
    : text;
};

const handler: AttributeRule = (value, name) =>
  plain(value) && refuse(name, 'bound text would run as code, so bind a function');

const frameSource: AttributeRule = (value) => {
  if (value instanceof PartValue && typeof value.source === 'string') return value.source;
  const text = plain(value);
  return text && escapeText(text);
};

export function classText(value: unknown): string | null {
  if (Array.isArray(value)) return value.flatMap((item) => classText(item) || []).join(' ');
  return isPlainObject(value)
    ? classText(Object.keys(value).filter((k) => value[k]))
    : plain(value);
}

/** Whether the text ends where it should: it neither closes its declaration nor swallows the next. */
function isOneValue(text: string): boolean {
  const bare = text.replace(/\\.|"[^"\\\n]*"|'[^'\\\n]*'|url\([^"'()\\]*\)/gi, '');
  return !/[;{}"'\\]|\/\*/.test(bare) && bare.split('(').length === bare.split(')').length;
}

export function styleText(value: unknown): string | null {
  if (!isPlainObject(value)) return plain(value);
  return Object.entries(value)
    .flatMap(([key, item]) => {
      const property = key.startsWith('--') ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase();
      const text = plain(item);
      return text && isOneValue(property + text) ? `${property}: ${text};` : [];
    })
    .join(' ');
}

/** The HTML standard's boolean attributes: they count by being there, whatever their text. */
export const isBooleanAttribute = (name: string): boolean =>
  /^(allowfullscreen|alpha|async|auto(focus|play)|checked|controls|default|defer|disabled|(form)?novalidate|hidden|inert|ismap|itemscope|loop|multiple|muted|nomodule|open|playsinline|readonly|required|reversed|selected|shadowroot(clonable|customelementregistry|delegatesfocus|serializable)|disablepictureinpicture|disableremoteplayback|webkitdirectory)$/i.test(
    name,
  );

export const isHandlerName = (name: string): boolean => /^on(?!line$)[a-z]{3,}$/i.test(name);

const RULES: [names: RegExp, rule: AttributeRule][] = [
  [/^class$/i, classText],
  [/^style$/i, styleText],
  [/^srcdoc$/i, frameSource],
  [/^((xlink:)?href|src|(form)?action|data|to|from|values)$/i, url],
  // Without one of these, an element would follow its ancestors.
  [/^mix-(boost|prefetch|push-url|replace-url|transition)$/i, spellsFalse],
  [/^(aria-|data-|(contenteditable|draggable|spellcheck|writingsuggestions)$)/i, spellsFalse],
  // SVG's and MathML's.
  [
    /^(focusable|preserveAlpha|displaystyle|stretchy|symmetric|largeop|movablelimits)$/i,
    spellsFalse,
  ],
  [/^translate$/i, /* @__PURE__ */ keywords('yes', 'no')],
  [/^auto(capitalize|complete|correct)$/i, /* @__PURE__ */ keywords('on', 'off')],
  [/^(popover|crossorigin|capture|sandbox)$/i, /* @__PURE__ */ keywords('', null)],
  [/^preload$/i, /* @__PURE__ */ keywords('auto', 'none')],
  [/^download$/i, bareIfTrue],
  [/^mix-(vals|headers)$/i, (value) => (isObject(value) ? JSON.stringify(value) : plain(value))],
];

const rules = new Map<string, AttributeRule>();

/** Throws if no attribute can have that name. */
export function ruleFor(name: string): AttributeRule {
  let rule = rules.get(name);
  if (rule === undefined) {
    if (!/^[^\s"'<>/=\0]+$/.test(name)) throw new Error(`Invalid attribute name "${name}".`);
    rule = isHandlerName(name)
      ? handler
      : (RULES.find(([names]) => names.test(name))?.[1] ?? plain);
    rules.set(name, rule);
  }
  return rule;
}

export const attributeText = (name: string, value: unknown): string | null =>
  typeof value === 'function'
    ? refuse(name, 'its value is a function')
    : ruleFor(name)(value, name);

/** An object may change inside, so its text is what gets remembered and compared. */
export const comparable = (name: string, value: unknown): unknown =>
  isObject(value) && name !== 'srcdoc' ? attributeText(name, value) : value;
