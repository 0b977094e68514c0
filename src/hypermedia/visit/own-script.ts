// The library's own script tag, which needs no mark.
import { shared } from '../../core/page';
import { keyOfScript } from '../reply/scripts';

const ownKeys = (): Set<string> => shared('ownScripts', () => new Set());

export const addOwnScript = (script: Element): unknown => ownKeys().add(keyOfScript(script));

export const isOwnScript = (key: string): boolean => ownKeys().has(key);
