// A template's content that a directive renders in another part of the page.
import type { Compiler, PlacedContent } from '../directives/app';
import { inDraft, moveTo } from '../directives/drafts';
import { release } from '../dom/lifecycle';
import { fragmentOf } from '../dom/parsing';
import { placedNodes } from '../dom/placed';
import { removeElement } from '../dom/removal';
import { ownNode } from '../dom/widgets';
import type { Evaluate, Scope } from '../expression';
import { morphOwnedNodes } from '../morph/morph';
import { leavesOf, Mounted, type Tree } from '../vdom/mounted';
import { dispose, draw } from '../vdom/patch';
import { afterRender, render } from '../vdom/render';
import { compileTemplate } from './compiler';
import { displacedScopes, slotsOf } from './nesting';

interface Destination {
  /** The element of the directive. */
  writtenAt: Element;
  parent: Node;
  before: Node | null;
}

export function placeContent(
  content: DocumentFragment,
  { compiler, tree }: { compiler: Compiler; tree: Tree },
  scope: Scope,
  { writtenAt, parent, before }: Destination,
): PlacedContent {
  /** A morph passes over owned nodes, so they are marked only after it. */
  let isMorphing = false;

  function compile(): Evaluate {
    const [start, end] = ['', ''].map((text) => document.createComment(text));
    // Comments around it tell a repair which of the parent's texts are the content's.
    return compileTemplate(fragmentOf([start, content.cloneNode(true), end]), {
      ...compiler,
      onTopElement(element, inner) {
        displacedScopes.set(element, inner);
        if (!isMorphing) ownNode(element, writtenAt);
      },
    });
  }

  let view = compile();
  let m = new Mounted(null, parent, tree);
  /** A morph gives a component new slots, which the content may show. */
  let slots = slotsOf.get(scope.app);
  const hasNewSlots = (): boolean => slots !== slotsOf.get(scope.app);
  const nodes = (): Node[] => leavesOf(m).map(({ node }) => node!);
  const ownAll = (): void => nodes().forEach((node) => ownNode(node, writtenAt));

  function change(next: Scope): void {
    const [former, shown] = [m, nodes()];
    const incoming = fragmentOf([]);
    slots = slotsOf.get(scope.app);
    view = compile();
    m = new Mounted(null, incoming, tree);
    render(tree, () => {
      isMorphing = true;
      inDraft(() => draw(m, view, next, 0, null));
      morphOwnedNodes(parent as Element, shown, incoming, (live) => moveTo(m, live));
      isMorphing = false;
      ownAll();
      dispose(former);
    });
  }

  placedNodes.set(writtenAt, nodes);
  render(tree, () => {
    draw(m, view, scope, 0, before);
    ownAll();
  });
  return {
    update(next) {
      if (hasNewSlots()) afterRender(() => m.part && hasNewSlots() && change(next));
      else if (m.part) draw(m, view, next, 0);
    },
    change,
    remove() {
      if (!m.part) return;
      const shown = nodes();
      // A page is saved after its islands have ended. They end first, while they know their rows.
      placedNodes.set(writtenAt, () => shown);
      shown.forEach(release);
      dispose(m);
      for (const node of shown) removeElement(node);
    },
  };
}
