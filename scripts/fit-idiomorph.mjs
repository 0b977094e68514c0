// A Rollup plugin that edits Idiomorph's source as it is bundled. Idiomorph is one closure, so
// without this no bundler can drop the parts that src/core/morph.ts never reaches.

const EDITS = [
  // Lets users' bundlers drop all of it where nothing morphs.
  ['var Idiomorph = ', 'var Idiomorph = /* @__PURE__ */ '],
  // A form control named "contains" hides the method.
  ['oldNode.contains(elt)', 'Node.prototype.contains.call(oldNode, elt)'],
  // A <head> is morphed like any other element.
  ['ctx.head.block && ctx.head.style !== "none"', 'false'],
  [/is\.headElement\(oldNode\) && [^)]+/g, 'false'],
  [/head: \{\s+style: "merge",[^}]+\},|head: mergedConfig.head,|finalConfig.head = .*/g, ''],
  [/const headStyle = [^]+?`;\s+\}/, ''],
  // It is given an element and an array of nodes, in one of its two styles.
  [/typeof newContent === "string"|newContent == null|is\.document\(content\)/g, 'false'],
  [/generatedByIdiomorph\.has\(.*\)/, 'false'],
  ['!["innerHTML", "outerHTML"].includes(morphStyle)', 'false'],
  ['morphStyle === "innerHTML" && !oldNode.append', 'false'],
  // The focus and the values of fields follow our own rules.
  ['!ctx.config.restoreFocus', 'true'],
  ['syncInputValue(oldElt, newElt, ctx);', ''],
  [/ctx\.ignoreActive(Value)?/g, 'false'],
  [/(ignoreActive(Value)?|restoreFocus): .*,/g, ''],
  // The tests that only those parts made.
  [/(document|(head|input|option|textArea)Element): \(value\) =>\s+.*/g, ''],
];

export const fitIdiomorph = {
  name: 'fit-idiomorph',
  transform(code, id) {
    if (!id.endsWith('idiomorph.esm.js')) return null;
    return EDITS.reduce((edited, [from, to]) => {
      const next = edited.replace(from, to);
      if (next === edited) this.error(`This version of Idiomorph no longer has ${from}.`);
      return next;
    }, code);
  },
};
