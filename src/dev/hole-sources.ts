/** What is written in each hole of a template, if the template stands in this source text. */
export function holeSources({ raw }: TemplateStringsArray, source: string): string[] | undefined {
  if (!raw || raw.length < 2) return undefined;
  const text = source.replace(/\r\n?/g, '\n');
  const opening = `\`${raw[0]}\${`;
  let start = text.indexOf(opening);
  if (start < 0) return undefined;
  start += opening.length;
  const holes: string[] = [];
  for (let index = 1; index < raw.length; index++) {
    const between = `}${raw[index]}${index < raw.length - 1 ? '${' : '`'}`;
    const end = text.indexOf(between, start);
    if (end < 0) return undefined;
    holes.push(text.slice(start, end).trim());
    start = end + between.length;
  }
  return holes;
}
