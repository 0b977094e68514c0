// A swap by itself, for code that has its own rules for replies, focus and events.
import { findAll, HTML } from '../dom/nodes';
import { isExecutable } from '../navigation/head-items';
import { runnableCopy } from './reply/scripts';
import { insert, morphInto, type Position } from './reply/swaps';

/** The options of {@link placeNodes}. */
export interface PlaceOptions {
  /** Runs the scripts among the nodes as they enter the page. @default false */
  scripts?: boolean;
  /** The nonce for those scripts, in place of their own. */
  nonce?: string;
}

function makeRunnable(content: DocumentFragment, nonce?: string): void {
  for (const script of findAll<HTMLScriptElement>(content, 'script:not([c-pre] *)')) {
    if (script.namespaceURI !== HTML || !isExecutable(script)) continue;
    const copy = runnableCopy(script);
    if (nonce) copy.nonce = nonce;
    script.replaceWith(copy);
  }
}

/**
 * Puts nodes in the page at a position. What leaves is cleaned up, and islands and callers among the
 * new nodes have started on return. It fires no event and leaves the focus alone.
 * @returns The nodes that now stand for the content.
 * @example
 * placeNodes(list, 'bottom', parseFragment('<li>Wren</li>'));
 */
export function placeNodes(
  target: Element,
  position: Position,
  content: DocumentFragment,
  { scripts, nonce }: PlaceOptions = {},
): Node[] {
  if (scripts) makeRunnable(content, nonce);
  if (!position.startsWith('morph')) return insert(target, position, content);
  return morphInto(target, position === 'morph update', content);
}
