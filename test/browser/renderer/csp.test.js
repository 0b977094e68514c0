/* global $, show */
import { expect, it } from 'vitest';
import { STRICT_CSP } from '../support/index.js';
import { useApp } from './support.js';

const { page } = useApp({ headers: { 'content-security-policy': STRICT_CSP } });

it('renders templates, styles, raw HTML and handlers under a strict policy', async () => {
  await page.evaluate(() => {
    const { html, markup, reactive, svg, unsafeHTML } = Framework;
    const state = reactive({ width: 10 });
    const grow = () => state.width++;
    show(
      () => html`
        <button id="grow" onclick=${grow} style=${{ marginTop: `${state.width}px` }}>grow</button>
        <svg>${svg`<circle r=${state.width} />`}</svg>${unsafeHTML('<b>raw</b>')}
        ${markup('p', {
          attrs: { style: `width: ${state.width}px`, onclick: grow, sldirective: 'trustchildren' },
          children: [`<i>${state.width}</i>`],
        })}`,
    );
  });
  await page.click('#grow');
  await page.click('i');
  const found = await page.evaluate(() => [
    getComputedStyle($('#grow')).marginTop,
    getComputedStyle($('p')).width,
    $('b').textContent + $('i').textContent,
  ]);
  expect(found).toEqual(['12px', '12px', 'raw12']);
});
