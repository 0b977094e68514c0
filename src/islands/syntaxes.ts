// How another library's attributes and islands see each other's names.
import type { UntypedObject } from '../core/values';
import { enter } from '../dom/behaviours';
import { closest, findAll, parentOf } from '../dom/nodes';
import { dataInReach, type Scope } from '../expression';
import { Source, track } from '../reactive/graph';
import { APP, displacedScopes, scopesAround, type AppElement } from '../templates/nesting';
import { surroundingsSources, syntaxes, usesSyntax, type Syntax } from '../templates/syntaxes';
import { islands, islandsIn, providedNames } from './registry';

/**
 * Declares another library's attributes. An element with `rootAttribute` is then an island too, which
 * starts when {@link provideNames} has given it names.
 * Islands that are running with such attributes in or around them start again.
 * @example
 * defineSyntax('v-scope', { isDirective: (name) => name.startsWith('v-'), onIsland: mount });
 */
export function defineSyntax(rootAttribute: string, syntax: Syntax): void {
  const isNew = !syntaxes.has(rootAttribute);
  syntaxes.set(rootAttribute, syntax);
  const isMixed = (element: Element): boolean =>
    !!closest(element, `[${rootAttribute}]`) || findAll(element, '*').some(usesSyntax);
  // These were bound with the wrong names. A new start goes back to what the server wrote.
  const stale = isNew ? islandsIn(document).filter(({ runtime }) => isMixed(runtime.app.el)) : [];
  for (const { runtime } of stale.flatMap((each) => islandsIn(each.runtime.app.el)))
    runtime.app.destroy();
  if (stale.length) enter(document);
}

/**
 * Gives names to the island on an element. They come after its own data, and before those around it.
 * @example
 * provideNames(element, reactive({ count: 0 }));
 */
export function provideNames(element: AppElement, names: object): void {
  providedNames.set(element, names as UntypedObject);
  // The caller may be in the middle of starting the elements inside.
  queueMicrotask(() => {
    const started = islandsIn(element);
    if (!element[APP]) enter(element);
    for (const { runtime } of started.reverse()) runtime.app.render();
  });
}

/**
 * The names that a `c-*` directive on the element sees, as in `$data`. Outside islands there are none.
 * @example
 * namesAt(button).count++;
 */
export function namesAt(element: Element): UntypedObject | undefined {
  let scope: Scope | undefined;
  for (let node: Node | null = element; node; node = parentOf(node)) {
    const around = scopesAround.get(node as Element);
    scope ??= islands.get(node)?.runtime.scope ?? around ?? displacedScopes.get(node);
    if (!around) continue;
    if (!surroundingsSources.has(node)) surroundingsSources.set(node, new Source());
    track(surroundingsSources.get(node)!);
  }
  return scope && dataInReach(scope);
}
