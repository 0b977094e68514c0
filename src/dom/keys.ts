// Key names in modifiers. They are compared in lower case and without hyphens.

/** What people write, and the `KeyboardEvent.key` that they mean. */
const ALIASES: Record<string, string> = {
  esc: 'escape',
  return: 'enter',
  del: 'delete',
  ins: 'insert',
  up: 'arrowup',
  down: 'arrowdown',
  left: 'arrowleft',
  right: 'arrowright',
  pgup: 'pageup',
  pgdn: 'pagedown',
  spacebar: 'space',
  ' ': 'space',
  period: '.',
  comma: ',',
  minus: '-',
  dash: '-',
  plus: '+',
  equal: '=',
  equals: '=',
  slash: '/',
  backslash: '\\',
  underscore: '_',
};

/** The named values of "UI Events KeyboardEvent key Values". Families are matched by their prefix. */
const NAMED_KEY =
  /^(space|enter|tab|escape|backspace|delete|insert|home|end|page(up|down)|arrow(up|down|left|right)|(f|soft|colorf)\d.*|(caps|num|scroll|fn|symbol)lock|altgraph|fn|hyper|symbol|clear|copy|cut|paste|redo|undo|(cr|ex)sel|eraseeof|accept|again|attn|cancel|contextmenu|execute|find|help|pause|play|props|select|eject|logoff|print(screen)?|hibernate|standby|wakeup|alphanumeric|codeinput|compose|(non)?convert|dead|modechange|process|.*(candidates?|mode)|eisu|hankaku|romaji|close|new|open|save|spellcheck|key1[12]|unidentified|call|endcall|go(back|home)|exit|info|settings|subtitle|(audio|media|browser|launch|zoom|brightness|power|group|hiragana|katakana|zenkaku|mail|channel|microphone|speech|camera|guide|navigate|tv|avr|stb|pinp).*)$/;

/** Gives a key's name in the one form that is compared, from a modifier or from an event. */
export function normalizeKey(name: string): string {
  const plain = name.toLowerCase().replace(/(?<=.)-(?=.)/g, '');
  return Object.hasOwn(ALIASES, plain) ? ALIASES[plain] : plain;
}

/** Whether a normalized name is one character or a key that browsers report. */
export const isKeyName = (key: string): boolean => /^.\p{M}*$/u.test(key) || NAMED_KEY.test(key);
