import { trackedStore } from './data.js';
import { table as tableOver } from './markup.js';

export const table = (root, store = trackedStore()) => tableOver(root, Framework.reactive(store));
