// `inspect(element)`: what governs an element, for the console.
import { parseUrl } from '../core/urls';
import { componentPart } from '../components/component';
import type { Props } from '../components/props';
import { isObject, isPlainObject, type Dictionary } from '../core/values';
import { isComponentTag } from '../directives/inputs';
import { isElement } from '../dom/nodes';
import { atElement, compileExpression, variablesOf, type Scope } from '../expression';
import { destinationOf, peek } from '../hypermedia/reply/destination';
import { nearestCaller, readCaller } from '../hypermedia/request/callers';
import { defaultTriggers, namesTriggers, writtenTriggers } from '../hypermedia/request/triggers';
import { readProps } from '../islands/component';
import { islands } from '../islands/registry';
import { Effect, untracked } from '../reactive/graph';
import { toRaw } from '../reactive/raw';
import { isComponent } from '../sling/life';
import { appAt } from '../templates/nesting';
import { runtimeOf } from '../templates/runtime';
import { leavesOf, Mounted, type PartValue } from '../vdom/mounted';
import type { Binding, Skeleton } from '../vdom/skeleton';
import { describeView } from '../vdom/view-names';
import { describePlace } from './messages';
import { drawings, memoryOf, positionsAround } from './positions';
import { directivesIn } from './written';

/** One thing that is bound on an element. */
export interface InspectedBinding {
  /** The attribute, or `'content'` for a hole among the children. */
  name: string;
  /** A directive's source text. */
  expression?: string;
  /** Statements, as in `c-on`, are not run, and so have none. */
  value?: unknown;
}

/** What a caller would do if it were fired now. */
export interface InspectedCaller {
  element: Element;
  method: string;
  url: string | undefined;
  /** Missing if nothing matches, or if the reply says where it goes. */
  target: Element | undefined;
  position: string | undefined;
  trigger: string;
}

/** What {@link inspect} returns. */
export interface Inspection {
  /** The island, view or route, as messages name it. */
  name?: string;
  /** An island's data, a class component, or the reactive state that a function view has read. */
  data?: object;
  props?: Dictionary;
  /** The variables of the `c-for` rows around the element. */
  variables?: Dictionary;
  bindings: InspectedBinding[];
  caller?: InspectedCaller;
}

const upFrom = (m: Mounted | null | undefined): Mounted[] => (m ? [m, ...upFrom(m.parent)] : []);

function inspectCaller(inside: Element): InspectedCaller | undefined {
  const element = nearestCaller(inside);
  const caller = element && readCaller(element);
  if (!caller) return undefined;
  const { method, url, isExtended } = caller;
  const destination = destinationOf(caller);
  const triggers = namesTriggers(element)
    ? writtenTriggers(element)
    : defaultTriggers(element, isExtended);
  return {
    element,
    method,
    url: url && (parseUrl(url)?.href ?? url),
    target: destination && peek(destination.find),
    position: destination?.position,
    trigger:
      element.getAttribute('mix-trigger')?.trim() || triggers.map(({ type }) => type).join(' '),
  };
}

function presentValue({ attribute }: Binding, remembered: unknown, element: Element): unknown {
  if (remembered instanceof Effect) remembered = Reflect.get(remembered, 'remembered');
  if (remembered instanceof Mounted) {
    return leavesOf(remembered)
      .map(({ node }) => node!.textContent)
      .join('');
  }
  // The bindings of a field remember nothing, as the user changes it too.
  return typeof remembered === 'symbol' && attribute ? Reflect.get(element, attribute) : remembered;
}

