// Writes the attributes' descriptions for VS Code and for JetBrains' editors into dist/, or into the
// folder that is given.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { rolldown } from 'rolldown';

const pathOf = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const { output } = await (await rolldown({ input: pathOf('src/dev/attributes.ts') })).generate();
const { ATTRIBUTES } = await import(`data:text/javascript,${encodeURIComponent(output[0].code)}`);
const { name, version } = JSON.parse(readFileSync(pathOf('package.json'), 'utf8'));

/** Each attribute, and its common forms: with an argument, or else with a modifier. */
const forms = Object.entries(ATTRIBUTES).flatMap(([name, attribute]) => {
  const { arguments: parts = [], modifiers = [], values } = attribute;
  const dotted = modifiers.map((modifier) => `\`.${modifier}\``).join(', ');
  const description = attribute.description + (dotted && `\n\nModifiers: ${dotted}`);
  const endings = [
    ...parts.map((part) => `:${part}`),
    ...(/^c-(on|bind)$/.test(name) ? [] : modifiers.map((modifier) => `.${modifier}`)),
  ];
  return ['', ...endings].map((ending) => ({ name: name + ending, description, values }));
});

const customData = {
  version: 1.1,
  globalAttributes: forms.map(({ name, description, values }) => ({
    name,
    description: { kind: 'markdown', value: description },
    // The set "v" marks an attribute that takes no value.
    ...(values?.length === 0 ? { valueSet: 'v' } : { values: values?.map((name) => ({ name })) }),
  })),
};

/** So that the editor also knows the arguments and modifiers that it does not offer. */
const patterns = Object.entries(ATTRIBUTES)
  .filter(([, attribute]) => attribute.arguments || attribute.modifiers)
  .map(([name, { description }]) => ({
    name: `${name} with an argument or a modifier`,
    description,
    pattern: { regex: `${name}[:.].+` },
  }));

const webTypes = {
  $schema: 'https://raw.githubusercontent.com/JetBrains/web-types/master/schema/web-types.json',
  name,
  version,
  'description-markup': 'markdown',
  contributions: {
    html: {
      attributes: [
        ...forms.map(({ name, description, values }) => ({
          name,
          description,
          value: values?.length === 0 ? { kind: 'no-value' } : undefined,
        })),
        ...patterns,
      ],
    },
  },
};

const folder = process.argv[2] ?? pathOf('dist');
const write = (file, data) =>
  writeFileSync(join(folder, file), `${JSON.stringify(data, null, 2)}\n`);
mkdirSync(folder, { recursive: true });
write('blockframe.html-data.json', customData);
write('web-types.json', webTypes);
