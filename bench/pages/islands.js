import { drive, loadScripts, settle } from './driver.js';
import { expectThat } from './expect.js';

function expectIsland(island, count, isOpen) {
  const [button, , panel] = island.children;
  expectThat(
    island.querySelector('output').textContent === String(count) &&
      button.getAttribute('aria-expanded') === String(isOpen) &&
      panel.style.display === (isOpen ? '' : 'none'),
    `An island does not show its data: ${island.outerHTML}`,
  );
}

drive(({ scripts }) => ({
  start: {
    act: () => loadScripts(scripts),
    async check() {
      const islands = [...document.querySelectorAll('section')];
      islands.forEach((island, index) => expectIsland(island, index, false));
      for (const button of islands.at(-1).querySelectorAll('button')) button.click();
      await settle();
      expectIsland(islands.at(-1), islands.length, true);
    },
  },
}));
