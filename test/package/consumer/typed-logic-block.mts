// A program in the manner of logic-block 1.5: its type names, and `any` wherever no type is given.
import {
  Block,
  composeHandlers,
  copy,
  createFieldReducer,
  createHandler,
  extend,
  fields,
  inherit,
  memo,
  memoHandler,
  onCreateHandler,
  option,
  reduce,
  updateArray,
  value,
  withHandler,
  wrapHandler,
  type BlockFactory,
  type BlockHandler,
  type BlockInstance,
  type BlockInstanceUpdatedFields,
  type FieldReducerInstance,
  type HandlerFunction,
  type HandlerFunctionResult,
  type HandlerInstance,
  type UpdateFunction,
} from 'blockframe';

const limit = createHandler((current, update, old) => {
  if (current.sum > 9 && old.sum <= 9) update({ a: 0 });
});
const lookUp = memoHandler(
  async (code, update) => void update({ status: code.trim() }),
  ['parcel.code'],
);
const greet = onCreateHandler((_current, update) => void update((now) => ({ a: now.a + 1 })));
const own: BlockHandler = wrapHandler(() => (current) => void current.a.toFixed());
const runs: FieldReducerInstance = createFieldReducer(
  (draft, old, path, link?: HandlerInstance) => value(0)(draft, old, path, link) + (old?.runs ?? 0),
);

const Sum = Block(
  {
    sum: fields((a, b) => a + b, ['a', 'b']),
    twice: memo((sum, previous, draft) => (draft.isFrozen ? previous : sum * 2), ['sum']),
    peak: reduce((draft, peak) => Math.max(draft.sum, peak ?? 0)),
    note: value(),
    owner: value(null),
    tags: value([]),
    id: value((draft) => draft.a + 1),
    size: option('m', ['s', 'm']),
    parcel: { code: value('') },
    runs,
  },
  composeHandlers(limit, lookUp, greet, own, (current) => void current.b),
);
const sum = Sum({ a: 1, b: 2 }, { handleUpdate: (next) => next.status.trim() });
sum({ note: 'Gift', owner: { name: 'Ann' }, parcel: { weight: 2 } }).owner.name.trim();
sum({ tags: updateArray(0, 'sea') }).tags[0].trim();
sum((now) => ({ a: now.a + 1 })).peak.toFixed();

export const factories: BlockFactory[] = [
  Sum,
  Block({ a: value(1) }, limit),
  copy(Sum),
  extend(Sum, { c: value(3) }),
  inherit(Sum, { c: value(3) }, limit),
  withHandler(Sum, lookUp),
];
export const instance: BlockInstance = sum;
extend(Sum, { c: value(3) })({ a: 1 })().b.toFixed();

interface Parcel {
  code: string;
  length: number;
}
const trim: HandlerFunction<Parcel> = (
  current: Parcel,
  update: UpdateFunction<Parcel>,
  old: Parcel,
): HandlerFunctionResult => void (current !== old && update({ code: current.code.trim() }));
const scheme = {
  code: value<string>(''),
  length: fields<number, [string], Parcel>((code) => code.length, ['code']),
};
const Parcels: BlockFactory<Parcel, typeof scheme> = Block<Parcel, typeof scheme>(
  scheme,
  createHandler<Parcel>(trim),
);
const changes: BlockInstanceUpdatedFields<Parcel> = { code: 'X7' };
Parcels()(changes).length.toFixed();
export const Inferred: BlockFactory<Parcel> = Block(scheme, createHandler(trim));
export const Shared = Block<Parcel>(scheme, limit);
