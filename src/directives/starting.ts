// The order in which directives start after a render: first those that make content, such as
// `c-html`, so that the others find it; then the rest, outer elements first.
import { afterRender } from '../vdom/render';

const contentStarts: (() => void)[] = [];

export const afterContent = (callback: () => unknown): void =>
  afterRender(() => {
    for (const start of contentStarts.splice(0)) start();
    callback();
  });

export function startContent(start: () => void): void {
  contentStarts.push(start);
  afterContent(() => {});
}
