export * from './framework.mjs';

type Dictionary<T = unknown> = Record<string, T>;

/** One thing that is bound on an element. */
interface InspectedBinding {
    /** The attribute, or `'content'` for a hole among the children. */
    name: string;
    /** A directive's source text. */
    expression?: string;
    /** Statements, as in `c-on`, are not run, and so have none. */
    value?: unknown;
}
/** What a caller would do if it were fired now. */
interface InspectedCaller {
    element: Element;
    method: string;
    url: string | undefined;
    /** Missing if nothing matches, or if the reply says where it goes. */
    target: Element | undefined;
    position: string | undefined;
    trigger: string;
}
/** What {@link inspect} returns. */
interface Inspection {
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
/**
 * Tells what governs an element: its island or component, its bindings and its caller. Only the
 * development build has it.
 * @example
 * Framework.inspect($0).data; // in the console, for the element that is selected
 */
declare function inspect(element: Element): Inspection;

export { inspect };
export type { InspectedBinding, InspectedCaller, Inspection };
export { default } from './framework.mjs';
