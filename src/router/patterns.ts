// Matches a path against the patterns of a route and its parents.
//
// The patterns are joined into one regular expression, so that a parent gives back a segment that
// its child needs. It is tried on the decoded segments, each with a slash before it: `team/:team`
// and `member/:id` become, in short, `^(/team/([^/]+))/member/([^/]+)$`.
import type { Dictionary } from '../core/values';
import { trimSlash } from '../navigation/locations';
import { segmentsOf } from './paths';

/** Stands in for an encoded `/` during a match, since that does not divide a segment. */
const INNER_SLASH = '\uffff';

const PARAMETER = /(\/?)(?<!\(\?):([^/]+)/g;

/** What one of the patterns matched. */
export interface Matched {
  /** Its named segments, and those of the patterns before it. */
  params: Dictionary<string>;
  /** The path up to the end of its part. */
  text: string;
}

export type Matcher = (path: string) => Matched[] | undefined;

/** The pattern without its parameters' names, so `book/:id` and `book/:isbn` have the same one. */
export function shapeOf(pattern: string): string {
  if (typeof pattern !== 'string') throw new TypeError('A route pattern must be a string.');
  return trimSlash(pattern).replace(PARAMETER, (part, slash) =>
    part.endsWith('?') ? `${slash}:?` : `${slash}:`,
  );
}

/** The expression for a pattern and the slash before it. Its parameters are added to `names`. */
function sourceOf(pattern: string, names: string[]): string {
  const text = trimSlash(pattern);
  const startsWithOptional = /^:[^/]+\?(\/|$)/.test(text);
  const source = (startsWithOptional ? `/${text}` : text).replace(
    PARAMETER,
    (_part, slash: string, name: string) => {
      const group = `${slash}(?<part${names.push(name.replace(/\?$/, '')) - 1}>[^/]+)`;
      return name.endsWith('?') ? `(?:${group})?` : group;
    },
  );
  // Compiled alone first, or the added brackets would make `a)(b` valid.
  new RegExp(source);
  // At the end there is no slash, which lets `.*` match an empty rest.
  return !text || startsWithOptional ? `(?:${source})` : `(?:/|$)(?:${source})`;
}

/** @param patterns Those of a route's parents, outermost first, and then its own. */
export function compile(patterns: string[]): Matcher {
  const names: string[] = [];
  const nameCounts: number[] = [];
  const source = patterns.reduce((before, pattern, depth) => {
    const own = sourceOf(pattern, names);
    nameCounts.push(names.length);
    return depth ? `(?<text${depth - 1}>${before})${own}` : own;
  }, '');
  const expression = new RegExp(`^${source}$`, 's');

  return (path) => {
    const segments = segmentsOf(path).map((segment) => `/${segment.replaceAll('/', INNER_SLASH)}`);
    const found = expression.exec(segments.join(''));
    if (!found) return;
    return nameCounts.map((count, depth) => {
      const params: Dictionary<string> = {};
      names.slice(0, count).forEach((name, index) => {
        const part = found.groups![`part${index}`];
        if (part) params[name] = part.replaceAll(INNER_SLASH, '/');
      });
      return { params, text: found.groups?.[`text${depth}`] ?? found[0] };
    });
  };
}
