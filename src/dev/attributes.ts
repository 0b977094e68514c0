// Every `c-*` and `mix-*` attribute. The checks and the editors' data both come from this list.
// scripts/editor-data.mjs loads this file alone, so it imports nothing.

export interface Attribute {
  /** Markdown. */
  description: string;
  /** Values for an editor to offer. With none in the list, the attribute stands bare. */
  values?: string[];
  /** Common parts after a colon, for an editor to offer. */
  arguments?: string[];
  /** All the words that may follow a dot, but for times and the names of keys. */
  modifiers?: string[];
}

const words = (text: string): string[] => text.split(' ');
const bare = (description: string): Attribute => ({ description, values: [] });

export const EVENT_MODIFIERS = words(
  'prevent stop once self outside window document capture passive debounce throttle ctrl shift alt meta camel dot',
);

export const COMMON_EVENTS = words(
  'click dblclick submit input change focus blur focusin focusout keydown keyup mouseenter mouseleave pointerdown pointerup scroll toggle visible',
);

// prettier-ignore
export const ATTRIBUTES: Record<string, Attribute> = {
  'c-app': { description: 'Makes the element an island. The value is its data, as in `{ open: false }`, or a name from `defineApp`.' },
  'c-bind': {
    description: '`c-bind:name` sets that attribute to the expression. Alone, it binds each key of an object. `.prop` sets a property.',
    arguments: words('class style href src id value title disabled checked hidden aria-expanded aria-label'),
    modifiers: ['prop'],
  },
  'c-cloak': bare('Is removed after the first render. Pair it with `[c-cloak] { display: none }`.'),
  'c-define': { description: 'On a `<template>`: makes a component with this tag name, such as `star-rating`.' },
  'c-effect': { description: 'Runs statements now, and again after a change to what they read.' },
  'c-else': bare('Keeps the element when no `c-if` or `c-else-if` just before it holds.'),
  'c-else-if': { description: 'Follows a `c-if`. Keeps the element if no branch before it holds and the expression is truthy.' },
  'c-for': { description: 'Repeats the element: `item in list`, `(item, index) in list` or `n in 3`.' },
  'c-html': { description: 'Sets raw HTML from the expression. Never give it what users wrote.' },
  'c-if': { description: 'Keeps the element while the expression is truthy.' },
  'c-ifnot': { description: 'Keeps the element while the expression is falsy.' },
  'c-init': { description: 'Runs statements once, when the element is in the page.' },
  'c-key': { description: 'Names a row of `c-for`, so that its element moves with it.' },
  'c-model': {
    description: "Binds a field, or a component's `value`, to a path in the data, both ways.",
    modifiers: words('lazy trim number boolean debounce throttle'),
  },
  'c-on': {
    description: '`c-on:event` runs statements for that event, which is `$event`. Modifiers and keys follow dots, as in `c-on:keydown.enter.prevent`.',
    arguments: COMMON_EVENTS,
    modifiers: EVENT_MODIFIERS,
  },
  'c-pre': bare('Nothing inside the element is interpreted.'),
  'c-preserve': bare('Renders and morphs leave the element alone. With an `id`, a visit carries it over alive.'),
  'c-props': { description: 'Beside `c-define`: the props and their defaults, as in `{ value: 0, max: 5 }`.' },
  'c-ref': { description: 'Makes the element `$refs.name`.' },
  'c-show': { description: 'Hides the element with `display: none` while the expression is falsy.', modifiers: ['important'] },
  'c-teleport': { description: "On a `<template>`: renders its content in the selector's element, with the names that hold here." },
  'c-text': { description: "Sets the element's text to the expression." },
  'c-transition': {
    description: 'Animates `c-show`, `c-if` and `c-for`. Bare, it fades. A value such as `pop` sets classes such as `pop-enter-from`.',
    arguments: words('enter enter-start enter-end leave leave-start leave-end'),
    modifiers: words('collapse duration'),
  },
  'c-trap': { description: 'While the expression is truthy, keeps the focus inside and makes the rest of the page inert.' },

  'mix-after': { description: 'Puts the reply after the target. On an instruction, the value may be the target.' },
  'mix-await': { description: 'Disables the button and gives it this caption while the request is pending.' },
  'mix-before': { description: 'Puts the reply before the target. On an instruction, the value may be the target.' },
  'mix-blur': bare('Sends the request when the element loses the focus.'),
  'mix-boost': { description: 'Sends the links and forms inside without a page load. `all` allows scripts that have no `mix-once` or `mix-rerun`.', values: words('true false all') },
  'mix-bottom': { description: "Puts the reply after the target's last child. On an instruction, the value may be the target." },
  'mix-check': { description: 'On a field: a regular expression. If the value does not match, the field gets the class `mix-error` and nothing is sent.' },
  'mix-confirm': { description: 'Asks this question before the request is sent.' },
  'mix-data': { description: 'The selector of the form, field or group of fields to send.' },
  'mix-default': { description: "Beside `mix-await`: the button's caption after the request." },
  'mix-delete': { description: 'Sends a DELETE request to this URL.' },
  'mix-disable': { description: 'The selector of the controls to disable while the request is pending. Empty, it means `this`.' },
  'mix-dispatch': { description: "On a `<template>` in a reply: fires this event after the swaps, with the template's text as `detail`." },
  'mix-error-target': { description: 'The selector of the element that gets a reply from 400 up, but for a 422. It holds for the callers inside too.' },
  'mix-fade-out': bare('Fades the element out over two seconds.'),
  'mix-focus': bare('Sends the request when the element gains the focus.'),
  'mix-from': { description: 'The selector of the elements on which the triggers are heard.' },
  'mix-function': { description: "On a `<template>` in a reply: calls this global function with the template's HTML." },
  'mix-get': { description: 'Sends a GET request to this URL.' },
  'mix-headers': { description: 'More request headers, as a JSON object. Those of ancestors apply too.' },
  'mix-hide': { description: 'Beside `mix-on-url`: the selector of the elements to hide when this page shows.' },
  'mix-json': bare('Sends the values as a JSON body.'),
  'mix-morph': { description: 'Changes the target to equal the reply, and keeps its elements, the focus and typed text. With `mix-update`, it morphs the children.' },
  'mix-on-url': { description: 'Marks the element as the page for this URL, which a caller then shows without a request.' },
  'mix-once': bare('On a script: under visits, it runs the first time that it is seen.'),
  'mix-patch': { description: 'Sends a PATCH request to this URL.' },
  'mix-post': { description: 'Sends a POST request to this URL.' },
  'mix-prefetch': { description: 'On a link or around links: fetches a page when the pointer rests on its link.', values: words('true false') },
  'mix-push-url': { description: "Adds a history entry, for the request's URL or for this one.", values: words('true false') },
  'mix-put': { description: 'Sends a PUT request to this URL.' },
  'mix-redirect': { description: 'On a `<template>` in a reply: goes to this URL.' },
  'mix-replace': { description: 'Puts the reply in place of the target. On an instruction, the value may be the target.' },
  'mix-replace-url': { description: 'Like `mix-push-url`, but changes the current history entry.', values: words('true false') },
  'mix-rerun': bare('On a script: it runs with each visit.'),
  'mix-scripts': bare("Runs the scripts in this caller's replies."),
  'mix-scroll': { description: 'After the swap, scrolls the target, or brings it into view.', values: words('top bottom show') },
  'mix-select': { description: 'Uses only the elements of the reply that match this selector.' },
  'mix-send': bare('Inside `mix-socket`: sends the values over the socket, as a JSON object.'),
  'mix-show': { description: 'Beside `mix-on-url`: the selector of the elements to show with this page.' },
  'mix-socket': { description: 'Holds a WebSocket to this URL, and applies each message as a reply.' },
  'mix-stream': { description: 'Listens to server-sent events from this URL, and applies each as a reply.' },
  'mix-stream-hidden': bare('Keeps the stream open while its tab is hidden.'),
  'mix-sync': { description: 'A selector, then `drop`, `replace` or `queue`. Callers that name one element take turns.' },
  'mix-target': { description: 'The selector of the element that gets the reply. It may be `this`, or start with `closest`, `find`, `next` or `previous`.', values: words('this closest find next previous') },
  'mix-title': { description: "Beside `mix-on-url`: the document's title for this page." },
  'mix-top': { description: "Puts the reply before the target's first child. On an instruction, the value may be the target." },
  'mix-track': bare('In the head: if the elements with this attribute differ between two pages, the browser loads the new one.'),
  'mix-transition': bare('Makes the change inside a view transition.'),
  'mix-trigger': { description: 'The events that send the request, with modifiers, as in `input.debounce.300`. Also `load`, `visible` and `every.2s`.', values: [...COMMON_EVENTS, 'load', 'every.2s'] },
  'mix-ttl': { description: 'Removes the element after this time, as in `2000` or `2s`.' },
  'mix-update': { description: "Puts the reply in place of the target's children, which is the default. On an instruction, the value may be the target." },
  'mix-vals': { description: 'More values to send, as a JSON object. Those of ancestors apply too.' },
  'mix-wait': { description: 'The selector of an element that loses the class `mix-hidden` while the request is pending.' },
};
