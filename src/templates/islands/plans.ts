// The slots for a server's element. A page repeats the same markup, so they are compiled once.
import { inertDocument } from '../../core/html';
import { inWritingOrder, type Slot } from '../../vdom/skeleton';
import { parseFaults, type Compiler } from '../app';
import { boundAttributes, DIRECTIVE, slotsOf, writeOnce } from '../bindings';
import { CACHE_SIZE } from '../expression';

export interface Plan {
  slots: Slot[];
  /** The element as it was written, if a slot adds to its `class` or `style`. */
  source?: Element;
}

const plans = new Map<string, Plan>();

/** @returns Nothing if the element has no directive. */
export function planFor(element: Element, compiler: Compiler): Plan | undefined {
  let key = '';
  let hasDirective = false;
  for (const name of element.getAttributeNames()) {
    const isDirective = DIRECTIVE.test(name);
    hasDirective ||= isDirective;
    if (isDirective || name === 'class' || name === 'style' || name === 'type') {
      key += `\0${name}=${element.getAttribute(name)}`;
    }
  }
  if (!hasDirective) return undefined;
  key = `${element.tagName} ${compiler.isPreserved}${key}`;
  if (plans.has(key)) return plans.get(key);

  const faultsBefore = parseFaults;
  const model = inertDocument().importNode(element);
  const bound = boundAttributes(model, compiler);
  const slots = inWritingOrder(slotsOf(model, compiler, bound));
  if (compiler.isPreserved) slots.forEach(writeOnce);
  const addsToSource = bound.has('class') || bound.has('style') || model.hasAttribute('c-show');
  const plan = { slots, source: addsToSource ? model : undefined };
  if (plans.size > CACHE_SIZE) plans.clear();
  // Each island with a faulty directive reports it under its own name.
  if (parseFaults === faultsBefore) plans.set(key, plan);
  return plan;
}
