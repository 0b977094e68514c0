import { beforeEach, expect, it } from 'vitest';
import { expectAccessible, useBrowser } from '../support/index.js';
import { read } from '../templates/support.js';

const { page, server } = useBrowser();

const API = '/examples/directory/airports';
const codes = () => read(page, '.badge', 'textContent');
const status = (text) =>
  page.waitFor((text) => document.getElementById('status').textContent.trim() === text, text);

beforeEach(async () => {
  await page.goto('/examples/directory/');
  await status('15 airports found');
});

it('searches by text and by region', async () => {
  await expectAccessible(page);
  await page.type('#query', 'portu');
  await status('2 airports found');
  expect(await codes()).toEqual(['LIS', 'OPO']);
  await page.select('#region', 'Americas');
  await status('No airports found');
  await page.fill('#query', 'sao');
  await status('1 airport found');
  expect(await codes()).toEqual(['GRU']);
});

it('keeps the results and the focus while it is loading', async () => {
  server.route(API, () => {});
  await page.type('#query', 'x');
  await status('Searching…');
  expect(await codes()).toHaveLength(15);
  expect(await read(page, '#query:focus')).toEqual(['x']);
});

it("shows the server's error, and recovers", async () => {
  await page.click('#outage');
  expect(await page.text('#problem')).toBe('The directory is down for maintenance.');
  await expectAccessible(page);
  await page.click('#outage');
  await status('15 airports found');
});

it('offers to try again after a dropped connection', async () => {
  server.route(API, (request, response) => void response.destroy());
  await page.select('#region', 'Asia');
  expect(await page.text('#problem')).toBe('The directory cannot be reached.');
  server.route(API, undefined);
  await page.click('#retry');
  await status('3 airports found');
});
