import type { Root } from '../dom/behaviours';

// `:where` has no specificity, so any rule of the page's wins.
const RULES =
  '.mix-hidden{display:none!important}' +
  ':where(.mix-error){background-color:#fdd}' +
  ':where(.mix-fade-out,[mix-fade-out]:not([mix-fade-out=false i],[mix-fade-out=none i],[mix-fade-out="0"])){animation:blockframe-fade 2s forwards}' +
  '@keyframes blockframe-fade{to{opacity:0}}' +
  ':where(.mix-progress){position:fixed;inset:0 0 auto;height:3px;z-index:2147483647;' +
  'background:#1a73e8;transform-origin:left;animation:blockframe-progress 20s cubic-bezier(0,1,.3,1) both}' +
  '@keyframes blockframe-progress{from{scale:.1 1}to{scale:.95 1}}';

let sheet: CSSStyleSheet | undefined;

/** A constructed sheet, since `style-src` forbids a `<style>` element but not this. */
export function provideStyles(root: Root): void {
  const host = root.getRootNode() as Document;
  // Simulated DOMs may lack it.
  if (!host.adoptedStyleSheets || host.adoptedStyleSheets.includes(sheet!)) return;
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(RULES);
  host.adoptedStyleSheets = [sheet, ...host.adoptedStyleSheets];
}
