export { slDelete, slGet, slPatch, slPost, slPut, slRequest, slRequestWithBody } from './requests';
export type { RequestBody, RequestFailure, RequestOptions } from './requests';
export { resolveAll } from './resolve-all';
export type { Outcome } from './resolve-all';
