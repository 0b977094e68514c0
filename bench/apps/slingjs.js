import { markup, mount, textNode } from 'slingjs';
import { markupApps } from './markup-apps.js';

export const { table, paragraphs } = markupApps({ markup, mount, textNode }, (_, isSelected) =>
  isSelected ? { class: 'danger' } : {},
);
