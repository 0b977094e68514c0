// What a `c-define` component has beyond an island: props, a template, and slots.
import { attributeOfProp, readProp } from '../components/prop-attributes';
import { logOnce } from '../core/app-errors';
import { runWithOwner, type Owner } from '../core/owner';
import type { Dictionary } from '../core/values';
import { componentTemplates, inputKey, inputsOf } from '../directives/inputs';
import { release } from '../dom/lifecycle';
import { fragmentOf } from '../dom/parsing';
import type { Evaluate } from '../expression';
import { watch } from '../reactive/effects';
import { toRaw } from '../reactive/raw';
import { compileSlot, compileSlots } from '../templates/components';
import { scopesAround, slotsOf, slotSources } from '../templates/nesting';
import { compileFenced } from './binding';
import { BoundElement } from './bound-element';
import { namesOnly, readObject } from './data';
import { scopeOutside, type Island } from './registry';
import { restoreChildren } from './sources';

/** A component's props, as its tag gives them. */
export interface Props {
  /** At first a new object, and from {@link followProps} on the component's data. */
  values: Dictionary;
  /** What the tag last gave for each prop: a bound value, an attribute's text, or `null`. */
  given: Map<string, unknown>;
  /** The props that have a bound value. */
  passedKeys(): string[];
  /** Assigns the props for which the tag, or its draft, gives something new. The others may have been changed from inside. */
  takeFrom(tag: Element): void;
}

const passedTo = (tag: Element, name: string): unknown => inputsOf(tag).values.get(inputKey(name));

/** The tag that a morph brings may bind fewer props. */
function forgetUnboundInputs(element: Element, draft: Element): void {
  const { values, writeModel } = inputsOf(element);
  for (const key of values.keys()) {
    if (!inputsOf(draft).values.has(key) && !(key === 'value' && writeModel)) values.delete(key);
  }
}

export function readProps(element: Element): Props {
  const tagName = element.localName;
  const source = componentTemplates().get(tagName)!.getAttribute('c-props')?.trim() ?? '';
  const defaults = readObject('c-props', source, namesOnly(tagName, element, {})).object;
  const names = Object.keys(defaults);

  function valueFrom(text: string | null, name: string): unknown {
    try {
      return readProp(text, defaults[name], name);
    } catch (error) {
      logOnce({ name: tagName }, `The attribute "${attributeOfProp(name)}"`, error, element);
      return defaults[name];
    }
  }

  function takeProp(tag: Element, name: string): void {
    const hasModel = name === 'value' && !!inputsOf(element).writeModel;
    // In a draft, `c-model` passes nothing.
    const passed = passedTo(hasModel ? element : tag, name);
    // The attribute of a prop that is bound to `undefined` may have yet to be removed.
    const text =
      inputsOf(tag).values.has(inputKey(name)) && !hasModel
        ? null
        : (tag.getAttribute(attributeOfProp(name)) ?? tag.getAttribute(name));
    const given = passed === undefined ? text : toRaw(passed);
    if (props.given.has(name) && Object.is(props.given.get(name), given)) return;
    props.given.set(name, given);
    props.values[name] = passed === undefined ? valueFrom(text, name) : passed;
  }

  const props: Props = {
    values: {},
    given: new Map(),
    passedKeys: () => names.filter((name) => passedTo(element, name) !== undefined),
    takeFrom(tag) {
      for (const name of names) takeProp(tag, name);
      if (tag !== element) forgetUnboundInputs(element, tag);
    },
  };
  props.takeFrom(element);
  return props;
}

/** Gives the component's own changes of `value` to the `c-model` on its tag. */
function followValue({ values, given }: Props, element: Element): void {
  const inputs = inputsOf(element);
  const store = (value: unknown): void => {
    if (!inputs.writeModel || Object.is(toRaw(value), given.get('value'))) return;
    // The path may refuse the value, or change it.
    values.value = inputs.writeModel(value);
  };
  watch(() => values.value, store);
  if (inputs.writeModel && passedTo(element, 'value') === undefined)
    inputs.writeModel(values.value);
}

/** Keeps the data up to date with the tag's bound values and attributes, until the owner ends. */
export function followProps(props: Props, { runtime: { app } }: Island, owner: Owner): void {
  const element = app.el;
  const inputs = inputsOf(element);
  const update = (): void => props.takeFrom(element);
  const observer = new MutationObserver(update);
  props.values = app.data;
  inputs.onChange = update;
  if (props.given.size) observer.observe(element, { attributes: true });
  owner.add(() => {
    observer.disconnect();
    if (inputs.onChange === update) delete inputs.onChange;
  });
  if (props.given.has('value')) runWithOwner(owner, () => followValue(props, element));
  else if (inputs.writeModel)
    logOnce(app, 'c-model needs a prop "value" in c-props', undefined, element);
}

const views = new WeakMap<HTMLTemplateElement, Evaluate>();

function viewOfTag({ localName: name }: Element): Evaluate {
  const template = componentTemplates().get(name)!;
  if (!views.has(template))
    views.set(template, compileFenced(template.content, { app: { name }, compileSlot }));
  return views.get(template)!;
}

/** Renders the template in the tag, or in its draft. What was between the tags fills the slots. */
export function bindComponent(tag: Element, island: Island): void {
  const { runtime } = island;
  [...tag.childNodes].forEach(release);
  // They may have been bound before the tag was defined, or in an earlier life of the component.
  restoreChildren(tag, tag);
  const children = fragmentOf(tag.childNodes);
  const source = slotSources.get(tag) ?? children;
  const around = scopesAround.get(tag) ?? scopeOutside(runtime.app.el);
  slotsOf.set(runtime.app, compileSlots(source, around));
  // What the template slots or teleports is compiled later, and may hold a `<slot>` too.
  runtime.compiler.compileSlot = compileSlot;
  new BoundElement(island, viewOfTag(tag), source, tag, null);
}

/** The tag may be in a row that has got other variables. */
export function updateSlotNames({ runtime: { app } }: Island): void {
  const slots = slotsOf.get(app);
  if (slots?.scope) slots.scope = scopeOutside(app.el) ?? slots.scope;
}
