// A Rollup plugin that edits Idiomorph's source as it is bundled. Idiomorph is one closure, so
// without this no bundler can drop the parts that src/core/morph.ts never reaches.

const EDITS = [
  // Lets users' bundlers drop all of it where nothing morphs.
  ['var Idiomorph = ', 'var Idiomorph = /* @__PURE__ */ '],
  // A form control named "contains" hides the method.
  ['oldNode.contains(elt)', 'Node.prototype.contains.call(oldNode, elt)'],
  // A <head> is morphed like any other element.
  ['ctx.head.block && ctx.head.style !== "none"', 'false'],
  ['is.headElement(oldNode) && ctx.head.style !== "morph"', 'false'],
  // It is given nodes, never a string.
  ['typeof newContent === "string"', 'false'],
  // The focus and the values of fields follow our own rules.
  ['!ctx.config.restoreFocus', 'true'],
  ['syncInputValue(oldElt, newElt, ctx);', ''],
];

export const fitIdiomorph = {
  name: 'fit-idiomorph',
  transform(code, id) {
    if (!id.endsWith('idiomorph.esm.js')) return null;
    return EDITS.reduce((edited, [from, to]) => {
      if (!edited.includes(from)) this.error(`This version of Idiomorph no longer has "${from}".`);
      return edited.replace(from, to);
    }, code);
  },
};
