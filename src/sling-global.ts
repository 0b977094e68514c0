import {
  CHANGE_DETECTOR_ATTACHED,
  CHANGE_DETECTOR_DETACHED,
  CHANGE_STRATEGY_AUTOMATIC,
  CHANGE_STRATEGY_MANUAL,
  DETACHED_SET_INTERVAL,
  DETACHED_SET_TIMEOUT,
} from './sling';
import { VERSION } from './sling/version';
import { route } from './router';

/** The constants and helpers that Sling programs find on `s`. */
export const s = {
  CHANGE_STRATEGY_AUTOMATIC,
  CHANGE_STRATEGY_MANUAL,
  CHANGE_DETECTOR_ATTACHED,
  CHANGE_DETECTOR_DETACHED,
  DETACHED_SET_TIMEOUT,
  DETACHED_SET_INTERVAL,
  version: VERSION as string,
  route,
};
