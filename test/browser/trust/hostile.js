/** Text that is markup, code or a special name somewhere. Each one that runs sets `window.ran`. */
export const HOSTILE = [
  '<img src=x onerror="ran=1">',
  '<script>ran=1</script>',
  '"><svg onload=ran=1>',
  "' autofocus onfocus='ran=1",
  '</textarea></title></style></select><img src=x onerror=ran=1>',
  '<!--<script>',
  '--><b>]]>',
  '&lt;b&gt; &amp;amp; &#60 &copy',
  '{secret} {data.secret|asHTML} {{secret}} ${secret}',
  '<p c-app c-effect="ran=1" mix-get="/ran" mix-trigger="load">',
  '<template mix-redirect="/ran"></template>',
  '<!--blockframe-hole1--> \ufdd0',
  "$& $1 $` $'",
  'red; position: fixed',
  'red} body {display: none',
  '\\"; ran=1 /*',
  '\nfirst line\n\tsecond\u2028third',
  '../..//other.invalid/?a=1&b=%zz#c',
  '\u202eтекст 漢字 😀',
  '__proto__',
  'constructor',
];

/** Addresses that a browser would run. */
export const SCRIPT_URLS = [
  'javascript:ran=1',
  ' JaVaScRiPt:ran=1',
  '\u0001\u001fjavascript:ran=1',
  'java\tscr\nipt\r:ran=1',
  'javascript://host/%0Aran=1',
  'javascript:void(0);ran=1',
];
