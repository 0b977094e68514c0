// @vitest-environment node
import { afterEach, describe, expect, it, vi } from 'vitest';
import {
  BehaviorSubject,
  configure,
  effect,
  FormControl,
  nextTick,
  Observable,
  reactive,
  Stream,
} from '../../src/index';

afterEach(() => configure({ onError: undefined }));

/** The values that an effect has read, one for each of its runs. */
function follow(read) {
  const seen = [];
  effect(() => seen.push(read()));
  return seen;
}

describe.each([
  ['Stream', () => Stream(), (stream) => stream.push(1)],
  ['Observable', () => Observable([]), (observable) => observable.getData().push(1)],
  ['BehaviorSubject', () => BehaviorSubject(0), (subject) => subject.next(1)],
])('the listeners of a %s', (_name, create, change) => {
  it('are called synchronously and in order, but not on subscribing', () => {
    const calls = [];
    const container = create();
    expect(container.subscribe(() => calls.push('a')).subscribe(() => calls.push('b'))).toBe(
      container,
    );
    expect(calls).toEqual([]);
    change(container);
    expect(calls).toEqual(['a', 'b']);
  });

  it('can be removed one at a time or all at once', () => {
    const [first, second] = [vi.fn(), vi.fn()];
    const container = create().subscribe(first).subscribe(second);
    expect(container.clearSubscription(first)).toBe(container);
    expect([first, second].map(container.getHasSubscription)).toEqual([false, true]);
    change(container);
    change(container.clearSubscriptions());
    expect(first).not.toHaveBeenCalled();
    expect(second).toHaveBeenCalledOnce();
  });

  it('miss nothing when an earlier one unsubscribes, and one added meanwhile waits', () => {
    const [second, late] = [vi.fn(), vi.fn()];
    const container = create();
    const first = () => container.clearSubscription(first).subscribe(late);
    change(container.subscribe(first).subscribe(second));
    expect(second).toHaveBeenCalledOnce();
    expect(late).not.toHaveBeenCalled();
  });

  it('go on after one that throws, which is reported', () => {
    const [onError, second] = [vi.fn(), vi.fn()];
    configure({ onError });
    const container = create().subscribe(() => JSON.parse('{'));
    change(container.subscribe(second));
    expect(second).toHaveBeenCalledOnce();
    expect(onError).toHaveBeenCalledExactlyOnceWith(expect.any(SyntaxError), {
      source: 'listener',
    });
  });

  it('must be functions', () => {
    expect(() => create().subscribe('save')).toThrow('needs a function');
  });

  it('do not subscribe the effect that makes the change', async () => {
    const state = reactive({ count: 0 });
    const container = create().subscribe(() => state.count);
    const runs = follow(() => change(container));
    state.count++;
    await nextTick();
    expect(runs).toHaveLength(1);
  });

  it('are joined by the effects that read its data, once for a batch', async () => {
    const container = create();
    const seen = follow(() => String(container.getData()));
    change(container);
    change(container);
    await nextTick();
    expect(seen).toHaveLength(2);
    expect(seen[1]).toBe(String(container.getData()));
  });
});

describe('Stream', () => {
  const double = (values) => values.map((value) => value * 2);

  it('applies each transformer once to each value', () => {
    const stream = Stream().push(1).transform(double).push(2).transform(double).push(3);
    expect(stream.getData()).toEqual([4, 8, 12]);
    expect(stream.from([5]).from([1, 2]).getData()).toEqual([4, 8]);
  });

  it('never calls a transformer with an empty array', () => {
    const later = vi.fn(double);
    Stream()
      .transform(() => [])
      .transform(later)
      .push(1)
      .from([]);
    expect(later).not.toHaveBeenCalled();
  });

  it('takes a result that is no array as one value, and a pushed array too', () => {
    expect(
      Stream()
        .from([1, 2])
        .transform((all) => all.length)
        .getData(),
    ).toEqual([2]);
    expect(
      Stream()
        .transform((all) => all)
        .push([1, 2])
        .getData(),
    ).toEqual([[1, 2]]);
  });

  it('keeps the data when the chain is cleared', () => {
    expect(Stream().transform(double).push(1).clearTransformers().push(1).getData()).toEqual([
      2, 1,
    ]);
  });

  it('gives listeners the whole data after push, from and transform', () => {
    const seen = [];
    const stream = Stream().subscribe((data) => seen.push([...data]));
    stream.from([1]).push(2).transform(double).clearTransformers();
    expect(seen).toEqual([[1], [1, 2], [2, 4]]);
  });

  it('copies what it takes and gives, but hands call the data itself', () => {
    const source = [{ tags: ['a'] }];
    const stream = Stream().from(source).push(1);
    stream.getData()[0].tags.push('b');
    expect(source).toEqual([{ tags: ['a'] }]);
    expect(stream.call((data) => data.shift()).getData()).toEqual([1]);
  });

  it('is unchanged by a transformer that throws', () => {
    const stream = Stream().from([1, 2]);
    expect(() => stream.transform((values) => values.pop().missing.member)).toThrow(TypeError);
    expect(stream.push(3).getData()).toEqual([1, 2, 3]);
  });
});

