import type { Binding } from '../vdom/skeleton';
import { attachedBinding } from './attachments';

/**
 * Fires `visible` on an element each time that it comes into view, or `hidden` each time that it
 * goes out again. The event's `detail` is the observer's entry.
 */
export const visibilityBinding = (node: Element, type: 'visible' | 'hidden'): Binding =>
  attachedBinding(node, type, (element, attachment) => {
    let isVisible = false;
    const observer = new IntersectionObserver((entries) => {
      for (const detail of entries) {
        if (detail.isIntersecting === isVisible) continue;
        isVisible = detail.isIntersecting;
        if (isVisible === (type === 'visible'))
          element.dispatchEvent(new CustomEvent(type, { detail }));
      }
    });
    observer.observe(element);
    attachment.add(() => observer.disconnect());
  });
