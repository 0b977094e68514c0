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
export type { Target } from './mount';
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
