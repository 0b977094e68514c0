// What the Navigation API tells of the history, in the browsers that have it.

interface BrowserEntry {
  key: string;
  url: string | null;
  index: number;
}

interface BrowserNavigation {
  currentEntry: BrowserEntry | null;
  entries(): BrowserEntry[];
}

const browserNavigation = (): BrowserNavigation | undefined =>
  (window as { navigation?: BrowserNavigation }).navigation;

export const currentBrowserKey = (): string | undefined => browserNavigation()?.currentEntry?.key;

/** The entries after the one with that key, and before the current one. */
export function browserEntriesSince(key: string | undefined): BrowserEntry[] {
  const navigation = browserNavigation();
  if (!navigation?.currentEntry) return [];
  const all = navigation.entries();
  const start = all.findIndex((entry) => entry.key === key);
  return start < 0 ? [] : all.slice(start + 1, navigation.currentEntry.index);
}
