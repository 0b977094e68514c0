import { expect, it } from 'vitest';
import { exchangeNonces, readPolicy } from '../../src/hypermedia/reply/nonces.ts';

const policyOf = (text) => readPolicy('', new Headers({ 'content-security-policy': text }));

it.each([
  ["script-src 'nonce-a+/='; style-src 'nonce-b'", 'a+/=', 'b'],
  ["default-src 'self' 'nonce-a'", 'a', 'a'],
  ["default-src 'nonce-a'; style-src 'self'", 'a', undefined],
  ["script-src 'nonce-a'; script-src-elem 'nonce-b'", 'b', undefined],
  ["img-src 'self', script-src 'nonce-a'", 'a', undefined],
])('reads the nonces of %s', (text, script, style) => {
  expect(policyOf(text)).toMatchObject({ script, style });
});

it('reads a policy in a meta tag of the head, and none in the body', () => {
  const meta = `<meta http-equiv="Content-Security-Policy" content="script-src 'nonce-a'">`;
  expect(readPolicy(`<head>${meta}</head>`).script).toBe('a');
  expect(readPolicy(`<body>${meta}`).script).toBeUndefined();
});

it.each([
  ['<script nonce="new">', '<script nonce="page">'],
  ['<script\nNONCE=new>', '<script\nNONCE=page>'],
  ["<style nonce='sheet'>", "<style nonce='styles'>"],
  ['<meta name="csp-nonce" content="new">', '<meta name="csp-nonce" content="page">'],
  ['<script nonce="page">', '<script nonce="stale">'],
  ['<script nonce="newer">new</script>', '<script nonce="newer">new</script>'],
])("gives the page's nonce only for the reply's own: %s", (text, expected) => {
  const exchanged = exchangeNonces(
    text,
    { script: 'new', style: 'sheet' },
    { script: 'page', style: 'styles' },
  );
  expect(exchanged).toBe(expected);
});
