// `x-for`.
import { arrangeNodes, toRaw, untracked } from 'blockframe';
import { bindingOf } from './bind';
import type { AlpineElement } from './elements';
import { evaluate, evaluateLater, valueOf } from './evaluation';
import { warnOnce } from './messages';
import { mutateDom } from './observer';
import { isObject, reactive } from './reactivity';
import { Copier, copiesAfter, remove } from './templates';
import { destroyTree, type Directive } from './tree';
import type { Any, Names } from './types';

/** Adds the copies to a list, each followed by what it shows, if it is a template itself. */
function withTheirCopies(copies: Iterable<AlpineElement>, nodes: Node[] = []): Node[] {
  for (const copy of copies) {
    nodes.push(copy);
    if (copiesAfter.has(copy)) withTheirCopies(copiesAfter.get(copy)!, nodes);
  }
  return nodes;
}

/** Where only the template and text stay, the browser empties the parent in one go. */
function removeAll(copies: AlpineElement[], template: Element): void {
  const parent = template.parentElement;
  if (copies.length < 2 || parent?.childElementCount !== copies.length + 1)
    return copies.forEach(remove);
  copies.forEach(destroyTree);
  const others: Node[] = [];
  const gone = new Set<Node>(copies);
  for (let node = parent.firstChild; node; node = node.nextSibling)
    if (!gone.has(node)) others.push(node);
  parent.replaceChildren(...others);
  // Other code may have moved some elsewhere.
  for (const copy of copies) if (copy.parentNode) copy.remove();
}

type VariablesOf = (item: Any, index: unknown, items: unknown) => Names;

/** Splits `(item, index, items) in source`, where the item may be `[a, b]` or `{ a, b }`. */
function readLoop(text: string): [source: string, VariablesOf] {
  const [, head, source] = /^(.+?)(?<![\w$])(?:in|of)(?![\w$])(.+)$/s.exec(text) ?? [];
  const [pattern, indexName, itemsName] = head?.match(/\[.*\]|\{.*\}|[^\s,()]+/gs) ?? [];
  if (!pattern) throw new SyntaxError('x-for needs the form "item in items".');
  const keys = /^[[{]/.test(pattern) && (pattern.match(/[^\s,[\]{}]+/g) ?? []);
  const variablesOf: VariablesOf = (item, index, items) => {
    const variables: Names = {};
    if (!keys) variables[pattern] = item;
    else keys.forEach((key, at) => (variables[key] = item?.[pattern[0] === '[' ? at : key]));
    if (indexName) variables[indexName] = index;
    if (itemsName) variables[itemsName] = items;
    return variables;
  };
  return [source.trim(), variablesOf];
}

/** Visits a range from 1, the items of a collection, or the values of an object with their keys. */
function forEachItem(given: Any, visit: (item: unknown, index: unknown, items: Any) => void): void {
  let items = given ?? [];
  if (!isObject(items) && !isNaN(items)) items = Array.from({ length: items }, (_, at) => at + 1);
  else if (typeof items === 'string' || items instanceof Set || items instanceof Map)
    items = [...items];
  if (!Array.isArray(items)) {
    for (const [key, item] of Object.entries(items)) visit(item, key, items);
    return;
  }
  // The iterator of a reactive array follows it as a whole, and not index by index.
  let index = 0;
  for (const item of items) {
    if (item !== undefined || index in items) visit(item, index, items);
    index++;
  }
}

interface Row {
  copy?: AlpineElement;
  /** Reactive, and in the copy's data stack. */
  names?: Names;
  /** What the names are to be. */
  variables: Names;
}

export const loop: Directive = {
  start(template, use) {
    const { expression } = use;
    // In an object of directives, a function may give the text.
    const text = typeof expression === 'function' ? evaluate(template, expression) : expression;
    const [source, variablesOf] = readLoop(text);
    const read = evaluateLater(template, source);
    const keyText = bindingOf(template, 'key')?.expression;
    const readKey = keyText && evaluateLater(template, keyText);
    // The usual key, such as `row.id`, needs no evaluation.
    const [, keyOwner, keyMember] = /^\s*([\w$]+)\.([\w$]+)\s*$/.exec(keyText) ?? [];
    const copier = new Copier(use, () => (show([]), read(show)));
    let rows = new Map<unknown, Row>();

    function keyOf(variables: Names, index: unknown): unknown {
      if (!readKey) return 'index' in variables ? variables.index : index;
      const member = keyOwner && variables[keyOwner]?.[keyMember];
      if (typeof member === 'number' || typeof member === 'string') return member;
      const key = valueOf(readKey, { scope: { index, ...variables } });
      if (isObject(key)) warnOnce('The key of an x-for should be text or a number.', template);
      return key;
    }

    /** @param gone The rows that are no longer wanted. */
    function draw(gone: Row[]): void {
      const [fresh, copies] = [[] as AlpineElement[], [] as AlpineElement[]];
      removeAll(
        gone.map((row) => row.copy!),
        template,
      );
      for (const row of rows.values()) {
        const { variables, names } = row;
        if (!names) {
          row.copy = copier.make((row.names = reactive(variables)));
          fresh.push(row.copy);
        } else {
          const held = toRaw(names);
          for (const name in variables)
            if (held[name] !== variables[name]) names[name] = variables[name];
        }
        copies.push(row.copy!);
      }
      copiesAfter.set(template, copies);
      const areTemplates = copies[0] instanceof HTMLTemplateElement;
      if (copies.length) arrangeNodes(template, areTemplates ? withTheirCopies(copies) : copies);
      copier.start(fresh);
    }

    function show(given: unknown): void {
      const [former, wanted] = [rows, new Map<unknown, Row>()];
      let kept = 0;
      forEachItem(given, (item, index, items) => {
        const variables = variablesOf(item, index, items);
        const key = keyOf(variables, index);
        const row = former.get(key) ?? { variables };
        if (wanted.delete(key)) warnOnce('Rows of an x-for with one key show as one.', template);
        else if (row.copy) kept++;
        row.variables = variables;
        wanted.set(key, row);
      });
      const gone: Row[] = [];
      if (kept < former.size) former.forEach((row, key) => wanted.has(key) || gone.push(row));
      rows = wanted;
      untracked(() => mutateDom(() => draw(gone)));
    }

    use.structuralEffect(() => read(show));
    use.cleanup(() => show([]));
  },
};
