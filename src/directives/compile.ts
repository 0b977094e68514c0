// Compiles the directives on one element, in a template or in an island.
import { checks } from '../core/checks';
import { IS_DEVELOPMENT } from '../core/development';
import { isFirstWrite } from '../vdom/bind';
import type { Binding } from '../vdom/skeleton';
import type { Compiler } from './app';
import { parse } from './expressions';
import { setupBinding } from './setup';
import { checkUse, directiveNamed, directiveNameIn, readUse } from './table';
import type { Directive, ElementPlan } from './types';

/** The row for an attribute. A directive in the app's own options comes before one of the same name. */
export function directiveFor(
  element: Element,
  attribute: string,
  compiler: Compiler,
): Directive | undefined {
  const name = directiveNameIn(attribute);
  return name && !isAppDirective(element, attribute, compiler) ? directiveNamed(name) : undefined;
}

const isAppDirective = (element: Element, attribute: string, compiler: Compiler): boolean =>
  !!compiler.appDirectives?.namesOn(element).some((name) => name.toLowerCase() === attribute);

/** Whether what is inside the element is not the compiler's to read. */
export const hasOwnContent = (element: Element, compiler: Compiler): boolean =>
  element.localName === 'script' ||
  element
    .getAttributeNames()
    .some((name) => name === 'c-pre' || directiveFor(element, name, compiler)?.ownsContent);

/** Adds the element's directives to the plan. */
export function compileDirectives(plan: ElementPlan): void {
  const { node, compiler } = plan;
  if (IS_DEVELOPMENT) checks.directives?.(node, compiler.app);
  const found = node
    .getAttributeNames()
    .filter((name) => directiveNameIn(name) && !isAppDirective(node, name, compiler))
    .map((name) => readUse(name, node.getAttribute(name)!))
    .map((use) => ({ use, row: directiveNamed(use.name) }))
    .sort((a, b) => (a.row?.order ?? 0) - (b.row?.order ?? 0));
  for (const { use, row } of found) {
    // A name that is not in the table may be defined later.
    if (!row || row.setup) plan.early.push(setupBinding(node, use));
    else parse(compiler, use.place, () => (checkUse(use, row), row.compile?.(use, plan)));
  }
}

/** Under `c-preserve`, what a binding shows is written once. Listeners, refs and effects go on working. */
export function writeOnce(binding: Binding): void {
  const { write } = binding;
  if (binding.isAttached && !binding.attribute) return;
  binding.write = (target, value, previous, m) =>
    isFirstWrite(previous) ? write(target, value, previous, m) : previous;
}
