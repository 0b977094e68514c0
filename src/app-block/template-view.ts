// How an AppBlock shows its template.
import { checks } from '../core/checks';
import { IS_DEVELOPMENT } from '../core/development';
import { saveSource } from '../dom/behaviours';
import { findAll, HTML, namespaceIn } from '../dom/nodes';
import { fragmentOf, parseHTML } from '../dom/parsing';
import { renderedElements, release } from '../dom/lifecycle';
import { Effect } from '../reactive/graph';
import { Mounted } from '../vdom/mounted';
import { nodePart } from '../vdom/nodes';
import { build, dispose, patch } from '../vdom/patch';
import { claimMountPoint } from '../vdom/mount-points';
import { compileTemplate, standIns } from '../templates/compiler';
import { defineComponentsIn } from '../templates/components';
import type { Runtime, View } from '../templates/runtime';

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
  runtime: Runtime,
  rebuilds: boolean,
  isOwnContent: boolean,
): View {
  const { app, tree, scope, compiler } = runtime;
  const { el } = app;
  const content = source.cloneNode(true) as DocumentFragment;
  if (isOwnContent) {
    tree.recognise = () => nodePart;
    // Another app or a component may have started inside first. It keeps its very element.
    for (const owned of findAll(el, '[id]').filter(
      (each) => each !== el && renderedElements.has(each),
    )) {
      const copy = content.getElementById(owned.id);
      if (copy) standIns.set(copy, owned);
      owned.remove();
    }
  }
  // The page may not have started yet, and the compiler must know which tags are components.
  [document, source].forEach(defineComponentsIn);
  const view = compileTemplate(content, compiler);
  const effect = new Effect(() => runtime.render(undefined, false), 1);
  let root: Mounted | undefined;

  function stop(): void {
    effect.stop();
    renderedElements.delete(el);
    if (root) dispose(root);
    root = undefined;
  }

  function draw(): void {
    // A rebuild would lose what other code has drawn in a preserved element.
    if (rebuilds && !el.querySelector('[c-preserve]')) stop();
    effect.read(() => {
      if (root) return patch(root, view(scope));
      [...el.childNodes].forEach(release);
      el.replaceChildren();
      claimMountPoint(el, tree);
      build((root = new Mounted(null, el, tree)), view(scope), null);
      if (IS_DEVELOPMENT) checks.templateShown?.(root);
    });
  }

  return { draw, stop };
}
