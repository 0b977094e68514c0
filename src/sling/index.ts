export {
  detachDetector,
  detectChanges,
  hydrate,
  isDetectorAttached,
  mount,
  renderElement,
  unmount,
  update,
} from './mount';
export {
  CHANGE_DETECTOR_ATTACHED,
  CHANGE_DETECTOR_DETACHED,
  CHANGE_STRATEGY_AUTOMATIC,
  CHANGE_STRATEGY_MANUAL,
  setDetectionStrategy,
  wrapWithChangeDetector,
} from './passes';
export { renderToString } from './server';
export { getState, setState } from './state';
export { DETACHED_SET_INTERVAL, DETACHED_SET_TIMEOUT } from './timers';
export { version } from './version';
export { FormControl } from './form-control';
export type { Validator } from './form-control';
export { Observable } from './observable';
export { Stream } from './stream';
export type { Transformer } from './stream';
export { BehaviorSubject } from './subject';
export type { Subscribable } from './subscribable';
export { slDelete, slGet, slPatch, slPost, slPut, slRequest, slRequestWithBody } from './requests';
export type { RequestBody, RequestFailure, RequestOptions } from './requests';
export { resolveAll } from './resolve-all';
export type { Outcome } from './resolve-all';