describe('Observable', () => {
  const operations = [
    ['push', 4, 5],
    ['pop'],
    ['shift'],
    ['unshift', 0, 9],
    ['splice', 1, 1, 7, 8],
    ['sort'],
    ['reverse'],
    ['fill', 0],
    ['copyWithin', 0, 1],
  ];

  it.each(operations)('notifies once after %s on the view or the array', (name, ...args) => {
    for (const through of ['view', 'array']) {
      const [array, native, seen] = [[3, 1, 2], [3, 1, 2], []];
      const view = Observable(array)
        .subscribe((data) => seen.push([...data]))
        .getData();
      const target = through === 'view' ? view : array;
      const [result, expected] = [target[name](...args), native[name](...args)];
      if (expected === native) expect(result).toBe(target);
      else expect(result).toEqual(expected);
      expect(seen).toEqual([native]);
    }
  });

  it('notifies when an index or the length is assigned on the view', () => {
    const [array, seen] = [[1, 2], []];
    const view = Observable(array)
      .subscribe((data) => seen.push([...data]))
      .getData();
    view[2] = 3;
    view.length = 1;
    expect(seen).toEqual([[1, 2, 3], [1]]);
    expect(array).toEqual([1]);
  });

  it('reads like the array, with the same items, and without notifying', () => {
    const [item, listener] = [{}, vi.fn()];
    const view = Observable([item]).subscribe(listener).getData();
    expect(view.map((each) => each).filter(Boolean)[0]).toBe(item);
    expect([Array.isArray(view), Object.keys(view), JSON.stringify(view)]).toEqual([
      true,
      ['0'],
      '[{}]',
    ]);
    expect(listener).not.toHaveBeenCalled();
  });

  it('lets one array have several observables, also by way of a view', () => {
    const [array, first, second] = [[], vi.fn(), vi.fn()];
    Observable(Observable(array).subscribe(first).getData()).subscribe(second);
    array.push(1);
    expect(first).toHaveBeenCalledOnce();
    expect(second).toHaveBeenCalledOnce();
    expect(second.mock.calls[0][0]).toBe(array);
  });

  it('still notifies once when its view is kept in reactive state', () => {
    const listener = vi.fn();
    reactive({ list: Observable([]).subscribe(listener).getData() }).list.push(1, 2);
    expect(listener).toHaveBeenCalledOnce();
  });

  it('needs an array', () => {
    expect(() => Observable({})).toThrow('needs an array');
  });
});

describe('BehaviorSubject', () => {
  it('stores a value before emitting it, even an unchanged one', () => {
    const seen = [];
    const subject = BehaviorSubject(1).subscribe((value) => seen.push([value, subject.getData()]));
    expect(subject.next(2).next(2)).toBe(subject);
    expect(seen).toEqual([
      [2, 2],
      [2, 2],
    ]);
  });
});

describe('FormControl', () => {
  const required = (text) => (text ? null : { required: true });
  const long = (text) => text.length > 2 || { tooShort: 0 };

  it('starts pristine and valid, with null if it is given no value', () => {
    const control = FormControl();
    expect([control.getValue(), control.getPristine(), control.getValid()]).toEqual([
      null,
      true,
      true,
    ]);
    expect(FormControl(0).getValue()).toBe(0);
  });

  it('validates when it gets validators, without emitting or getting dirty', () => {
    const [control, listener] = [FormControl(''), vi.fn()];
    control.getValueChanges().subscribe(listener);
    control.setValidators([required, null, long]);
    expect(control.getErrors()).toEqual([{ required: true }, { tooShort: 0 }]);
    expect(control.getError('tooShort')).toEqual({ tooShort: 0 });
    expect(control.getError('other')).toBeNull();
    expect(control.getDirty()).toBe(false);
    expect(listener).not.toHaveBeenCalled();
  });

  it('is dirty and validated by the time that it emits', () => {
    const [control, seen] = [FormControl(''), []];
    control.setValidators([required, long]);
    control
      .getValueChanges()
      .subscribe((text) => seen.push([text, control.getDirty(), control.getValid()]));
    control.setValue('');
    control.setValue('Emma');
    expect(seen).toEqual([
      ['', true, false],
      ['Emma', true, true],
    ]);
  });

  it('keeps its value and errors when it is made pristine', () => {
    const control = FormControl('');
    control.setValidators([long]);
    control.setValue('a');
    control.setPristine();
    expect([control.getValue(), control.getValid(), control.getPristine()]).toEqual([
      'a',
      false,
      true,
    ]);
  });

  it('is followed by the effects that read it', async () => {
    const control = FormControl('');
    const seen = follow(() => `${control.getValue()} ${control.getValid()} ${control.getDirty()}`);
    for (const step of [
      () => control.setValidators([required]),
      () => control.setValue('a'),
      control.setPristine,
    ]) {
      step();
      await nextTick();
    }
    expect(seen).toEqual([' true false', ' false false', 'a true true', 'a true false']);
  });
});