/** The holes of an `html` template that belong to the element. */
function holesOf(element: Element, m: Mounted): InspectedBinding[] {
  const memory = Array.isArray(m.type) ? memoryOf(m) : [];
  return (memory.length ? (m.value as Skeleton).bindings : []).flatMap((binding, index) => {
    const [node, remembered] = memory.slice(2 * index, 2 * index + 2);
    const holder = binding.holds === 'child' ? (remembered as Mounted).host : node;
    if (holder !== element) return [];
    const written = /([^\s"']+)\s*=\s*["']?$/.exec((m.type as string[])[binding.index] ?? '')?.[1];
    const name = binding.holds ? 'content' : (written ?? binding.attribute ?? 'attributes');
    return { name, value: presentValue(binding, remembered, element) };
  });
}

const HAS_VALUE = /^c-(text|html|show|bind|model|trap|if|ifnot|else-if|key)([:.]|$)/;

function directivesOf(element: Element, scope: Scope): InspectedBinding[] {
  const evaluate = (expression: string): unknown => {
    try {
      return toRaw(compileExpression(expression)(atElement(scope, element)));
    } catch (error) {
      return error;
    }
  };
  return directivesIn(element)
    .filter((each) => each.element === element && each.name !== 'c-app')
    .map(({ name, value: expression }) =>
      HAS_VALUE.test(name)
        ? { name, expression, value: evaluate(expression) }
        : { name, expression },
    );
}

function islandProps(root: Element, data: Dictionary): Dictionary | undefined {
  if (isComponentTag(root)) {
    return Object.fromEntries(Object.keys(readProps(root).values).map((key) => [key, data[key]]));
  }
  const island = islands.get(root);
  if (!island?.definition) return undefined;
  return Object.fromEntries([...island.sent].map(([key, text]) => [key, text && JSON.parse(text)]));
}

function inspectApp(element: Element, positions: Mounted[]): Inspection | undefined {
  const app = appAt(element);
  const runtime = app && runtimeOf(app);
  if (!runtime) return undefined;
  const scopes = upFrom(positions.at(-1)).map(
    (m) => (drawings.get(m)?.result as PartValue)?.input as Scope,
  );
  const scope = scopes.find((each) => each?.app === app) ?? runtime.scope;
  return {
    name: describePlace(element),
    data: app.data,
    props: islandProps(runtime.app.el, app.data),
    variables: variablesOf(scope),
    bindings: directivesOf(element, scope),
  };
}

/** The objects that these views have read, as one, less those that lie inside the others. */
function stateReadAt(positions: Mounted[]): object {
  const read = positions.flatMap((m) => [...(drawings.get(m)?.read ?? [])]);
  const inner = new Set(
    read.flatMap((target) =>
      Object.values(Object.getOwnPropertyDescriptors(target)).map(({ value }) => toRaw(value)),
    ),
  );
  const outer = read.filter((target) => isPlainObject(target) && !inner.has(target));
  return Object.assign({}, ...outer.reverse());
}

function inspectView(element: Element, positions: Mounted[]): Inspection {
  const chain = upFrom(positions.at(-1));
  const depth = chain.findIndex(
    (m) => m.part === componentPart || isComponent(drawings.get(m)?.view),
  );
  const own = depth < 0 ? chain : chain.slice(0, depth + 1);
  const holder = own.at(-1)!;
  const props =
    holder.part === componentPart ? (holder.state as { props: Props }).props : undefined;
  const view = drawings.get(holder)?.view;
  return {
    name: describePlace(element, chain[0]),
    data: isComponent(view) ? view : stateReadAt(own),
    props: props && { ...props.proxy },
    bindings: [...new Set([...positions, ...chain])].flatMap((m) => holesOf(element, m)),
  };
}

/**
 * Tells what governs an element: its island or component, its bindings and its caller. Only the
 * development build has it.
 * @example
 * Framework.inspect($0).data; // in the console, for the element that is selected
 */
export function inspect(element: Element): Inspection {
  if (!isObject(element) || !isElement(element)) {
    throw new TypeError(`inspect() needs an element, not ${String(element)}.`);
  }
  return untracked(() => {
    const positions = positionsAround(element);
    const isInView = !!describeView(positions.at(-1)) && !appAt(element)?.el?.isSameNode(element);
    const found = isInView ? inspectView(element, positions) : inspectApp(element, positions);
    return { bindings: [], ...found, caller: inspectCaller(element) };
  });
}
