// Writes components and their kin as strings.
import { currentOwner, runWithOwner } from '../core/owner';
import type { Stringify, Writer } from '../vdom/string';
import { boundaryPart, type Boundary } from './boundary';
import { componentPart, type ComponentValue } from './component';
import { portalPart } from './portal';
import { Props } from './props';
import { ComponentOwner } from './set-up';
import { transitionPart, type TransitionValue } from './transition';

function componentToString(
  { source, input }: ComponentValue,
  namespace: string,
  write: Stringify,
): string {
  const owner = new ComponentOwner(undefined, currentOwner());
  const view = owner.setUp(source, new Props(input).proxy);
  try {
    return runWithOwner(owner, () => write(view, namespace));
  } finally {
    owner.end();
  }
}

function boundaryToString(
  { source: fallback, input: view }: Boundary,
  namespace: string,
  write: Stringify,
): string {
  try {
    return write(view, namespace);
  } catch (error) {
    return write(
      fallback(error, () => {}),
      namespace,
    );
  }
}

export const componentWriters = (): Writer[] => [
  [componentPart, componentToString],
  [boundaryPart, boundaryToString],
  [portalPart, () => ''],
  [transitionPart, ({ input }: TransitionValue, namespace, write) => write(input, namespace)],
];
