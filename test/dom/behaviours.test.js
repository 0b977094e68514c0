import { expect, it, onTestFinished } from 'vitest';
import { isActive, startBehaviour, startedRoots } from '../../src/dom/behaviours';

const observed = () => new Promise((resolve) => setTimeout(resolve));

it('starts any number of behaviours at any time, each in its own roots, and stops each alone', async () => {
  document.body.innerHTML = '<main><p id="1" a b></p></main><aside><p id="2" a b></p></aside>';
  const [main, aside] = document.body.children;
  const entered = new Set();
  const [a, b] = ['a', 'b'].map((name) => ({
    attributes: [name],
    enter: ({ id }) => entered.add(name + id),
  }));
  const stopA = startBehaviour(main, a);
  startBehaviour(aside, b);
  startBehaviour(main, b);
  onTestFinished(() => startedRoots().forEach((stop) => stop()));
  expect([...entered]).toEqual(['a1', 'b2', 'b1']);
  expect(startBehaviour(main, { ...a })).toBe(stopA);

  stopA();
  entered.clear();
  main.innerHTML = '<p id="3" a b></p>';
  await observed();
  expect([[...entered], isActive(main), isActive(main, a)]).toEqual([['b3'], true, false]);
  startedRoots().get(main)();
  expect([isActive(main), isActive(aside)]).toEqual([false, true]);
});
