// The copies of a template, and the two directives that show one: `x-if` and `x-teleport`.
import { arrangeNodes, morphElement, onMorph, ownNode } from 'blockframe';
import { usesOf, type Use } from './attributes';
import { showToIslands } from './data';
import { addScopeToNode, type AlpineElement } from './elements';
import { evaluateLater } from './evaluation';
import { warnOnce } from './messages';
import { mutateDom } from './observer';
import { destroyTree, startCopies, startTree, type Directive } from './tree';
import type { Names } from './types';

/** The copies that stand after each template. */
export const copiesAfter = new WeakMap<Element, Iterable<AlpineElement>>();

export function remove(copy: AlpineElement): void {
  destroyTree(copy);
  copy.remove();
}

/** Makes and starts the copies of a template's first element. */
export class Copier {
  private readonly template: HTMLTemplateElement & AlpineElement;
  private markup: string;

  /** @param redraw Runs after a morph has changed the template. */
  constructor(use: Use, redraw: () => void) {
    const template = use.element;
    if (!(template instanceof HTMLTemplateElement) || !template.content.firstElementChild)
      throw new Error(`${use.original} belongs on a <template> with an element in it.`);
    if (template.content.childElementCount > 1)
      warnOnce(`${use.original} shows only the first element of its template.`, template);
    this.template = template;
    this.markup = template.innerHTML;
    const follow = (): void => {
      if (this.markup === template.innerHTML) return;
      this.markup = template.innerHTML;
      redraw();
    };
    if (!use.isInCopy) use.cleanup(onMorph(template, follow));
  }

  make(names: Names): AlpineElement {
    const copy = document.importNode(
      this.template.content.firstElementChild as AlpineElement,
      true,
    );
    copy._x_isCopy = true;
    addScopeToNode(copy, names, this.template);
    return copy;
  }

  /** Starts copies that are in the page. */
  start(copies: AlpineElement[]): void {
    startCopies(this.template.content.firstElementChild!, copies);
    this.makeIslands(copies);
  }

  /** A copy with `c-*` directives becomes an island too. */
  makeIslands(copies: AlpineElement[]): void {
    for (const copy of copies.length && /<[^<]*\sc-[a-z]/.test(this.markup) ? copies : []) {
      showToIslands(copy);
      if (!copy.hasAttribute('c-app')) copy.setAttribute('c-app', '');
    }
  }
}

export const condition: Directive = {
  start(template, use) {
    const read = evaluateLater(template, use.expression);
    const copies: AlpineElement[] = [];
    const copier = new Copier(use, () => (show(false), read(show)));
    function show(isShown: unknown): void {
      if (!!isShown === !!copies.length) return;
      mutateDom(() => {
        if (!isShown) return remove(copies.pop()!);
        copies.push(copier.make({}));
        arrangeNodes(template, copies);
        copier.start([...copies]);
      });
    }
    copiesAfter.set(template, copies);
    use.structuralEffect(() => read(show));
    use.cleanup(() => show(false));
  },
};

/** The listeners on a template hear the events of its content, which then go no further there. */
function forwardEvents(template: AlpineElement, copy: Element): void {
  const types = usesOf(template)!.flatMap(({ type, value }) => (type === 'on' && value) || []);
  for (const type of new Set(types)) {
    copy.addEventListener(type, (event) => {
      event.stopPropagation();
      template.dispatchEvent(new (event.constructor as typeof Event)(type, event));
    });
  }
}

export const teleport: Directive = {
  start(template, use) {
    const copier = new Copier(use, follow);
    /** Unlike other copies, it has left the page by the time that its `destroy` runs. */
    function takeBack(): void {
      mutateDom(() => {
        template._x_teleport!.remove();
        destroyTree(template._x_teleport!);
      });
    }
    function make(): AlpineElement {
      const copy = copier.make({});
      copy.setAttribute('data-teleport-target', 'true');
      return copy;
    }
    /** The content is markup like any other, so it keeps its state when a morph changes the template. */
    function follow(): void {
      const [live, next] = [template._x_teleport!, make()];
      if (live.localName === next.localName && live.id === next.id) return morphElement(live, next);
      takeBack();
      place();
    }
    function place(): void {
      const target = document.querySelector(use.expression);
      if (!target) throw new Error(`x-teleport found no element for "${use.expression}".`);
      const copy = (template._x_teleport = make());
      copy._x_teleportBack = template;
      template.setAttribute('data-teleport-template', 'true');
      forwardEvents(template, copy);
      ownNode(copy, template);
      mutateDom(() => {
        target[use.has('prepend') ? 'before' : use.has('append') ? 'after' : 'append'](copy);
        startTree(copy, use.isInCopy);
        copier.makeIslands([copy]);
      });
    }
    place();
    use.cleanup(takeBack);
  },
};
