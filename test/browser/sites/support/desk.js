// Steps that the tests of the help desk share.

export async function logIn(page, password = 'open sesame') {
  await page.fill('[name=username]', 'reader');
  await page.fill('[name=password]', password);
  await page.click('#log-in');
}

/** Chromium only: the name of the file that an action downloads. Nothing is saved. */
export async function nextDownload(page, action) {
  await page.cdp.send('Page.enable');
  await page.cdp.send('Page.setDownloadBehavior', { behavior: 'deny' });
  const started = new Promise((resolve) => page.cdp.once('Page.downloadWillBegin', resolve));
  await action();
  return (await started).suggestedFilename;
}
