import type { Dictionary } from '../core/values';
import { Source } from '../reactive/graph';
import { isFlushing } from '../reactive/scheduler';
import { keepShapes } from '../reactive/shapes';
import { PartValue, type Mounted, type Part } from '../vdom/mounted';
import { callView, disposeChildren, draw, wrap } from '../vdom/patch';
import { afterRender } from '../vdom/render';
import type { FunctionView, Renderable } from '../vdom/types';
import { Props } from './props';
import { ComponentOwner, type SetUp } from './set-up';
import { nameOfView, type ViewPart } from '../vdom/view-names';

/** What every component takes besides its own props. */
export interface KeyProp {
  /** Another key starts the component afresh. In an array, it names the row. */
  key?: unknown;
}

/** What {@link component} returns. Call it in a view, or mount it. */
export type FunctionComponent<Props extends object = object> = (
  // The choice is inside the function's type, which lets a set-up's type parameters reach its uses.
  ...given: object extends Props ? [props?: Props & KeyProp] : [props: Props & KeyProp]
) => Renderable;

export class ComponentValue extends PartValue<SetUp, Dictionary | undefined> {
  /** An own property, which is where lists look for a key. */
  readonly key = this.input?.key;
}

interface Instance {
  props: Props;
  view: FunctionView;
  key: unknown;
}

export const componentPart: ViewPart<ComponentValue> = {
  showsData: true,
  viewName: (m) => nameOfView(m.type),
  create(m, { source: setUp, input, key }, place) {
    m.type = setUp;
    const props = new Props(input);
    const owner = new ComponentOwner(m);
    const view = owner.setUp(setUp, props.proxy);
    const child = wrap(m);
    child.owner = owner;
    m.state = { props, view, key } satisfies Instance;
    draw(child, callView, view, 0, place);
    // Queued after those of its children, which the draw has just queued.
    if (owner.mountCallbacks) afterRender(() => owner.didMount());
  },
  update(m, { source, input, key }) {
    const instance = m.state as Instance;
    if (m.type !== source || !Object.is(instance.key, key)) return false;
    instance.props.update(input);
    // The scheduler draws it after its effects. A render that was asked for directly cannot wait.
    if (isFlushing()) return;
    const [child] = m.children!;
    if (child.effect?.takeChange()) draw(child, callView, instance.view, 0);
  },
  remove: disposeChildren,
};

/** The `key` prop of the component at the position, if there is one. */
export const componentKeyAt = (m: Mounted): unknown =>
  m.part === componentPart ? (m.state as Instance).key : undefined;

const components = /* @__PURE__ */ new WeakSet<object>();

export const isFunctionComponent = (value: unknown): value is FunctionComponent<never> =>
  components.has(value as object);

/**
 * Defines a component. The set-up runs once for each place in the page, and returns the view, which
 * renders again when a prop or reactive state that it read changes.
 * @example
 * const Counter = component((props: { label: string }) => {
 *   const state = reactive({ count: 0 });
 *   return () => html`<button onclick=${() => state.count++}>${props.label} ${state.count}</button>`;
 * });
 * render('app', () => Counter({ label: 'Clicks' }));
 */
export function component<Props extends object = object>(
  setUp: (props: Readonly<Props>) => FunctionView,
): FunctionComponent<Props> {
  if (typeof setUp !== 'function') throw new TypeError('component() needs a set-up function.');
  const use = (props?: Dictionary | null): Renderable => {
    if (props != null && typeof props !== 'object') {
      throw new TypeError(`A component takes an object of props, not "${String(props)}".`);
    }
    return new ComponentValue(componentPart as Part<PartValue>, setUp, props ?? undefined);
  };
  const blank = new ComponentValue(componentPart as Part<PartValue>, null as never, undefined);
  keepShapes(blank, new Props(undefined), new ComponentOwner(), new Source());
  // Messages call a mounted view by its name.
  components.add(Object.defineProperty(use, 'name', { value: setUp.name }));
  return use as FunctionComponent<Props>;
}
