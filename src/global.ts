// The entry of the UMD build.
import { AppBlock, mix_convert, mix_fetch_data, mixhtml, mixonurl, s, start } from './api';
import { startFromScriptTag } from './script-tag';

export * from './api';

startFromScriptTag(start, { AppBlock, s, mixhtml, mixonurl, mix_fetch_data, mix_convert });
