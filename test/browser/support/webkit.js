export function launchWebKit() {
  throw new Error('WebKit cannot be driven yet.');
}
