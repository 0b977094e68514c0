// The entry of the development build, for a script tag.
import { startFromScriptTag } from '../script-tag';
import { AppBlock, mix_convert, mix_fetch_data, mixhtml, mixonurl, s, start } from './api';
import { installChecks } from './install';

export * from './api';

installChecks();
startFromScriptTag(start, { AppBlock, s, mixhtml, mixonurl, mix_fetch_data, mix_convert });
