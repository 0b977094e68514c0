export * from '../api';
export { inspect } from './inspect';
export type { InspectedBinding, InspectedCaller, Inspection } from './inspect';
