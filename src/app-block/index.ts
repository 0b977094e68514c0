export { AppBlock } from './app-block';
export type { AppConfig } from './app-block';
export type { RequestCallbacks, RequestState } from './requests';
export type { AppOptions } from './types';
