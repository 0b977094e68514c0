import Framework, { AppBlock, inspect, type Inspection } from 'blockframe';
import { inspect as byPath } from 'blockframe/dist/framework.dev.mjs';

const found: Inspection = inspect(document.body);
export const method: string | undefined = found.caller?.method;
export const same: typeof inspect = byPath;
export const app: AppBlock = new Framework.AppBlock({ el: document.body });
// @ts-expect-error It takes an element.
inspect('#cart');
