// Custom directives get a fresh element on every render, and the page is morphed into that.
import { copyAttribute } from '../core/dom';
import { morph } from '../core/morph';
import { Mounted, PartValue, type Part } from '../vdom/mounted';
import { build, dispose, insert } from '../vdom/patch';
import type { Compiler } from './app';
import { inDraft, moveTo, type Movable } from './drafts';
import type { Evaluate } from './expression';
import { logOnce } from './log';
import { pointersOf } from './names';

type Directive = (app: unknown, node: Element, pointers: object) => unknown;

/** Elements that a directive has had in its hands, and so may have given listeners. */
const directed = new WeakSet<Node>();

const itself = <T>(node: T): T => node;

const customPart: Part<PartValue<Evaluate, Mounted>> & Movable = {
  create(m, { source, input: draft }, place) {
    m.type = source;
    insert((draft.host = m.host), (m.node = draft.node!), place);
    moveTo((m.state = draft), itself);
  },
  update(m, { source, input: draft }) {
    const element = m.node as Element;
    if (m.type !== source || !element.parentNode) return false;
    // A morph would take an element with another id for another element.
    copyAttribute(element, draft.node as Element, 'id');
    const former = m.state as Mounted;
    const incoming = draft.host as DocumentFragment;
    morph(element, incoming, { rendered: (live) => moveTo((m.state = draft), live) });
    m.node = draft.node;
    dispose(former);
  },
  remove: (m) => dispose(m.state as Mounted),
  move(m, live) {
    const draft = m.state as Mounted;
    const counterpart = live(m.node!);
    if (directed.has(counterpart)) moveTo(draft, live);
    else {
      // A morph inserts copies, but the listeners are on the element that the directive had.
      counterpart.replaceWith(m.node!);
      draft.host = m.host;
      moveTo(draft, itself);
    }
    m.node = draft.node;
  },
};

/** The names of the app's own directives on the element. HTML has them in lower case. */
export const customDirectivesOn = (element: Element, { app }: Compiler): string[] =>
  Object.keys(app.directives).filter((name) => element.hasAttribute(name));

export const withDirectives =
  (directives: string[], body: Evaluate, { app, context }: Compiler): Evaluate =>
  (names) => {
    const draft = new Mounted(null, document.createDocumentFragment(), context);
    inDraft(() => build(draft, body(names), null));
    const element = draft.node as Element;
    directed.add(element);
    const isKept = directives.every((name) => {
      try {
        return (app.directives[name] as Directive)(app, element, pointersOf(names)) !== false;
      } catch (error) {
        logOnce(app, `The directive ${name} failed`, error);
      }
    });
    return isKept ? new PartValue(customPart, body, draft) : dispose(draft);
  };
