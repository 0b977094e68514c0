// What a directive is, and what its function gets.
import type { Dispose } from '../core/owner';
import type { Untyped, UntypedObject } from '../core/values';
import type { Binding } from '../vdom/skeleton';
import type { Compiler } from './app';
import type { Read } from './expressions';

/** The parts of `c-name:argument.modifier="expression"`. */
export interface DirectiveParts {
  /** The attribute's value. */
  expression: string;
  /** What follows the colon, or `''`. */
  argument: string;
  /** The words after the dots, in order. */
  modifiers: string[];
}

/** What the function given to {@link defineDirective} gets besides its element. */
export interface DirectiveContext extends DirectiveParts {
  /** Whether the element came with the first render of its island or AppBlock. */
  isInitial: boolean;
  /** The same for the elements that one place in a template renders for one row key, so that a directive can tell that an element has come back. */
  key: string;
  /**
   * Evaluates an expression or statements with the names at the element. A failure is reported,
   * and gives `undefined`.
   * @param expression By default, the attribute's value.
   * @param names More names, which come before all others.
   */
  evaluate(expression?: string, names?: UntypedObject): Untyped;
  /**
   * Runs the task now, and again after what it read or evaluated changes. A function that it
   * returns is called before its next run, and at the end.
   */
  effect(task: () => unknown): void;
  /** Calls back when the element leaves, or a morph changes or removes the attribute. */
  onCleanup(callback: () => unknown): void;
  /** Calls back after a morph or a swap has changed the element or anything inside it. */
  onMorph(callback: () => unknown): void;
  /** Runs when `c-if`, `c-for` or a morph removes the element, which stays until the hook's promise has settled. */
  onLeave(hook: () => unknown): void;
  /** Runs when `c-show` changes. The hook calls `apply`, now or later, to show or hide the element. */
  onToggle(hook: (isShown: boolean, apply: () => void) => void): void;
  /**
   * For another element that the directive changes: morphs keep, and saved pages leave out, the
   * attributes that are set on it from now on.
   * @returns A function that ends this.
   */
  keepAttributes(element: Element): Dispose;
  /** Whether the node is in the element, or was owned or teleported from inside it. */
  contains(node: Node): boolean;
  /**
   * Marks a node that the widget made. Morphs leave it alone, and saved pages leave it out.
   * @returns A function that removes the node before the directive ends.
   */
  own(node: Node): Dispose;
  /**
   * Renders a template's content in another place, with the names at the element, and keeps it up
   * to date. It is removed when the directive ends.
   * @returns A function that removes it sooner.
   */
  renderTemplate(template: HTMLTemplateElement, parent: Node, before?: Node | null): Dispose;
}

/** Runs once for each live element, when that is in the page. */
export type DirectiveSetup<Target extends Element = HTMLElement> = (
  element: Target,
  context: DirectiveContext,
) => unknown;

/** The options of {@link defineDirective}. */
export interface DirectiveOptions {
  /**
   * The modifiers that it knows. Any other is reported, but for a number such as `.300` or `.1s`.
   * @default any
   */
  modifiers?: string[];
  /**
   * The directive decides what the element holds, so no directive inside the element is bound.
   * @default false
   */
  ownsContent?: boolean;
}

/** A directive as it stands on an element. */
export interface DirectiveUse extends DirectiveParts {
  /** The attribute's whole name. */
  attribute: string;
  /** The directive's name, without `c-`. */
  name: string;
  /** The attribute with its value, for messages. It also identifies what the directive keeps on the element. */
  place: string;
}

/** What the directives of one element are compiled into. */
export interface ElementPlan {
  /** The element as it was written. It is not in the page. */
  node: Element;
  /** No closure that outlives the compiling may hold this, since plans serve many apps. */
  compiler: Compiler;
  /** How each bound attribute is computed. */
  attributes: Map<string, Read>;
  /** Bindings that start before those inside the element. */
  early: Binding[];
  bindings: Binding[];
}

/** A row of the table. With neither `setup` nor `compile`, it is an attribute that the compiler reads. */
export interface Directive extends DirectiveOptions {
  /** Without `c-`. */
  name: string;
  setup?: DirectiveSetup;
  /**
   * The fast path: adds bindings to the plan, once for all copies of the element. It throws if the
   * attribute makes no sense.
   */
  compile?(use: DirectiveUse, plan: ElementPlan): void;
  /** Whether a compiled directive has a part after a colon. */
  takesArgument?: boolean;
  /**
   * On one element, lower is compiled first.
   * @default 0
   */
  order?: number;
}
