import { expect, it } from 'vitest';
import { firstHead } from '../../src/hypermedia/visit/first-page';

// `DOMContentLoaded` may come before mutation observers have heard of the head's last elements.
it('reads what the parser has added to the head but not yet reported', async () => {
  const { body, head, documentElement } = document;
  const tracked = () => firstHead().items.filter(({ element }) => element.id === 'release');
  body.remove();
  expect(tracked()).toHaveLength(0);
  head.append(Object.assign(document.createElement('meta'), { id: 'release' }));
  documentElement.append(body);
  expect(tracked()).toHaveLength(1);
  await new Promise((resolve) => setTimeout(resolve));
  expect(tracked()).toHaveLength(1);
});
