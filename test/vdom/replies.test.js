import { expect, it } from 'vitest';
import { html, renderToString } from '../../src/index';

it('writes the holes inside a <template>, as a hypermedia reply needs them', () => {
  const reply = html`<template mix-target="#${'rows'}"><tr title=${'"'}><td>${'</template>'}</td></tr></template>${1}`;
  expect(renderToString(reply)).toBe(
    '<template mix-target="#rows"><tr title="&quot;"><td>&lt;/template&gt;</td></tr></template>1',
  );
});
