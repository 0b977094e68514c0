export { startIslands } from './behaviour';
