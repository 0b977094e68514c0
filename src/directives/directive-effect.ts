// An effect on an element. It follows reactive state as any effect does. Plain data and loop
// variables announce no change, so after each render it also compares the paths that it evaluated.
import { runCleanups, runWithOwner, type Cleanups } from '../core/owner';
import { isFunction, isObject, type Dictionary } from '../core/values';
import { resolve, type Scope } from '../expression';
import { Effect, untracked } from '../reactive/graph';
import type { Tree } from '../vdom/mounted';
import { isReactive, runtimeAt } from './app';
import type { Attachment } from './attachments';
import { afterContent } from './starting';

/** The value at a path. What may have changed unseen, an object or a method's result, equals nothing. */
function valueAt([first, ...members]: string[], scope: Scope): unknown {
  const follow = (_scope: Scope, value: unknown, _self: unknown, isMethod: unknown): unknown =>
    isMethod
      ? {}
      : members.reduce((owner, key) => {
          const member = (owner as Dictionary | undefined)?.[key];
          return isFunction(member) ? owner : member;
        }, value);
  try {
    const value = resolve(scope, first, follow);
    if (!isObject(value) || isReactive(value)) return value;
    return isReactive(scope.app.data) || scope.app.allowBuiltins.includes(first) || {};
  } catch {
    // The effect has reported this getter's failure when it read the path itself.
  }
}

/** The effect whose task is running. */
export let runningEffect: DirectiveEffect | undefined;

function setRunning(effect: DirectiveEffect | undefined): void {
  runningEffect = effect;
}

export class DirectiveEffect extends Effect {
  readonly tree: Tree;
  /** The paths that the task evaluated in its latest run. */
  paths: string[][] = [];
  private seen: unknown[] | undefined;
  private readonly cleanups: Cleanups = [];

  /** @param task Must not throw. It first runs once the current render is over. */
  constructor(
    readonly attachment: Attachment,
    private readonly task: () => unknown,
  ) {
    // It comes after every render in a flush.
    super(() => this.runTask(), Infinity);
    this.tree = runtimeAt(attachment.scope).tree;
    const { update } = attachment;
    attachment.update = () => {
      update?.();
      afterContent(() => this.runIfChanged());
    };
    attachment.add(() => {
      this.stop();
      runCleanups(this.cleanups);
    });
  }

  runIfChanged(): void {
    const { seen } = this;
    if (this.attachment.hasEnded) return;
    if (!seen || this.look().some((value, index) => !Object.is(value, seen[index]))) this.runTask();
  }

  private look(): unknown[] {
    return untracked(() => this.paths.map((path) => valueAt(path, this.attachment.scope)));
  }

  private runTask(): void {
    untracked(() => runCleanups(this.cleanups));
    const outer = runningEffect;
    setRunning(this);
    this.paths = [];
    const result = runWithOwner(this.attachment, () => this.read(this.task));
    setRunning(outer);
    if (isFunction(result)) this.cleanups.push(result);
    // The task may have removed its own element.
    if (this.attachment.hasEnded) runCleanups(this.cleanups);
    this.seen = this.look();
  }
}
