// The `directives` option. Its functions get a fresh element on every render, and the page is morphed
// into that.
import { logOnce } from '../core/app-errors';
import type { Dictionary } from '../core/values';
import { runtimeAt, type AppDirectives } from '../directives/app';
import { inDraft, moveTo, type Movable } from '../directives/drafts';
import { followHandlers } from '../directives/expressions';
import { copyAttribute } from '../dom/nodes';
import { variablesOf, type Evaluate } from '../expression';
import { morph } from '../morph/morph';
import { Mounted, PartValue, type Part } from '../vdom/mounted';
import { build, dispose, insert } from '../vdom/patch';

interface DirectiveHost {
  name: string;
  directives: Dictionary;
}

type Directive = (app: unknown, node: Element, variables: object) => unknown;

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

const withDirectives =
  (names: string[], body: Evaluate): Evaluate =>
  (scope) => {
    const app = scope.app as unknown as DirectiveHost;
    const draft = new Mounted(null, document.createDocumentFragment(), runtimeAt(scope).tree);
    // They may read anything, so in an island too they run after each handler.
    followHandlers(scope);
    inDraft(() => build(draft, body(scope), null));
    const element = draft.node as Element;
    directed.add(element);
    const isKept = names.every((name) => {
      try {
        return (app.directives[name] as Directive)(app, element, variablesOf(scope)) !== false;
      } catch (error) {
        logOnce(app, `The directive ${name} failed`, error);
      }
    });
    return isKept ? new PartValue(customPart, body, draft) : dispose(draft);
  };

export function appDirectivesOf(app: DirectiveHost): AppDirectives {
  return {
    namesOn: (element) => Object.keys(app.directives).filter((name) => element.hasAttribute(name)),
    wrap: withDirectives,
  };
}
