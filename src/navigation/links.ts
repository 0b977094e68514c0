// Which links the router follows itself, so that boosting leaves them to it.
import { shared } from '../core/page';

type LinkTest = (link: Element) => boolean;

const routedLinks = (): { test?: LinkTest } => shared('routedLinks', () => ({}));

export function setRoutedLinkTest(test: LinkTest): void {
  routedLinks().test = test;
}

/** Whether a router on real paths takes a plain click on this link. */
export const isRoutedLink = (link: Element): boolean => !!routedLinks().test?.(link);
