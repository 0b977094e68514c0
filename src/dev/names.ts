// Checks the names in expressions: data, globals, magics and filters.
import { shared } from '../core/page';
import { has } from '../expression/data';
import { appFrameOf, elementOf, framesOf, isNamedFrame, type Scope } from '../expression/scope';
import { toRaw } from '../reactive/raw';
import { warn, whenLoaded } from './messages';
import { nearest, suggest } from './spelling';
import { directivesIn, type WrittenDirective } from './written';

const definedNames = (kind: 'magics' | 'filters'): string[] => [
  ...shared(kind, () => new Map<string, unknown>()).keys(),
];

const wordPattern = (name: string, after = ''): RegExp =>
  new RegExp(`(?<![\\w$.])${name.replaceAll('$', '\\$')}(?![\\w$])${after}`);

/** The directives of the outermost app in reach. */
function directivesAround(scope: Scope): WrittenDirective[] {
  const root = framesOf(scope).at(-1)!.app.el;
  return root ? directivesIn(root) : [];
}

/** Warns at the directive that has the name, or else at the app. */
function warnAt(scope: Scope, name: string, text: string): void {
  const own = scope.app.el;
  const directive = own && directivesIn(own).find(({ value }) => wordPattern(name).test(value));
  const where = directive ? ` It is in ${directive.name}="${directive.value}".` : '';
  warn(text + where, directive?.element ?? elementOf(scope));
}

/** Whether the page makes the key later, by `c-model` or an assignment, or only asks if it is there. */
function isExpected(scope: Scope, name: string): boolean {
  const assignment = wordPattern(name, '\\s*(\\?\\?|\\|\\|)?=(?![=>])|typeof\\s+' + name);
  return directivesAround(scope).some((directive) =>
    (directive.name.startsWith('c-model') ? wordPattern(name) : assignment).test(directive.value),
  );
}

const hasArrived = (scope: Scope, name: string): boolean =>
  framesOf(scope).some(({ app }) => has(toRaw(app.data), name) || has(app.methods, name));

const nearestInReach = (scope: Scope, name: string): string | undefined =>
  nearest(
    name,
    namesInReach(scope).filter((each) => each !== name),
  );

const namesInReach = (scope: Scope): string[] =>
  framesOf(scope).flatMap((frame) =>
    isNamedFrame(frame)
      ? [frame.variable!]
      : [...Object.keys(toRaw(frame.app.data) ?? {}), ...Object.keys(frame.app.methods)],
  );

function describeUnknown(scope: Scope, name: string): string | undefined {
  if (hasArrived(scope, name) || isExpected(scope, name)) return undefined;
  if (name[0] === '$' && name.length > 1) {
    const magics = [...definedNames('magics'), '$event'];
    if (name === '$event') return '"$event" is known only in c-on.';
    if (magics.includes(name)) return undefined;
    return `"${name}" is no magic.${suggest(nearest(name, magics))} Add your own with defineMagic.`;
  }
  const meant = suggest(nearestInReach(scope, name));
  // An element's id is a global too, and `name` or `status` is more likely forgotten data.
  const global: unknown = has(globalThis, name) && Reflect.get(globalThis, name);
  if (global && !(global instanceof Element) && name !== 'eval' && name !== 'Function') {
    return `"${name}" is in no scope, and the global of that name is hidden from expressions.${meant} To show it, call configure({ globals: ['${name}'] }), or give the script tag data-globals="${name}".`;
  }
  return `"${name}" is in no scope, so it reads as undefined.${meant} Add it to the data, if only as null.`;
}

function isUsedInOnePlace(scope: Scope, name: string): boolean {
  const pattern = wordPattern(name);
  const texts = new Set(directivesAround(scope).map(({ value }) => value));
  const [text, ...others] = [...texts].filter((each) => pattern.test(each));
  if (!text || others.length) return false;
  // Conditions and placeholders are not among those, but they have tried to read it.
  return text.split(pattern).length > 2 || !noted.get(scope.app)?.has(name);
}

/** An assignment may make a key, so this needs a second sign of a slip. */
function describeMade(scope: Scope, name: string): string | undefined {
  const value: unknown = toRaw(appFrameOf(scope).app.data)[name];
  const meant = nearestInReach(scope, name);
  if (Number.isNaN(value) || (typeof value === 'string' && value.startsWith('undefined'))) {
    return `"${name}" is in no scope, so changing it started from undefined.${suggest(meant)} Add it to the data, with its first value.`;
  }
  // Short names are all near one another.
  if (meant && name.length > 3 && isUsedInOnePlace(scope, name)) {
    return `"${name}" is in no scope, so assigning it made a key that no other directive uses.${suggest(meant)} If it is meant, add it to the data.`;
  }
}

/** The names that each app has been checked for. */
const noted = new WeakMap<object, Set<string>>();

function checkOnce(scope: Scope, name: string, describe: () => string | undefined): void {
  const names = noted.get(scope.app) ?? new Set();
  if (names.has(name)) return;
  noted.set(scope.app, names.add(name));
  whenLoaded(() => {
    const text = describe();
    if (text) warnAt(scope, name, text);
  });
}

export function checkUnknownName(scope: Scope, name: string, use: string): void {
  if (use === 'read' || use === 'target')
    checkOnce(scope, name, () => describeUnknown(scope, name));
}

export function checkMadeName(scope: Scope, name: string): void {
  whenLoaded(() => {
    const text = describeMade(scope, name);
    if (text) warnAt(scope, name, text);
  });
}

export function checkUnknownFilter(scope: Scope, name: string): void {
  checkOnce(scope, name, () => {
    const own = framesOf(scope).flatMap(({ app }) => Object.keys(app.filters));
    const known = [...own, ...definedNames('filters'), 'asHTML'];
    if (known.includes(name)) return undefined;
    return `"${name}" is no filter.${suggest(nearest(name, known))} Add your own with defineFilter.`;
  });
}
