// This program uses the names and shapes of Rallie 0.16's declarations.
import {
  createBlock,
  type AssetsConfigType,
  type BaseBlock,
  type BlockType,
  type ContextType,
  type CreatedBlock,
  type LinkType,
  type MiddlewareFnType,
  type NextFnType,
  type ScriptType,
} from 'blockframe';

interface Basket extends BlockType {
  state: { lines: { sku: string }[]; tags: Set<string> };
  events: { added: (sku: string) => void };
  methods: { count: () => number };
}

const basket: CreatedBlock<Basket> = createBlock<Basket>('basket');
const remote: BaseBlock<Basket> = createBlock('shell').connect<Basket>('basket');
const show = (state: Basket['state']) => state.lines.length + state.tags.size;
show(remote.state);
remote.watchState(show).do((count) => count.toFixed());

const script: ScriptType = { src: '/basket.js', type: 'module' };
const link: LinkType = '/basket.css';
const assets: AssetsConfigType = { basket: { js: [script], css: [link] } };
const timed: MiddlewareFnType = async (ctx: ContextType, next: NextFnType) => {
  ctx.log(ctx.name, ctx.conf.region.trim());
  if (!(await ctx.loadHtml(`/${ctx.name}/`))) await next();
};
basket.run((env) => {
  env.config({ assets, region: 'north' });
  env.use(timed);
});
