import { holdsEdit } from '../dom/edits';
import { isFormField, type Field } from '../dom/fields';
import { findAll } from '../dom/nodes';
import {
  atElement,
  compileAssignment,
  type Assign,
  type Evaluate,
  type Scope,
} from '../expression';
import { untracked } from '../reactive/graph';
import { isCustomElement } from '../vdom/bind';
import { choicesIn } from '../vdom/choices';
import { convertText, createModel, MODEL_MODIFIERS, modelEvents } from '../vdom/model';
import type { Model, ModelSource } from '../vdom/model';
import { afterRender } from '../vdom/render';
import { createBinding, type Binding } from '../vdom/skeleton';
import { runtimeAt } from './app';
import { attachedBinding, forwardBinding, type Attachment } from './attachments';
import { isDrafting } from './drafts';
import { followingUntracked, guarded } from './expressions';
import { inputsOf, isComponentTag, passInput } from './inputs';
import type { Directive, DirectiveUse } from './types';

let submittedForm: HTMLFormElement | undefined;

/** While `work` binds the reply to this form's submit, its fields give their values to the data. */
export function afterSubmit(form: HTMLFormElement | undefined, work: () => void): void {
  submittedForm = form;
  work();
  submittedForm = undefined;
}

/** For the current render, the checkboxes under a root by their `c-model` attribute and its value. */
const groupsUnder = new WeakMap<Node, Map<string, HTMLInputElement[]>>();

function groupOf(root: Node, place: string): HTMLInputElement[] {
  let groups = groupsUnder.get(root);
  if (!groups) {
    groupsUnder.set(root, (groups = new Map()));
    for (const box of findAll<HTMLInputElement>(root, 'input')) {
      const name = box.getAttributeNames().find((each) => each.startsWith('c-model'));
      const key = name && `${name}="${box.getAttribute(name)}"`;
      if (key && !groups.get(key)?.push(box)) groups.set(key, [box]);
    }
    afterRender(() => groupsUnder.delete(root));
  }
  return groups.get(place) ?? [];
}

/** The value that the server printed. Several checkboxes with one path give an array. */
function printedValue(field: Field, model: Model, app: Element, place: string): unknown {
  // What a `c-if` renders is bound before it enters the page.
  const root = field.isConnected ? app : field.getRootNode();
  const boxes = field.type === 'checkbox' ? groupOf(root, place) : [];
  return boxes.length > 1 ? boxes.filter((box) => box.checked).map(model.valueOf) : model.entered();
}

/** Lets a component store its prop `value`. */
function offerToComponent(tag: Element, source: ModelSource, modifiers: string[]): () => void {
  const inputs = inputsOf(tag);
  const writeModel = (inputs.writeModel = (value) => {
    source.write(typeof value === 'string' ? convertText(value, modifiers) : value);
    source.afterWrite!();
    return source.read();
  });
  return () => inputs.writeModel === writeModel && delete inputs.writeModel;
}

function startModel(field: Field, attachment: Attachment, path: Assign, use: DirectiveUse): void {
  const { place, modifiers } = use;
  const safely = (task: Evaluate): unknown =>
    guarded(place, task)(atElement(attachment.scope, field), field);
  const source: ModelSource = {
    read: () => safely(path.read),
    write: (value) => safely((scope) => path(scope, value)),
    afterWrite: runtimeAt(attachment.scope).renderPlainApps,
  };
  const model = createModel(field, source, modifiers);
  const isTag = isCustomElement(field);
  const show = followingUntracked(() => {
    if (isTag) passInput(field, 'value', source.read());
    if (!isComponentTag(field)) safely(model.show);
  });
  attachment.add(model.stop);
  if (isTag) attachment.add(offerToComponent(field, source, modifiers));
  // The events of a component's own fields bubble to its tag, and are not its value.
  attachment.hear = (event) => isComponentTag(field) || model.hear(event);
  attachment.update = () => {
    if (submittedForm && field.form === submittedForm)
      untracked(() => source.write(model.entered()));
    show(attachment.scope);
  };

  const { scope } = attachment;
  if (!scope.isIsland || isComponentTag(field) || (isTag && field.value === undefined)) return;
  untracked(() => {
    // The user may have typed before the island started.
    const isTyped = field === document.activeElement && holdsEdit(field);
    if (source.read() !== undefined && !isTyped) return;
    try {
      path(scope, printedValue(field, model, scope.app.el!, place));
    } catch {
      // The path leads through null, as in a form for a record that has yet to be chosen.
    }
  });
}

/** A draft starts no model, yet its position must follow the path once it has moved to the page. */
function followingInDraft(binding: Binding, path: Assign, place: string): Binding {
  const follow = followingUntracked(guarded(place, path.read, undefined, choicesIn));
  return createBinding({
    ...binding,
    write(field: Element, scope: Scope, previous, m) {
      if (isDrafting) follow(atElement(scope, field), field);
      return binding.write(field as never, scope as never, previous, m);
    },
  });
}

/** `c-model`: binds a field, or a component's `value`, to a path, both ways. */
export const model: Directive = {
  name: 'model',
  modifiers: MODEL_MODIFIERS,
  // Before `c-on`, so that a handler of the same event sees the new value.
  order: -1,
  compile(use, { node, bindings }) {
    if (!isFormField(node) && !isCustomElement(node))
      throw new Error(`<${node.localName}> is no form field.`);
    const path = compileAssignment(use.expression);
    for (const type of modelEvents(node)) bindings.push(forwardBinding(node, type, use.place));
    const start = (field: Element, attachment: Attachment): void =>
      startModel(field as Field, attachment, path, use);
    // Late, since a select needs its options first, and a box its value.
    bindings.push(followingInDraft(attachedBinding(node, use.place, start, true), path, use.place));
  },
};
