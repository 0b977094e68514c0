// The entry for a script tag.
import { startHtmx } from './start';

startHtmx();
