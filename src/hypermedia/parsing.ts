// Reads a reply's text into its instructions and the rest.
import { closest, contains, findAll, HTML, isText, namespaceIn, SVG } from '../core/dom';
import { fragmentOf, parseDocument, parseHTML } from '../core/html';
import { has, selectAll } from './elements';
import { POSITIONS } from './swaps';

export interface Reply {
  instructions: HTMLTemplateElement[];
  isDocument: boolean;
  title?: string | null;
  /** Whether it has instructions and nothing else. */
  isOnlyInstructions: boolean;
  /** What an instruction holds, as it reads inside `parent`. */
  contentOf(template: HTMLTemplateElement, parent: Node): DocumentFragment;
  /** The reply less its instructions, or the part of it that is selected, inside `parent`. */
  rest(parent: Node, selector?: string | null): DocumentFragment;
}

const INSTRUCTIONS = [...POSITIONS, 'target', 'redirect', 'function', 'dispatch'];
const WHOLE_DOCUMENT = /^(?:\s|<!--(?:(?!-->)[^])*-->|<\?[^>]*>)*<(!doctype|html|head|body)[\s>]/i;
const INSTRUCTION = /<template(\s[^>]*)?\smix-[^]*?<\/template>/gi;
const TEMPLATE_TAG = /<template\s(?:"[^"]*"|'[^']*'|[^"'>])*>/gi;

function takeInstructions(root: Node): HTMLTemplateElement[] {
  const instructions = findAll<HTMLTemplateElement>(root, 'template').filter(
    (template) =>
      INSTRUCTIONS.some((name) => has(template, 'mix-' + name)) && !closest(template, '[c-pre]'),
  );
  for (const template of instructions) template.remove();
  return instructions;
}

export function parseReply(text: string): Reply {
  const isDocument = WHOLE_DOCUMENT.test(text);
  const root = isDocument ? parseDocument(text) : parseHTML(text);
  const instructions = takeInstructions(root);
  const title = findAll(root, 'title').find((element) => element.namespaceURI === HTML);
  title?.remove();
  const isBlank = (node: Node): boolean =>
    isText(node) ? !node.data.trim() : node.nodeType === Node.COMMENT_NODE;
  const body = isDocument ? (root as Document).body : root;

  return {
    instructions,
    isDocument,
    title: title?.textContent,
    isOnlyInstructions: instructions.length > 0 && [...body.childNodes].every(isBlank),
    contentOf(template, parent) {
      const namespace = namespaceIn(parent);
      // Only the fragment parser marks the scripts inside a template so that they never run.
      if (namespace === HTML) return isDocument ? parseHTML(template.innerHTML) : template.content;
      // Read as HTML, `<circle/>` stays open and `<image>` is an `<img>`, so the text is read again.
      const wrapper = namespace === SVG ? '<svg>' : '<math>';
      const wrapped = text.replace(TEMPLATE_TAG, (tag) =>
        /\smix-/i.test(tag) ? tag + wrapper : tag,
      );
      const { content } = takeInstructions(parseHTML(wrapped))[instructions.indexOf(template)];
      return fragmentOf(content.firstChild!.childNodes);
    },
    rest(parent, selector) {
      const namespace = namespaceIn(parent);
      // An instruction's HTML would break out of an <svg>.
      const source =
        namespace === HTML || isDocument
          ? root
          : parseHTML(text.replace(INSTRUCTION, ''), namespace);
      if (!selector) return source as DocumentFragment;
      const outermost: Element[] = [];
      for (const match of selectAll(selector, source)) {
        if (!outermost.length || !contains(outermost.at(-1)!, match)) outermost.push(match);
      }
      if (!outermost.length)
        throw new Error(`mix-select="${selector}" matches nothing in the reply.`);
      return fragmentOf(outermost);
    },
  };
}
