// The entry of the development build, as a module.
import * as Framework from './api';
import { installChecks } from './install';

export * from './api';
export default Framework;

installChecks();
