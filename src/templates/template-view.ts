// How an AppBlock shows its template.
import { saveSource } from '../core/behaviours';
import { findAll, HTML, namespaceIn } from '../core/dom';
import { fragmentOf, parseHTML } from '../core/html';
import { owners, release } from '../core/lifecycle';
import { Effect } from '../reactive/graph';
import { Mounted } from '../vdom/mounted';
import { nodePart } from '../vdom/nodes';
import { build, dispose, patch } from '../vdom/patch';
import { takeSeat } from '../vdom/seats';
import type { Compiler } from './app';
import { compileTemplate, standIns } from './compiler';
import type { Names } from './names';

/** What an app draws. */
export interface View {
  /** Called inside a render. */
  draw(): void;
  /** Releases all that `draw` started. The DOM stays. */
  stop(): void;
}

/** The nodes of the `template` option, or else those that the element holds. */
export function sourceOf(el: Element, template?: HTMLTemplateElement | null): DocumentFragment {
  if (!template) return fragmentOf(saveSource(el).childNodes);
  const namespace = namespaceIn(el);
  return namespace === HTML
    ? (template.content ?? fragmentOf(saveSource(template).childNodes))
    : parseHTML(template.innerHTML, namespace);
}

export function templateView(
  source: DocumentFragment,
  names: Names,
  compiler: Compiler,
  rebuilds: boolean,
  isOwnContent: boolean,
): View {
  const { app, context } = compiler;
  const { el } = app;
  const content = source.cloneNode(true) as DocumentFragment;
  if (isOwnContent) {
    context.recognise = () => nodePart;
    // Another app or a component may have started inside first. It keeps its very element.
    for (const owned of findAll(el, '[id]').filter((each) => each !== el && owners.has(each))) {
      const copy = content.getElementById(owned.id);
      if (copy) standIns.set(copy, owned);
      owned.remove();
    }
  }
  const view = compileTemplate(content, compiler);
  const effect = new Effect(() => app.render(), 1);
  let root: Mounted | undefined;

  function stop(): void {
    effect.stop();
    owners.delete(el);
    if (root) dispose(root);
    root = undefined;
  }

  function draw(): void {
    // A rebuild would lose what other code has drawn in a preserved element.
    if (rebuilds && !el.querySelector('[c-preserve]')) stop();
    effect.read(() => {
      if (root) return patch(root, view(names));
      [...el.childNodes].forEach(release);
      el.replaceChildren();
      takeSeat(el, context);
      build((root = new Mounted(null, el, context)), view(names), null);
    });
  }

  return { draw, stop };
}
