// Compiled by types.test.js, never run.
import {
  Block,
  composeHandlers,
  copy,
  createHandler,
  extend,
  fields,
  inherit,
  memo,
  memoHandler,
  option,
  updateArray,
  value,
  withHandler,
  type BlockFactory,
  type BlockInstance,
} from '../../src/index';

type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false;
declare function typeOf<Actual>(actual: Actual): {
  is<Wanted>(...proof: Same<Actual, Wanted> extends true ? [] : [never]): void;
};

const Ticket = Block({ seats: value(1), price: fields((seats) => seats * 12, ['seats']) });
typeOf(Ticket()()).is<{ seats: number; price: number }>();
// @ts-expect-error The check itself can fail.
typeOf(Ticket()()).is<{ seats: string; price: number }>();

const trip = Block({
  title: value(''),
  paid: value(false),
  tags: value<string[]>([]),
  id: value(() => 7),
  slug: memo((title: string) => title.toLowerCase(), ['title']),
  size: option('m', ['s', 'm', 'l']),
  now: () => new Date(),
  route: { from: value('Oslo'), ticket: Ticket },
  tickets: [Ticket, Ticket],
})({ title: 'Fjords' });
typeOf(trip.state).is<{
  title: string;
  paid: boolean;
  tags: string[];
  id: number;
  slug: string;
  size: 's' | 'm' | 'l';
  now: Date;
  route: { from: string; ticket: { seats: number; price: number } };
  tickets: { seats: number; price: number }[];
}>();
trip({ title: null, tickets: updateArray(1, { seats: 2 }), tags: updateArray(0, 'sea') });
trip({ route: { ticket: ({ seats }) => ({ seats: seats + 1 }) } });
trip(({ paid }) => ({ paid: !paid }));
// @ts-expect-error A field keeps its type.
trip({ route: { from: 5 } });
// @ts-expect-error So does the state.
trip.state.size = 'xl';

Block(
  { code: value(''), box: { tries: value(0) } },
  composeHandlers(
    createHandler((current, update) => update({ code: current.code.trim() })),
    (current) => typeOf(current.box.tries).is<number>(),
    memoHandler(
      (code, tries, update) => update({ box: { tries: code.length + tries } }),
      ['code', 'box.tries'],
    ),
  ),
);

interface Parcel {
  code: string;
  length: number;
}
const Given: BlockFactory<Parcel> = Block<Parcel>(
  { code: value(''), length: fields<number, [string], Parcel>((code) => code.length, ['code']) },
  memoHandler<Parcel, [string]>((code, update) => update({ code: code.trim() }), ['code']),
);
typeOf(copy(Given)()).is<BlockInstance<Parcel>>();

typeOf(extend(Ticket, { price: value('') }, { back: value(true) })()()).is<{
  seats: number;
  price: string;
  back: boolean;
}>();
inherit(
  Ticket,
  { back: value(true) },
  createHandler(({ back, seats }) => back && seats.toFixed()),
);
withHandler(
  Ticket,
  createHandler(({ seats }) => seats.toFixed()),
);
