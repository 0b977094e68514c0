// The properties that the minified build gives short names. Terser renames every property of such a
// name, so none may be one that a user, the browser or another copy of the library reads or writes.
// test/package/internal-names.test.js checks that. A name that is missing here only costs bytes.

const OURS = `
  address afterDraw afterHandler app attach attachment begin binder bindings boost callWith callback
  check compiler compute contentOf context create definition delay delegates depth detach direct
  draw drawInside drawOver emit emitters end evaluate failure faults finish flags gate handle
  hasFailed hear holder holders holds hole host inner instructions isAttached isCutShort isDisposable
  isDocument isDrawn isExtended isHTML isIsland isLate isNew isOnlyInstructions isOver isPlain
  isPreserved isQueued isReadOnly isSet isShared isSingle isStill isWaiting isWhole items keyOf kind
  lane lastId leave life locate main make misses move moveTo names namespace node occupy order
  original outer parts path pending place pointer recognise refresh refuses regions release renders
  rerun rest saved scope sent settle showsData siblings siblingsOf slots steps stops summary
  trackKey typist undo unlocks unpair unsettle untie unwrap users vacate variable visit waiting
  wasConnected wrap`;

const ALIEN_SIGNALS = `
  checkDirty dep deps depsTail nextDep nextSub prev prevDep prevSub propagate shallowPropagate sub
  subs subsTail unlink unwatched`;

const IDIOMORPH = `
  activeElementAndParents afterNodeAdded afterNodeMorphed afterNodeRemoved beforeAttributeUpdated
  beforeNodeAdded beforeNodeMorphed beforeNodeRemoved callbacks idMap morphStyle normalizeElement
  normalizeParent originalNode pantry persistentIds realParentNode templateElement`;

export const INTERNAL_NAMES = [OURS, ALIEN_SIGNALS, IDIOMORPH].join('').trim().split(/\s+/);
