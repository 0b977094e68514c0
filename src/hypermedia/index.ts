export { mix_convert, mix_fetch_data, mixhtml, mixonurl, send, swap, visit } from './functions';
export { startHypermedia } from './start';
export type { SendOptions } from './request/callers';
export type { SwapOptions } from './functions';
export type { MixEventMap, MixRequestDetail } from './events';
export type { Position as SwapPosition } from './reply/swaps';
export type { VisitOptions } from './visit/visit';

// The parts of a request and a swap, for add-ons.
export { openRequest, type OpenOptions } from '../http/transports';
export { parseFragment, parsePage } from './reply/parsing';
export { placeNodes, type PlaceOptions } from './placing';
export { trackHistory, type HistoryTracker } from './history-tracker';
