import * as Framework from './api';

export * from './api';
export default Framework;
