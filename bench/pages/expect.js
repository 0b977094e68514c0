const COMPARED = ['id', 'class', 'aria-hidden'];
const plainTags = new Map();

/** A start tag without the attributes that only steer a library, and without empty ones. */
function plainTag(tag, name) {
  if (tag.includes(' id="') || !plainTags.has(tag)) {
    const kept = COMPARED.map((attribute) => tag.match(` ${attribute}="[^"]+"`)?.[0] ?? '');
    const plain = `<${name}${kept.join('')}>`;
    if (tag.includes(' id="')) return plain;
    plainTags.set(tag, plain);
  }
  return plainTags.get(tag);
}

/**
 * Throws unless the element holds exactly this markup, markers and directives aside.
 * It reads a string because walking the nodes would give each a JavaScript wrapper, which would
 * swell the heap and do some of the next operation's work.
 */
export function expectMarkup(element, expected) {
  const actual = element.innerHTML
    .replace(/<!--.*?-->|<template.*?<\/template>/gs, '')
    .replace(/<(\w+) [^>]*>/g, plainTag);
  // The engine keeps the subject of the latest match alive.
  /^/.test('');
  if (actual === expected) return;
  let at = 0;
  while (actual[at] === expected[at]) at++;
  const around = (markup) => markup.slice(Math.max(0, at - 80), at + 80);
  throw new Error(`Wrong DOM.\nExpected: …${around(expected)}…\nFound:    …${around(actual)}…`);
}

export function expectThat(condition, fault) {
  if (!condition) throw new Error(fault);
}

/** A row of js-framework-benchmark's table. */
export const rowMarkup = (id, label, isSelected) =>
  `<tr${isSelected ? ' class="danger"' : ''}><td class="col-md-1">${id}</td>` +
  `<td class="col-md-4"><a>${label}</a></td><td class="col-md-1"><a>` +
  '<span class="glyphicon glyphicon-remove" aria-hidden="true"></span></a></td>' +
  '<td class="col-md-6"></td></tr>';
