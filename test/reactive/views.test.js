import { beforeEach, expect, it, onTestFinished } from 'vitest';
import {
  BehaviorSubject,
  computed,
  detectChanges,
  FormControl,
  html,
  mount,
  nextTick,
  Observable,
  reactive,
  unmount,
} from '../../src/index';
import { collectErrors } from './collect-errors.js';

const takeErrors = collectErrors();
beforeEach(() => document.body.replaceChildren());

function show(view) {
  const target = document.body.appendChild(document.createElement('div'));
  mount(target, view);
  onTestFinished(() => unmount(target));
  return target;
}

it('renders each view once for a batch, parents before children', async () => {
  const state = reactive({ outer: 0, inner: 0 });
  const renders = [];
  const child = () => (renders.push('child'), state.inner);
  const target = show(() => (renders.push('parent'), html`<p>${state.outer}:${child}</p>`));
  renders.length = 0;
  state.inner++;
  state.outer++;
  state.inner++;
  await nextTick();
  expect([renders, target.textContent]).toEqual([['parent', 'child'], '1:2']);
});

it('does not render a child that its parent is about to drop', async () => {
  const state = reactive({ user: { name: 'Ann' } });
  const name = () => state.user.name;
  const target = show(() => html`<p>${state.user ? name : 'nobody'}</p>`);
  state.user = null;
  await nextTick();
  expect(target.textContent).toBe('nobody');
});

it('does not render again a view that was rendered meanwhile', async () => {
  const state = reactive({ count: 0 });
  const seen = [];
  show(() => (seen.push(state.count), html`<p></p>`));
  state.count++;
  detectChanges();
  expect(seen).toEqual([0, 1]);
  await nextTick();
  expect(seen).toEqual([0, 1]);
});

it('follows computed values, subjects, observables and form controls', async () => {
  const subject = BehaviorSubject(1);
  const double = computed(() => subject.getData() * 2);
  const list = Observable([]);
  const control = FormControl('');
  const readers = [() => double.value, () => list.getData().length, () => control.getValue()];
  const targets = readers.map((read) => show(() => html`<p>${read()}</p>`));
  subject.next(2);
  list.getData().push('item');
  control.setValue('typed');
  await nextTick();
  expect(targets.map((target) => target.textContent)).toEqual(['4', '1', 'typed']);
});

it('keeps the last good DOM of a view that throws, updates the others, and recovers', async () => {
  const state = reactive({ user: { name: 'Ann' } });
  show(() => html`<p>${state.user.name}</p>`);
  show(() => html`<p>${state.user ? ' in' : ' out'}</p>`);
  state.user = null;
  await nextTick();
  expect(document.body.textContent).toBe('Ann out');
  expect(takeErrors()).toEqual([expect.stringMatching(/^view: /)]);
  state.user = { name: 'Bo' };
  await nextTick();
  expect(document.body.textContent).toBe('Bo in');
});
