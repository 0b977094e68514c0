// A Rollup plugin for the UMD build. It runs before Terser, which leaves declarations as they are
// written, and turns `const` into `let` and top-level functions into arrows. An arrow is not
// hoisted: if a module uses a function above its declaration as it loads, the bundle throws at once.

/** A node and all inside it, but for the inside of those that `isClosed` names. */
function nodesIn(node, isClosed, found = []) {
  found.push(node);
  if (isClosed?.(node)) return found;
  for (const value of Object.values(node)) {
    for (const child of Array.isArray(value) ? value : [value]) {
      if (child?.type) nodesIn(child, isClosed, found);
    }
  }
  return found;
}

const bindsThis = ({ type }) => type.startsWith('Function');

const needsOwnFrame = ({ generator, params, body }) =>
  generator ||
  [...params, body]
    .flatMap((part) => nodesIn(part, bindsThis))
    .some(({ type, name }) => /^(ThisExpression|MetaProperty)$/.test(type) || name === 'arguments');

/** Exports stay functions, since users may call them with `new`. */
function unexportedFunctions(statements) {
  const exported = statements
    .filter(({ expression }) => expression?.left?.object?.name === 'exports')
    .map(({ expression }) => expression.right.name);
  return statements.filter(
    ({ type, id }) => type === 'FunctionDeclaration' && !exported.includes(id.name),
  );
}

// An edit is a start, an end, and the text that takes their place.
const asLet = ({ start }) => [start, start + 'const'.length, 'let'];
const asArrow = ({ id, body, start, end, async }) => [
  [start, id.end, `let ${id.name} = ${async ? 'async' : ''}`],
  [body.start, body.start, '=> '],
  [end - 1, end, '};'],
];

export const shortenDeclarations = {
  name: 'shorten-declarations',
  renderChunk(code) {
    const nodes = nodesIn(this.parse(code));
    const topLevel = nodes.find(({ body }) => body?.[0]?.directive === 'use strict').body;
    const edits = [
      ...nodes.filter(({ kind }) => kind === 'const').map(asLet),
      ...unexportedFunctions(topLevel)
        .filter((node) => !needsOwnFrame(node))
        .flatMap(asArrow),
    ].sort((a, b) => a[0] - b[0]);
    const pieces = edits.map(([start, , text], at) => code.slice(edits[at - 1]?.[1], start) + text);
    return pieces.join('') + code.slice(edits.at(-1)[1]);
  },
};
