// Directives that decide how and where an element is present.
import type { Directive } from '../types';
import { teleport } from './teleport';
import { transition } from './transition';
import { trap } from './trap';

export const presenceDirectives: Directive[] = [teleport, transition, trap];
