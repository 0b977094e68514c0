// @vitest-environment node
import { expect, it } from 'vitest';
import { fileNameOf, isAttachment } from '../../src/http/disposition';

/** A header as `Headers.get` gives it: one byte in each character. */
const raw = (text) => Buffer.from(text).toString('latin1');

it.each([
  ['attachment; filename=a.csv', 'a.csv'],
  ['attachment; FILENAME = "a.csv" ; size=3', 'a.csv'],
  ['attachment;filename=my report.csv', 'my report.csv'],
  ['attachment; filename="say \\"hi\\".csv"', 'say "hi".csv'],
  ['attachment; filename="a;b.csv"', 'a;b.csv'],
  ['attachment; note="; filename=no.csv"; filename=a.csv', 'a.csv'],
  ['attachment; xfilename=no.csv; filename=a.csv; filename=b.csv', 'a.csv'],
  ["attachment; filename*=iso-8859-1'en'%A3%20rates.csv", '£ rates.csv'],
  ["attachment; filename*=UTF-8''%E2%82%AC.csv; filename=e.csv", '€.csv'],
  ["attachment; filename=e.csv; filename*=nothing''%E2.csv", 'e.csv'],
  ["attachment; filename=e.csv; filename*=UTF-8''%E2.csv", 'e.csv'],
  [raw('attachment; filename="résumé 日本.csv"'), 'résumé 日本.csv'],
  ['attachment; filename="caf\xe9.csv"', 'café.csv'],
  ['attachment; filename="%C3%A9%20a.csv"', 'é a.csv'],
  ['attachment; filename="100%.csv"', '100%.csv'],
  ['attachment; filename="=?UTF-8?B?w6kuY3N2?="', 'é.csv'],
  ['attachment; filename="=?utf-8?Q?=C3=A9_a?= =?utf-8?Q?.csv?="', 'é a.csv'],
  ['attachment; filename="=?UTF-8?B?!?="', '=?UTF-8?B?!?='],
  ['attachment; filename=""', undefined],
  ['attachment', undefined],
  [null, undefined],
])('reads the name in %s', (header, name) => {
  expect(fileNameOf(header)).toBe(name);
});

it('takes every type but inline for a download', () => {
  const headers = ['attachment', 'Attachment; filename=a', 'file;filename=a'];
  expect(headers.filter(isAttachment)).toEqual(headers);
  expect(['inline', 'INLINE; filename=a', 'filename=a', '', null].filter(isAttachment)).toEqual([]);
});
