// `blockframe/htmx`: runs pages that were written for htmx 2.
export { startHtmx } from './start';
export type { Htmx } from './api';
export type { HtmxConfig } from './config';
export type { AjaxContext, Extension, RequestConfig, ResponseInfo } from './types';
