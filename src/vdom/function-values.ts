// A function in an attribute is a binding of its own: it is called again when what it read changes.
import { runWithOwner } from '../core/owner';
import { Effect } from '../reactive/graph';
import type { Mounted } from './mounted';
import { fail, render } from './render';
import type { Binding } from './skeleton';

class FunctionValue extends Effect {
  compute!: () => unknown;

  constructor(
    private readonly write: Binding['write'],
    private readonly element: Element,
    private readonly m: Mounted,
    /** What `write` last returned. */
    public remembered: unknown,
  ) {
    super(() => m.tree.isStill?.() || render(m.tree, () => this.update()), m.depth + 1);
  }

  update(): void {
    const { write, element, m } = this;
    try {
      this.read(() => {
        const value = runWithOwner(m, this.compute);
        if (Object.is(value, this.remembered)) return;
        this.remembered = write(element as never, value as never, this.remembered, m);
      });
    } catch (error) {
      fail(error, m);
    }
  }
}

/** Lets a binding that takes values take functions that return them too. */
export function acceptFunctions(binding: Binding): Binding {
  const { write } = binding;
  binding.write = (element: Element, value: unknown, previous, m) => {
    if (typeof value === 'function') {
      const follower =
        previous instanceof FunctionValue
          ? previous
          : new FunctionValue(write, element, m, previous);
      follower.compute = value as () => unknown;
      follower.update();
      return follower;
    }
    if (previous instanceof FunctionValue) {
      previous.stop();
      previous = previous.remembered;
    }
    return write(element as never, value as never, previous, m);
  };
  binding.release = (remembered: unknown) =>
    remembered instanceof FunctionValue && remembered.stop();
  return binding;
}
