import { ComparedValue } from './comparisons';

/**
 * Makes a test of whether a key is the current one. When that changes, only what asked about the
 * old key and the new one runs again, however many rows have asked about others.
 * @example
 * const isSelected = selector(() => state.selectedId);
 * const row = (item) => html`<li class=${{ on: isSelected(item.id) }}>${item.name}</li>`;
 */
export function selector<Key>(read: () => Key): (key: Key) => boolean {
  if (typeof read !== 'function')
    throw new TypeError('selector() needs a function that returns the current key.');
  const compared = new ComparedValue(read);
  return (key) => compared.equals(key);
}
