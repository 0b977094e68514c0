// `mix-confirm`: asks the user, by the browser's dialog or by the page's own.
import { emitterOf } from '../elements';
import { questionOf, type Caller } from './callers';

/**
 * Tells whether the request may go now.
 * @param sendLater Called, once at most, if the page takes the question over and later agrees.
 */
export function isConfirmed(caller: Caller, sendLater: () => Promise<void>): boolean {
  const question = questionOf(caller);
  if (question === null) return true;
  let isAnswered = false;
  const proceed = async (): Promise<void> => {
    if (isAnswered) return;
    isAnswered = true;
    await sendLater();
  };
  if (!emitterOf(caller.element)('mix:confirm', { question, proceed }) || isAnswered) return false;
  isAnswered = true;
  return confirm(question);
}
