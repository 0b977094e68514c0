import { defineSyntax } from 'blockframe';
import { partsOf } from './attributes';
import { closestRoot, dispatch, initSelectors, prefixed } from './elements';
import { rootSelectors, selectorOf } from './elements';
import { followFocus } from './focus';
import { warnOnce } from './messages';
import { observeChanges } from './observer';
import { followChanges, initTree } from './tree';

export const progress = { isStarted: false, isRunning: false };

/** Tells islands which attributes are Alpine's, so that each side sees the other's names. */
export function declareSyntax(): void {
  defineSyntax(prefixed('data'), {
    isDirective: (name) => !!partsOf(name),
    onIsland(element) {
      if (progress.isRunning) initTree(element);
    },
  });
}

/** Starts the page's components, and from then on whatever enters the page. */
export function start(): void {
  if (progress.isStarted) return warnOnce('Alpine.start() was called again, which does nothing.');
  progress.isStarted = true;
  dispatch(document, 'alpine:init');
  dispatch(document, 'alpine:initializing');
  declareSyntax();
  progress.isRunning = true;
  followFocus();
  observeChanges(followChanges);
  const roots = document.querySelectorAll(
    `[c-app],${selectorOf([...rootSelectors, ...initSelectors])}`,
  );
  for (const root of [...roots].filter((each) => !closestRoot(each.parentElement, true)))
    initTree(root);
  dispatch(document, 'alpine:initialized');
}
