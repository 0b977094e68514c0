// The bindings for a server's element. A page repeats the same markup, so they are compiled once.
import type { Compiler } from '../directives/app';
import { bindingsOf } from '../directives/bind';
import { hasOwnContent, writeOnce } from '../directives/compile';
import { parseFaults } from '../directives/expressions';
import { isComponentTag } from '../directives/inputs';
import { tableVersion } from '../directives/table';
import { inertDocument } from '../dom/parsing';
import { CACHE_SIZE, type Evaluate } from '../expression';
import { planOf } from '../templates/compiler';
import { inPlaceView } from '../templates/isolation';
import { nestedAppBinding } from '../templates/nesting';

export interface Plan {
  /** What is bound before the elements inside. */
  early?: Evaluate;
  view?: Evaluate;
  /** The element as it was written, if a binding may change its `class` or `style`. */
  source?: Element;
  ownsContent: boolean;
}

const plans = new Map<string, Plan>();
let plannedVersion = 0;

const RESTYLING = /^c-(show|bind(:class|:style)?)(\.|$)/;

const isDirective = (name: string): boolean => name.startsWith('c-') && name !== 'c-app';

/** All that a plan depends on, as one string. */
function keyOf(
  element: Element,
  names: string[],
  isComponent: boolean,
  { isPreserved }: Compiler,
): string {
  let key = element.tagName + (isComponent ? '+' : '') + (isPreserved ? '!' : '');
  for (const name of names) {
    if (isDirective(name) || name === 'class' || name === 'style' || name === 'type')
      key += `\0${name}=${element.getAttribute(name)}`;
  }
  return key;
}

function compilePlan(element: Element, compiler: Compiler): Plan {
  const model = inertDocument().importNode(element);
  const isComponent = isComponentTag(model);
  const plan = planOf(model, compiler);
  const bindings = bindingsOf(plan);
  if (compiler.isPreserved) bindings.forEach(writeOnce);
  if (isComponent) bindings.push(nestedAppBinding(model));
  return {
    early: plan.early.length ? inPlaceView(plan.early) : undefined,
    view: bindings.length ? inPlaceView(bindings) : undefined,
    source: model.getAttributeNames().some((name) => RESTYLING.test(name)) ? model : undefined,
    ownsContent: isComponent || hasOwnContent(model, compiler),
  };
}

/** @returns Nothing if the element has no directive. */
export function planFor(element: Element, names: string[], compiler: Compiler): Plan | undefined {
  const isComponent = isComponentTag(element);
  if (!isComponent && !names.some(isDirective)) return undefined;
  if (plans.size > CACHE_SIZE || plannedVersion !== tableVersion()) plans.clear();
  plannedVersion = tableVersion();
  const key = keyOf(element, names, isComponent, compiler);
  let plan = plans.get(key);
  if (plan) return plan;
  const faultsBefore = parseFaults;
  // An app's own directives make a region of an element, and do not apply to its root.
  plan = compilePlan(element, { ...compiler, appDirectives: undefined });
  // Each island with a faulty directive reports it under its own name.
  if (parseFaults === faultsBefore) plans.set(key, plan);
  return plan;
}
