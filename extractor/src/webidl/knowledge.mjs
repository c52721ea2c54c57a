// What WebIDL does not say. Whatever is not named here gets the conservative default: a getter reads
// the environment, and anything else is output during which any listener may run.

const words = (text) => new Set(text.trim().split(/\s+/));

/** Qualifies each list of members with the interface or mixin that declares them. */
const members = (lists) =>
  new Set(Object.entries(lists).flatMap(([owner, names]) => [...words(names)].map((name) => `${owner}.${name}`)));

/** A family gets a table if one of these defines a part of it. The objects of other families are unknown code's. */
export const SPECIFICATIONS = words(`
  FileAPI IndexedDB SVG clipboard-apis css-font-loading cssom cssom-view dom fetch gamepad geolocation geometry html
  intersection-observer notifications pointerevents requestidlecallback resize-observer screen-orientation
  selection-api touch-events uievents web-animations webaudio webgl1 webgl2 websockets xhr`);

/** The interfaces that other tables model. The global object stands for every global scope. */
export const MODELLED_ELSEWHERE = words(`
  Crypto DOMException EventTarget Performance TextDecoder TextEncoder URL URLSearchParams Window WorkerGlobalScope
  WorkletGlobalScope`);

export const GLOBALS_MODELLED_ELSEWHERE = words(`
  alert atob btoa clearInterval clearTimeout crypto performance print queueMicrotask self setInterval setTimeout
  structuredClone window`);

/** Unrelated interfaces that are made one family, since one call may give any of them. */
export const JOINED = {
  RenderingContext: words(`
    CanvasRenderingContext2D GPUCanvasContext ImageBitmapRenderingContext OffscreenCanvasRenderingContext2D
    WebGL2RenderingContext WebGLRenderingContext`),
};

/** The methods that only look. */
export const READERS = members({
  Blob: "arrayBuffer bytes slice text",
  CSSStyleDeclaration: "getPropertyPriority getPropertyValue item",
  CanvasImageData: "createImageData getImageData",
  CanvasText: "measureText",
  CanvasDrawPath: "isPointInPath isPointInStroke",
  CanvasPathDrawingStyles: "getLineDash",
  CanvasTransform: "getTransform",
  CharacterData: "substringData",
  DOMRectList: "item",
  DOMRectReadOnly: "toJSON",
  DOMTokenList: "contains item supports",
  DataTransfer: "getData",
  Document: `createComment createDocumentFragment createRange createTextNode elementFromPoint elementsFromPoint
    getElementsByClassName getElementsByName getElementsByTagName getElementsByTagNameNS getSelection hasFocus`,
  Element: `checkVisibility closest getAttribute getAttributeNS getAttributeNames getAttributeNode getAttributeNodeNS
    getBoundingClientRect getClientRects getElementsByClassName getElementsByTagName getElementsByTagNameNS hasAttribute
    hasAttributeNS hasAttributes hasPointerCapture matches webkitMatchesSelector`,
  Event: "composedPath",
  FileList: "item",
  FormData: "get getAll has",
  HTMLCanvasElement: "toDataURL",
  HTMLCollection: "item namedItem",
  HTMLFormControlsCollection: "namedItem",
  HTMLMediaElement: "canPlayType",
  HTMLSelectElement: "item namedItem",
  Headers: "get getSetCookie has",
  KeyboardEvent: "getModifierState",
  MouseEvent: "getModifierState",
  NamedNodeMap: "getNamedItem getNamedItemNS item",
  Navigator: "getGamepads",
  Node: `compareDocumentPosition contains getRootNode hasChildNodes isDefaultNamespace isEqualNode isSameNode
    lookupNamespaceURI lookupPrefix`,
  NodeList: "item",
  NonElementParentNode: "getElementById",
  ParentNode: "querySelector querySelectorAll",
  Range: "getBoundingClientRect getClientRects",
  SVGSVGElement: "getElementById",
  Selection: "containsNode getRangeAt",
  Storage: "getItem key",
  TouchList: "item",
  Window: "getComputedStyle getSelection matchMedia",
  XMLHttpRequest: "getAllResponseHeaders getResponseHeader",
  XMLSerializer: "serializeToString",
});

/** The constructors that only make an object. */
export const MAKERS = words(`
  AbortController Blob DOMMatrix DOMParser DOMPoint DOMRect FileReader Headers Image Path2D XMLHttpRequest XMLSerializer`);

/** The families, and the methods, whose writes dispatch no event and run no custom element. */
export const QUIET = new Set([
  ...words("DOMMatrixReadOnly Event FormData Headers Path2D RenderingContext Storage"),
  ...members({ AnimationFrameProvider: "cancelAnimationFrame requestAnimationFrame" }),
]);

/** The callbacks that only a later job calls. */
export const DEFERRED = words(`
  BlobCallback FrameRequestCallback IdleRequestCallback IntersectionObserverCallback MutationCallback PositionCallback
  PositionErrorCallback ResizeObserverCallback`);

/** The types, members of dictionaries and first arguments whose objects are copied, and neither changed nor kept. */
export const COPIED = new Set([
  ...words("BlobPart BodyInit Float32List Int32List Uint32List XMLHttpRequestBodyInit"),
  ...members({
    BroadcastChannel: "postMessage",
    History: "pushState replaceState",
    IDBObjectStore: "add delete get put",
    MessagePort: "postMessage",
    RequestInit: "window",
    Window: "postMessage",
    Worker: "postMessage",
  }),
]);

/** Results that are narrower than their declared type, in the notation of the tables. */
export const RESULTS = {
  "Body.json": "promise",
  "FocusEvent.relatedTarget": "null|%Node%|%Hyperlink%",
  "MouseEvent.relatedTarget": "null|%Node%|%Hyperlink%",
  "Touch.target": "%Node%|%Hyperlink%",
};

/** The globals that WebIDL gives only to a page, and that some release of Node has too. */
export const ALSO_IN_NODE = words("Navigator Storage localStorage navigator sessionStorage");
