// A swap from its delay to `htmx:afterSettle`.
import { own, selectorFor } from './attributes';
import { addClass, removeClass } from './classes';
import { config } from './config';
import { fire, fireError } from './events';
import { swapAllOutOfBand } from './out-of-band';
import { fragmentOf, parseReply, prepareScripts, type Reply } from './parsing';
import { preserving, swapAs } from './placing';
import { followFocus, scrollAfterSwap } from './scrolling';
import { resolve, selectAll } from './selectors';
import { runTasks, startSettling } from './settling';
import { swapSpecOf } from './swap-syntax';
import type { Settling, SwapOptions, SwapSpec } from './types';

function after(delay: number | undefined, task: () => void): void {
  if (delay! > 0) setTimeout(task, delay);
  else task();
}

/** An `<hx-partial>` is a swap of its own for each of its targets. */
function swapPartial(template: HTMLTemplateElement, source: Element, settling: Settling): void {
  const targetSelector =
    own(template, 'hx-target') || (template.id && '#' + CSS.escape(template.id));
  if (!targetSelector) return;
  prepareScripts(template.content);
  const targets = selectAll(source, targetSelector);
  if (!targets.length) {
    const detail = { template, targetSelector, sourceElement: source };
    fireError(document.body, 'htmx:partialErrorNoTarget', detail);
  }
  for (const target of targets) {
    const detail = {
      shouldSwap: true,
      target,
      fragment: template.content.cloneNode(true) as Reply,
    };
    if (!fire(target, 'htmx:partialBeforeSwap', detail) || !detail.shouldSwap) continue;
    swap(detail.target, detail.fragment, swapSpecOf(template), {
      contextElement: detail.target,
      afterSwapCallback() {
        for (const each of settling.elts) fire(each, 'htmx:partialAfterSwap', detail);
      },
    });
  }
}

/** @returns Whether there were any. */
function takeTemplates(reply: Reply, sourceElement: Element, settleInfo: Settling): boolean {
  const templates = reply.querySelectorAll<HTMLTemplateElement>('template[hx]');
  for (const template of templates) {
    const type = template.getAttribute('type');
    if (type === 'partial') swapPartial(template, sourceElement, settleInfo);
    else fire(document.body, 'htmx:processTemplate', { type, template, settleInfo, sourceElement });
    template.remove();
  }
  return templates.length > 0;
}

function swapReply(
  target: Element,
  reply: Reply,
  style: string | undefined,
  options: SwapOptions,
  settling: Settling,
): void {
  const { contextElement, select } = options;
  settling.title = options.title || reply.title;
  const region = options.historyRequest && reply.querySelector(selectorFor('hx-history-elt'));
  const whole = region ? fragmentOf(region.childNodes) : reply;
  const root = contextElement?.isConnected ? contextElement.getRootNode() : document;
  swapAllOutOfBand(whole, options.selectOOB, settling, root);
  const hadTemplates = takeTemplates(whole, contextElement ?? target, settling);
  const content = select ? fragmentOf(whole.querySelectorAll(select)) : whole;
  if (hadTemplates && !content.childElementCount && !content.textContent!.trim()) {
    settling.elts = [target];
  } else
    preserving(target, content, () => swapAs(style, contextElement, target, content, settling));
}

function settle({ tasks, elts }: Settling, spec: SwapSpec, options: SwapOptions): void {
  runTasks(tasks);
  for (const element of elts) {
    removeClass(element, config.settlingClass);
    fire(element, 'htmx:afterSettle', options.eventInfo);
  }
  if (options.anchor) document.getElementById(options.anchor)?.scrollIntoView();
  scrollAfterSwap(elts, spec);
  options.afterSettleCallback?.();
}

export function swap(
  given: Element | string,
  content: string | DocumentFragment,
  spec: SwapSpec = {},
  givenOptions?: SwapOptions | null,
): void {
  const options = givenOptions ?? {};
  function swapNow(onSettled?: () => void): void {
    options.beforeSwapCallback?.();
    const target = resolve(given);
    const restoreFocus = followFocus(spec);
    const settling = startSettling(target);
    if (spec.swapStyle === 'textContent') target.textContent = content as string;
    else {
      const reply = typeof content === 'string' ? parseReply(content) : content;
      swapReply(target, reply, spec.swapStyle, options, settling);
    }
    restoreFocus();
    removeClass(target, config.swappingClass);
    for (const element of settling.elts) {
      addClass(element, config.settlingClass);
      fire(element, 'htmx:afterSwap', options.eventInfo);
    }
    options.afterSwapCallback?.();
    if (settling.title && !spec.ignoreTitle) document.title = settling.title;
    after(spec.settleDelay, () => {
      settle(settling, spec, options);
      onSettled?.();
    });
  }

  const source = options.contextElement ?? document;
  const hasTransition =
    (spec.transition ?? config.globalViewTransitions) &&
    fire(source, 'htmx:beforeTransition', options.eventInfo) &&
    !!document.startViewTransition;
  try {
    after(spec.swapDelay, () => {
      if (hasTransition) document.startViewTransition(() => new Promise<void>(swapNow));
      else swapNow();
    });
  } catch (error) {
    fireError(source, 'htmx:swapError', options.eventInfo);
    throw error;
  }
}
