// `mix-transition`.

const canAnimate = (): boolean =>
  'startViewTransition' in document &&
  !document.hidden &&
  !matchMedia('(prefers-reduced-motion: reduce)').matches;

/**
 * Makes a change inside a view transition if one is wanted and possible, and otherwise at once.
 * @returns In a transition, a promise for the change. The animation goes on after it.
 */
export function inTransition(isWanted: boolean, change: () => void): Promise<void> | undefined {
  if (!isWanted || !canAnimate()) return void change();
  const { ready, finished, updateCallbackDone } = document.startViewTransition(change);
  // These reject when a newer transition skips this one, which still makes its change.
  void Promise.allSettled([ready, finished]);
  return updateCallbackDone;
}
