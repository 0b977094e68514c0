// Puts scripts and links in the page.
import { copyAttribute, isElement, writeAttribute } from '../dom/nodes';
import { trusted } from '../dom/trusted';
import type { Dictionary } from '../core/values';
import type { Asset } from './types';

/** How often each module has failed to load. */
const moduleFailures = new Map<string, number>();

/** Browsers skip a script of any other type, and fire no event for it. */
const RUNNABLE_TYPE = /^(module|.*(java|ecma)script)?$/i;

function createElement<Tag extends 'script' | 'link'>(
  tag: Tag,
  properties: object,
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [key, value] of Object.entries(properties as Dictionary<string | undefined>)) {
    if (value === undefined) continue;
    if (/^(text(Content)?|inner(Text|HTML))$/.test(key)) {
      element.textContent = trusted().createScript(value);
    } else {
      const vetted = key === 'src' ? trusted().createScriptURL(value) : value;
      if (!(key in element && Reflect.set(element, key, vetted))) {
        writeAttribute(element, key, value);
      }
    }
  }
  return element;
}

/** A script that was parsed off the page, or was in it before, never runs. A new one like it does. */
export function renewScript(script: HTMLScriptElement, src = script.src): HTMLScriptElement {
  const renewed = createElement('script', { src: src || undefined, text: script.text });
  for (const { name } of script.attributes) {
    if (name !== 'src') copyAttribute(renewed, script, name);
  }
  // The page hides the attribute once the element is in it.
  if (script.nonce) renewed.nonce = script.nonce;
  return renewed;
}

export function loadScript(item: Asset<HTMLScriptElement>): Promise<void> {
  return new Promise((resolve, reject) => {
    let script = item as HTMLScriptElement;
    if (!isElement(item)) {
      script = createElement('script', typeof item === 'string' ? { src: item } : item);
    } else if (script.isConnected) {
      script = renewScript(script);
    }
    const { src, type, noModule } = script;
    // A browser may remember that a module failed, by its URL. A new fragment makes it ask again.
    const failures = moduleFailures.get(src) ?? 0;
    if (failures) script.src = trusted().createScriptURL(`${src}#retry-${failures}`);
    script.addEventListener('load', () => resolve());
    script.addEventListener('error', () => {
      if (type === 'module') moduleFailures.set(src, failures + 1);
      reject(new Error(`Could not load the script ${src}`));
    });
    (document.body ?? document.head).append(script);
    if (!src || !RUNNABLE_TYPE.test(type.trim()) || (noModule && type !== 'module')) resolve();
  });
}

export async function loadLink(item: Asset<HTMLLinkElement>): Promise<void> {
  document.head.append(
    isElement(item)
      ? item
      : createElement('link', typeof item === 'string' ? { rel: 'stylesheet', href: item } : item),
  );
}
