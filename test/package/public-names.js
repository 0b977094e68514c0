const words = (text) => text.trim().split(/\s+/).sort();

/** Every value that the package exports. A name here is a promise: add to it, never take away. */
export const VALUES = words(`
  configure start startIslands startHypermedia
  reactive toRaw computed effect watch nextTick resource selector
  Stream Observable BehaviorSubject FormControl
  html svg each unsafeHTML markup m textNode
  render component onMount onCleanup createContext provide inject
  boundary portal transition bind defineElement
  mount unmount update hydrate renderElement renderToString
  setDetectionStrategy detectChanges isDetectorAttached detachDetector wrapWithChangeDetector
  CHANGE_STRATEGY_AUTOMATIC CHANGE_STRATEGY_MANUAL CHANGE_DETECTOR_ATTACHED CHANGE_DETECTOR_DETACHED
  DETACHED_SET_TIMEOUT DETACHED_SET_INTERVAL
  s setState getState version resolveAll
  slRequest slRequestWithBody slGet slPost slPut slPatch slDelete
  AppBlock defineApp appOf defineDirective defineMagic defineFilter defineStore persist
  send visit swap mixhtml mixonurl mix_fetch_data mix_convert
  openRequest parseFragment parsePage placeNodes trackHistory
  allStores arrangeNodes compileScript defineSyntax keepAttributes morphElement namesAt
  observeElements onDisconnect onMorph ownNode parseHTML printWarning provideNames untracked
  writeAttribute
  addRoute removeRoute route getRoute getRouteSegments getRouteParams getRouteQuery getPathParams
  configureRouter navigate setRouteQuery href isNavigating reloadRoute redirect getWantedPath
  outlet onBeforeLeave
  Block value fields memo reduce option createFieldReducer
  wrapHandler createHandler memoHandler onCreateHandler composeHandlers
  extend copy inherit withHandler updateArray isBlock isHandler isFieldReducer
  createBlock loadHtml
`);

/** The types that programs written for logic-block and Rallie import. */
export const COMPATIBLE_TYPES = words(`
  BlockFactory BlockInstance BlockInstanceOptions BlockHandler HandlerFunction UpdateFunction
  RecursivePartial BlockInstanceUpdatedFields FieldReducerInstance HandlerFunctionResult
  HandlerInstance
  CreatedBlock ConnectedBlock BlockDeclare Env Context ConfType Watcher
  BlockType BaseBlock ContextType MiddlewareFnType NextFnType AssetsConfigType ScriptType LinkType
`);
