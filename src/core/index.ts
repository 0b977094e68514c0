export { configure } from './config';
export type { Configuration, ErrorContext } from './config';
