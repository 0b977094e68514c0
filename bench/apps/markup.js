import { markupApps } from './markup-apps.js';

export const { table, paragraphs } = markupApps(Framework, (key, isSelected) => ({
  key,
  class: isSelected ? 'danger' : null,
}));
