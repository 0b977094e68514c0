// @vitest-environment node
import { expect, it, vi } from 'vitest';
import {
  Block,
  createFieldReducer,
  createHandler,
  fields,
  onCreateHandler,
  reduce,
  updateArray,
  value,
  withHandler,
} from '../../src/index';

const Engine = Block({ power: value(1), torque: fields((power) => power * 3, ['power']) });

/** An engine that hands out the `update` of each of its instances. */
const remoteEngine = (updates) =>
  withHandler(
    Engine,
    onCreateHandler((_value, update) => updates.push(update)),
  );

it('gives a nested block its part of the initial value and of the changes', () => {
  const car = Block({ engine: Engine, top: fields((t) => t * 10, ['engine.torque']) })({
    engine: { power: 2, name: 'V8' },
  });
  expect(car({ engine: null })).toEqual({ engine: { power: 2, torque: 6, name: 'V8' }, top: 60 });
  expect(car({ engine: ({ power }) => ({ power: power + 1 }) }).top).toBe(90);
  expect(() => car({ engine: 5 })).toThrow(/changes as an object/);
});

it('calls a nested updater with undefined in the first run', () => {
  const updater = vi.fn(() => ({ power: 4 }));
  expect(
    Block({ engine: Engine })({ engine: { power: 2 } })({ engine: updater }).engine.power,
  ).toBe(4);
  expect(updater.mock.calls).toEqual([[undefined]]);
});

it('makes an instance for each place when the first run reaches it, and runs it once a run', () => {
  const pass = vi.fn();
  const setup = vi.fn(() => pass);
  const Part = Block({ n: value(1) }, setup);
  const whole = Block({ list: [Part, Part], group: { Part } })();
  expect(setup).not.toHaveBeenCalled();
  whole();
  expect(whole({ list: updateArray(1, { n: 2 }) }).list).toEqual([{ n: 1 }, { n: 2 }]);
  expect(setup).toHaveBeenCalledTimes(3);
  expect(pass).toHaveBeenCalledTimes(6);
});

it('keeps the value of a nested block when its group is replaced', () => {
  const car = Block({ front: { engine: Engine } })();
  car({ front: { engine: { power: 5 } } });
  expect(car({ front: null }).front.engine.power).toBe(5);
});

it('settles a nested handler before the parent goes on', () => {
  const Limited = withHandler(
    Engine,
    createHandler(({ power }, update) => power > 9 && update({ power: 9 })),
  );
  const [parentPass, handleUpdate] = [vi.fn(), vi.fn()];
  const Car = Block({ engine: Limited, top: fields((p) => p, ['engine.power']) }, () => parentPass);
  const car = Car(undefined, { handleUpdate });
  car();
  const limited = car({ engine: { power: 50 } });
  expect(limited.top).toBe(9);
  expect(parentPass).toHaveBeenCalledTimes(2);
  expect(handleUpdate).toHaveBeenCalledTimes(1);
  expect(car({ engine: { power: 60 } }).engine).toBe(limited.engine);
});

it('turns a later nested update into one run of the outermost instance', () => {
  const [updates, handleUpdate] = [[], vi.fn()];
  const Remote = remoteEngine(updates);
  const Car = Block({ engines: [Remote, Remote, value('spare')] });
  const fleet = Block({ 7: { car: Car }, top: fields((t) => t, ['7.car.engines.1.torque']) })(
    undefined,
    { handleUpdate },
  );
  fleet();
  expect(updates[1](({ power }) => ({ power: power + 4 }))).toEqual({ power: 5, torque: 15 });
  const engines = [{ power: 1, torque: 3 }, { power: 5, torque: 15 }, 'spare'];
  expect(handleUpdate.mock.calls).toEqual([[{ 7: { car: { engines } }, top: 15 }]]);
});

it('undoes the change of a nested block when the parent fails after it', () => {
  const check = reduce(({ engine }) => {
    if (engine.power > 9) throw new Error('too strong');
  });
  const car = Block({ engine: Engine, check })();
  car();
  expect(() => car({ engine: { power: 10 } })).toThrow('too strong');
  expect(car().engine.power).toBe(1);
});

it('connects the instances that a custom reducer makes', () => {
  const [updates, children, handleUpdate] = [[], [], vi.fn()];
  const Remote = remoteEngine(updates);
  const engines = createFieldReducer((draft, _old, path, link) =>
    draft.engines.map((item, index) =>
      (children[index] ??= Remote())(item, `${path}.${index}`, link),
    ),
  );
  const total = fields((all) => all.reduce((sum, { torque }) => sum + torque, 0), ['engines']);
  const ship = Block({ engines, total })({ engines: [{}, {}, { power: 2 }] }, { handleUpdate });
  ship();
  expect(updates[1]({ power: 10 }).torque).toBe(30);
  expect(handleUpdate).toHaveBeenCalledTimes(1);
  expect(handleUpdate.mock.calls[0][0].total).toBe(39);
});
