// Hears of the changes that other code makes to the page. Any attribute name may be a directive's,
// so the library's observer, which follows a fixed list of names, does not serve.

let observer: MutationObserver | undefined;
let listener: (records: MutationRecord[]) => void;
let pending: MutationRecord[] = [];
let isPaused = false;
let isDeferring = false;

/** Deals with the changes so far, without waiting for the observer. */
export function flushChanges(records = observer?.takeRecords() ?? []): void {
  pending = pending.concat(records);
  if (!isDeferring && pending.length) listener(pending.splice(0));
}

/** While it is on, the changes are collected for later. */
export function deferChanges(isOn: boolean): void {
  isDeferring = isOn;
  if (!isOn) flushChanges();
}

export function pauseObserving(): void {
  if (!observer) return;
  pending = pending.concat(observer.takeRecords());
  if (pending.length) queueMicrotask(flushChanges);
  observer.disconnect();
  isPaused = true;
}

export function resumeObserving(): void {
  isPaused = false;
  observer?.observe(document, { subtree: true, childList: true, attributes: true });
}

export function observeChanges(onChange: typeof listener): void {
  listener = onChange;
  observer = new MutationObserver((records) => flushChanges(records));
  resumeObserving();
}

/** Runs a task whose changes to the page start and end no directive. */
export function mutateDom<T>(task: () => T): T {
  if (!observer || isPaused) return task();
  pauseObserving();
  try {
    return task();
  } finally {
    resumeObserving();
  }
}
