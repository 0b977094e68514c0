export { mix_convert, mix_fetch_data, mixhtml, mixonurl, swap } from './functions';
export type { SwapOptions } from './functions';
export type { MixEventMap, MixRequestDetail } from './events';
export type { Position as SwapPosition } from './swaps';
