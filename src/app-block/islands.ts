import { islandApps } from '../templates/island-apps';
import { runtimeOf } from '../templates/runtime';
import { AppBlock, IS_ISLAND, type AppConfig } from './app-block';

/** Makes the islands that start from now on AppBlocks, with requests, `utils`, `events` and `directives`. */
export function useAppBlockForIslands(): void {
  islandApps.create = (el, options) =>
    runtimeOf(new AppBlock({ ...options, el, [IS_ISLAND]: true } as AppConfig))!;
}
