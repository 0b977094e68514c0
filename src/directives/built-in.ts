// The directives that come with the library. A new one is a file in this folder and a row here.
import { bind } from './bind';
import { cloak } from './cloak';
import { effect } from './effect';
import { html } from './html';
import { init } from './init';
import { installMagics } from './magics';
import { model } from './model';
import { on } from './on';
import { presenceDirectives } from './presence';
import { ref } from './ref';
import { show } from './show';
import { directiveNamed, registerDirective } from './table';
import { text } from './text';

/** The compiler reads these itself. Their rows make a misspelt form, such as `c-if.not`, an error. */
const READ_BY_COMPILER = 'app define else else-if for if ifnot key pre preserve props';

export function installDirectives(): void {
  if (directiveNamed(cloak.name)) return;
  installMagics();
  for (const directive of [bind, cloak, effect, html, init, model, on, ref, show, text]) {
    registerDirective(directive);
  }
  for (const directive of presenceDirectives) registerDirective(directive);
  for (const name of READ_BY_COMPILER.split(' ')) registerDirective({ name, modifiers: [] });
}
