// Where the library calls the development build's checks, which are in src/dev. Each call stands
// behind `IS_DEVELOPMENT`. Types of the layers above are given as `object`.

export interface Checks {
  /** An error is about to be reported. */
  reported(error: unknown, source: string, element?: Element): void;
  /** A render has failed at a position. */
  failed(error: unknown, position?: object): void;

  /** An `html` template is about to be rendered in `host`. */
  template(strings: readonly string[], namespace: string, host: Node): void;
  attribute(element: Element, name: string, value: unknown, position: object): void;
  /** The hole with that index gives a listener its value. */
  listener(element: Element, value: unknown, position: object, index?: number): void;

  /** `view(item)` is about to be called, to draw a position. */
  viewStarts(position: object, view: unknown, item?: unknown): void;
  viewEnds(position: object, result: unknown): void;
  /** An effect, a watcher or a resource has been made. */
  effectMade(): void;
  keyRead(target: object, key: unknown): void;
  propRead(values: object, name: string): void;
  /** A key of reactive state, or a prop, has changed. */
  keyChanged(target: object, key: unknown): void;

  /** An AppBlock has rendered its template at this position. */
  templateShown(m: object): void;
  rootStarted(root: Node): void;
  /** The directives of an element that is not in the page are about to be compiled. */
  directives(model: Element, app: object): void;
  /** An expression has read a name that stands for nothing. */
  unknownName(scope: object, name: string, use: string): void;
  /** An assignment is about to add a key to the app's data. */
  nameMade(scope: object, name: string): void;
  unknownFilter(scope: object, name: string): void;

  /** @param type That of the event which fired the caller. */
  request(caller: object, type: string, request: object): void;
  swap(target: Element, position: string, content: DocumentFragment, submitted?: Element): void;
  morph(target: Element, incoming: DocumentFragment): void;

  routeDefined(route: object): void;
  navigation(path: string, redirectedFrom?: string): void;
  navigateOptions(options: object): void;
  noRoute(path: string): void;
  /** The user has changed the address, to that path. */
  addressChanged(path: string): void;
  guardAnswered(answer: unknown, path: string): void;
  levelsShown(levels: object[]): void;
}

export const checks: Partial<Checks> = {};
