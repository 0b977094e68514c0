// Fills the table through which the library calls the checks.
import { checks, type Checks } from '../core/checks';
import type { MixRequestDetail } from '../hypermedia/events';
import type { Position } from '../hypermedia/reply/swaps';
import type { Caller } from '../hypermedia/request/callers';
import type { Mounted } from '../vdom/mounted';
import { adviseOnTarget, checkMorph } from './callers';
import { checkCompiled } from './islands';
import { checkSwap, noteAddress } from './lost-state';
import { checkTemplate } from './markup';
import { checkMadeName, checkUnknownFilter, checkUnknownName } from './names';
import { drawings, noteTop, noteViewEnd, noteViewStart, runningView } from './positions';
import * as router from './router';
import { watchRoot } from './scan';
import { checkChange, checkEffect, noteCopy, noteRead, noteShownCopies } from './state';
import { noteSwapPosition, traceEvents, traceNavigation, traceRequest } from './trace';
import { adviseOnError, checkAttribute, checkListAround, checkListener } from './values';
import { watchVisits } from './visits';

let isListening = false;

/** Waits until something happens in a page, since importing must not need a DOM. */
function listenToPage(): void {
  if (isListening) return;
  isListening = true;
  noteAddress();
  traceEvents();
  watchVisits();
}

export function installChecks(): void {
  const all: Checks = {
    reported(error, source, element) {
      if (!(error instanceof Error)) return;
      adviseOnTarget(error, element);
      if (source !== 'view') adviseOnError(error, element);
    },
    failed: (error, m?: Mounted) => error instanceof Error && adviseOnError(error, undefined, m),

    template: checkTemplate,
    attribute: checkAttribute,
    listener: checkListener,

    viewStarts(m: Mounted, view, item) {
      if (!drawings.has(m)) checkListAround(m);
      noteViewStart(m, view, item);
    },
    viewEnds(m: Mounted, result) {
      if (runningView()) noteShownCopies(m, result);
      noteViewEnd(m, result);
    },
    effectMade: checkEffect,
    keyRead: noteRead,
    propRead: noteCopy,
    keyChanged: checkChange,

    templateShown: noteTop,
    rootStarted(root) {
      listenToPage();
      watchRoot(root);
    },
    directives: checkCompiled,
    unknownName: checkUnknownName,
    nameMade: checkMadeName,
    unknownFilter: checkUnknownFilter,

    request(caller: Caller, type, request: MixRequestDetail) {
      listenToPage();
      noteAddress();
      traceRequest(caller, type, request);
    },
    swap(target, position: Position, content, submitted) {
      listenToPage();
      noteSwapPosition(position);
      checkSwap(target, position, content, submitted);
    },
    morph: checkMorph,

    routeDefined: router.checkRoute,
    navigation: traceNavigation,
    navigateOptions: router.checkNavigateOptions,
    noRoute: router.warnOfNoRoute,
    addressChanged: router.checkAddress,
    guardAnswered: router.checkGuardAnswer,
    levelsShown: router.checkOutlets,
  };
  Object.assign(checks, all);
}
