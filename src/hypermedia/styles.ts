import type { Root } from '../core/behaviours';

// `:where` has no specificity, so any rule of the page's wins.
const RULES =
  '.mix-hidden{display:none!important}' +
  ':where(.mix-error){background-color:#fdd}' +
  ':where(.mix-fade-out,[mix-fade-out]){animation:blockframe-fade 2s forwards}' +
  '@keyframes blockframe-fade{to{opacity:0}}';

let sheet: CSSStyleSheet | undefined;

/** A constructed sheet, since `style-src` forbids a `<style>` element but not this. */
export function provideStyles(root: Root): void {
  const host = root.getRootNode() as Document;
  // Simulated DOMs may lack it.
  if (!host.adoptedStyleSheets || host.adoptedStyleSheets.includes(sheet!)) return;
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(RULES);
  host.adoptedStyleSheets = [sheet, ...host.adoptedStyleSheets];
}
