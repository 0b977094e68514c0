// Packs and installs the package once, for all the package tests: `inject('installed').tarball`.
import { installPackage } from './install.js';

// For a git URL, npm first installs the development tools of any package that has a build script.
// That is slow, and offline it needs the cache that `npm ci` leaves, so it is left to CI.
const KINDS = process.env.CI ? ['tarball', 'git'] : ['tarball'];

export default async function setUp({ provide }) {
  const installs = await Promise.all(KINDS.map(installPackage));
  const entries = installs.map(({ source, folder }, index) => [KINDS[index], { source, folder }]);
  provide('installed', Object.fromEntries(entries));
  return () => installs.forEach(({ remove }) => remove());
}
