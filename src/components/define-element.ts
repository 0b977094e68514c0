// A component as a custom element: the way into server HTML, an island or another framework.
import { attempt } from '../core/errors';
import { deepClone, type Dictionary } from '../core/values';
import { trackKey, triggerKey } from '../reactive/keys';
import { afterBindings } from '../vdom/render';
import type { Renderable } from '../vdom/types';
import type { FunctionComponent } from './component';
import { attributeOfProp, readProp } from './prop-attributes';
import { ViewRoot } from './view-root';

/** The options of {@link defineElement}. */
export interface ElementOptions<Props> {
  /**
   * The props and their defaults. An attribute is read by the type of its default, and a property
   * takes any value as it is.
   * @default {}
   */
  props?: Props;
  /**
   * Renders in an open shadow root, where `<slot>` works and the page's styles do not reach.
   * @default false
   */
  shadow?: boolean;
}

/**
 * Defines a custom element that shows a component.
 * @returns The element's class.
 * @example
 * defineElement('click-counter', Counter, { props: { label: 'Clicks', step: 1 } });
 */
export function defineElement<Props extends object>(
  tag: string,
  Component: FunctionComponent<Props> | ((props: Props) => Renderable),
  { props, shadow = false }: ElementOptions<NoInfer<Props>> = {},
): new () => HTMLElement & Props {
  if (typeof Component !== 'function') {
    throw new TypeError(`defineElement("${tag}") needs a component from component().`);
  }
  if (Array.isArray(props)) {
    throw new TypeError(`The props of "${tag}" are an object of defaults, such as { step: 1 }.`);
  }
  const defaults = (props ?? {}) as Dictionary;
  const names = Object.keys(defaults);
  const defaultOf = (name: string): unknown => deepClone(defaults[name]);

  class ComponentElement extends HTMLElement {
    static readonly observedAttributes = names.map(attributeOfProp);

    static {
      for (const name of names) {
        Object.defineProperty(this.prototype, name, {
          get(this: ComponentElement) {
            return this.#values[name];
          },
          set(this: ComponentElement, value: unknown) {
            this.#set(name, value === undefined ? defaultOf(name) : value);
          },
        });
      }
    }

    readonly #values: Dictionary = Object.fromEntries(names.map((name) => [name, defaultOf(name)]));
    readonly #view = (): Renderable =>
      Component(Object.fromEntries(names.map((name) => [name, this.#follow(name)])) as Props);
    #root?: ViewRoot;

    #follow(name: string): unknown {
      trackKey(this.#values, name);
      return this.#values[name];
    }

    #set(name: string, value: unknown): void {
      if (Object.is(this.#values[name], value)) return;
      this.#values[name] = value;
      triggerKey(this.#values, name);
    }

    attributeChangedCallback(attribute: string, _previous: unknown, text: string | null): void {
      const name = names.find((each) => attributeOfProp(each) === attribute)!;
      attempt(() => this.#set(name, readProp(text, defaultOf(name), name)), tag, this);
    }

    connectedCallback(): void {
      // A property that was set before the definition came hides the accessor.
      for (const name of names.filter((each) => Object.hasOwn(this, each))) {
        const value: unknown = Reflect.get(this, name);
        Reflect.deleteProperty(this, name);
        Reflect.set(this, name, value);
      }
      // A view may connect the element before it binds the props that the set-up needs.
      afterBindings(() => this.#start());
    }

    #start(): void {
      if (this.#root?.isRunning || !this.isConnected) return;
      const container = shadow ? (this.shadowRoot ?? this.attachShadow({ mode: 'open' })) : this;
      const root = (this.#root = new ViewRoot(container as Element, this.#view, {
        name: `<${tag}>`,
      }));
      attempt(() => root.start(), 'view', this);
      // The parser connects an element before it adds the children, which the view replaces.
      if (!shadow && document.readyState === 'loading') {
        document.addEventListener('DOMContentLoaded', () => root.removeForeignChildren());
      }
    }

    /** An element that is only being moved is back by the end of the task's script. */
    disconnectedCallback(): void {
      queueMicrotask(() => this.isConnected || this.#root?.end());
    }
  }

  customElements.define(tag, ComponentElement);
  return ComponentElement as unknown as new () => HTMLElement & Props;
}
