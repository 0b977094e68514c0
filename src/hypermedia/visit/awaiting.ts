// While Back or Forward fetches its page, the address is ahead of what the user sees and works in.
import { currentEntry, type Entry } from '../../navigation/history';
import { pendingSteps } from '../reply/pushed-swaps';
import { shownPage } from './page';
import { pageIdOf } from './saved-pages';

let leftAddress: string | undefined;

/** The address of what is shown, if that is not the content of the current entry. */
export function addressLeftBehind(): string | undefined {
  const isAwaiting =
    leftAddress && (pendingSteps().length > 0 || pageIdOf(currentEntry()) !== shownPage().id);
  return isAwaiting ? leftAddress : undefined;
}

/** Call it when Back or Forward has left an entry, before any step becomes pending. */
export function noteLeaving(from: Entry): void {
  if (!pendingSteps().length && pageIdOf(from) === shownPage().id) leftAddress = from.href;
}
