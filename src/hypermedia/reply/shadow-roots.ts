// A copy has only the shadow roots that are clonable, and those of the first page are not.
import { findAll, is, nameOf } from '../../dom/nodes';
import { trusted } from '../../dom/trusted';

const STAND_IN = 'blockframe-shadow';

/** Moves the content of each such root into a template, in a region that is about to leave. */
export function packShadowRoots(region: Node): void {
  for (const host of findAll(region, '*')) {
    const root = host.shadowRoot;
    // A custom element that is defined makes its own again.
    if (!root || root.clonable || (nameOf(host).includes('-') && is(host, ':defined'))) continue;
    packShadowRoots(root);
    const template = document.createElement('template');
    template.setAttribute(STAND_IN, '');
    template.content.append(...root.childNodes);
    host.prepend(template);
  }
}

/** Only the parser makes a declarative root, which a script's `attachShadow` may take over. */
function parseHost(name: string): Element {
  const holder = document.createElement('template');
  const root = '<template shadowrootmode=open shadowrootclonable></template>';
  holder.setHTMLUnsafe(trusted().createHTML(`<${name}>${root}</${name}>`));
  return holder.content.firstElementChild!;
}

/** Turns those templates back into shadow roots, in the region's copy. */
export function unpackShadowRoots(copy: Node): void {
  for (const template of findAll<HTMLTemplateElement>(copy, `template[${STAND_IN}]`)) {
    const plain = template.parentElement!;
    template.remove();
    // The region itself, or an island, must stay the element that it is.
    const isKept = plain === copy || plain.hasAttribute('c-app');
    const host = isKept ? plain : parseHost(nameOf(plain));
    if (isKept) host.attachShadow({ mode: 'open', clonable: true });
    else {
      for (const each of [...plain.attributes])
        host.setAttributeNode(plain.removeAttributeNode(each));
      host.append(...plain.childNodes);
      plain.replaceWith(host);
    }
    host.shadowRoot!.append(template.content);
    unpackShadowRoots(host.shadowRoot!);
  }
}
