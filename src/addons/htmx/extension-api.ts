// What an extension's `init` gets, under the names that published extensions call.
import { has, holderOf, inherited, nearest, own } from './attributes';
import { headersFor } from './describing';
import { fire, fireError } from './events';
import { withExtensions } from './extensions';
import { gatherFields } from './fields';
import { readCache } from './history';
import { swapOutOfBand } from './out-of-band';
import { filterValues } from './parameters';
import { parseReply } from './parsing';
import { extraValues } from './scripts';
import { select, targetOf } from './selectors';
import { runTasks, startSettling } from './settling';
import { stateOf } from './state';
import { swap } from './swap';
import { swapSpecOf } from './swap-syntax';
import { triggersOf } from './trigger-syntax';
import { bindTrigger, wouldNavigate, type Handler } from './triggers';
import type { TriggerSpec } from './types';

export const extensionApi = {
  addTriggerHandler: (element: Element, spec: TriggerSpec, _state: unknown, handler: Handler) =>
    bindTrigger(element, spec, handler),
  bodyContains: (node: Node) => node.isConnected,
  canAccessLocalStorage: () => !!readCache(),
  filterValues,
  findThisElement: holderOf,
  getAttributeValue: own,
  getClosestAttributeValue: inherited,
  getClosestMatch: nearest,
  getExpressionVars: extraValues,
  getHeaders: headersFor,
  getInputValues: gatherFields,
  getInternalData: stateOf,
  getSwapSpecification: swapSpecOf,
  getTarget: targetOf,
  getTriggerSpecs: triggersOf,
  hasAttribute: has,
  makeFragment: parseReply,
  makeSettleInfo: startSettling,
  mergeObjects: (first: object, second: object) => ({ ...first, ...second }),
  oobSwap: swapOutOfBand,
  querySelectorExt: (from: Node | string, selector: string) =>
    typeof from === 'string' ? select(document.body, from) : select(from, selector),
  settleImmediately: runTasks,
  shouldCancel: wouldNavigate,
  swap,
  triggerErrorEvent: fireError,
  triggerEvent: fire,
  withExtensions,
};
