import { shared } from './page';

/** Where an error came from. */
export interface ErrorContext {
  /** What was running, such as `'view'`, `'handler'`, `'effect'` or `'expression'`. */
  source: string;
  /** The element concerned, where there is one. */
  element?: Element;
}

/** The options of {@link configure}. */
export interface Configuration {
  /**
   * Headers for every request to the page's own origin.
   * @default {}
   */
  headers?: Record<string, string> | (() => Record<string, string>);
  /**
   * The CSRF token for writes to the page's own origin. By default the tokens of Rails, Laravel,
   * Django and the `XSRF-TOKEN` cookie are found; `false` sends none.
   */
  csrf?: boolean | { header: string; token: () => string | null | undefined };
  /** Milliseconds; 0 is none. Unset, `mix-*` requests without a file get 60,000, others none. */
  timeout?: number;
  /**
   * More globals for the expressions of every island and AppBlock. `true` shows all of them but
   * `eval` and `Function`. Data always comes before a global.
   * @default []
   */
  globals?: readonly string[] | boolean;
  /**
   * In the development build, logs each request, swap, visit and navigation with its cause.
   * @default false
   */
  trace?: boolean;
  /**
   * Receives the errors of views, expressions, handlers and effects.
   * @default console.error
   */
  onError?: (error: unknown, context: ErrorContext) => void;
}

export const configuration = (): Configuration => shared('configuration', () => ({}));

/**
 * Sets options for the whole page. Options that are not given stay as they are.
 * @example
 * configure({ timeout: 10_000, onError: (error) => showToast(error) });
 */
export function configure(options: Configuration): void {
  const globals = options?.globals ?? false;
  if (typeof globals !== 'boolean' && !Array.isArray(globals))
    throw new TypeError(`"globals" must be true or an array of names, not ${String(globals)}.`);
  Object.assign(configuration(), options);
}
