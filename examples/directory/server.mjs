import { setTimeout as sleep } from 'node:timers/promises';

/** Long enough for the loading state to be seen. */
const LATENCY = 300;

const AIRPORTS = [
  ['ACC', 'Accra', 'Ghana', 'Africa'],
  ['AKL', 'Auckland', 'New Zealand', 'Oceania'],
  ['BOG', 'Bogotá', 'Colombia', 'Americas'],
  ['CPT', 'Cape Town', 'South Africa', 'Africa'],
  ['DEL', 'Delhi', 'India', 'Asia'],
  ['KRK', 'Kraków', 'Poland', 'Europe'],
  ['LIS', 'Lisbon', 'Portugal', 'Europe'],
  ['YUL', 'Montréal', 'Canada', 'Americas'],
  ['NBO', 'Nairobi', 'Kenya', 'Africa'],
  ['KIX', 'Osaka', 'Japan', 'Asia'],
  ['OPO', 'Porto', 'Portugal', 'Europe'],
  ['GRU', 'São Paulo', 'Brazil', 'Americas'],
  ['SYD', 'Sydney', 'Australia', 'Oceania'],
  ['HND', 'Tokyo', 'Japan', 'Asia'],
  ['ZRH', 'Zürich', 'Switzerland', 'Europe'],
].map(([code, city, country, region]) => ({ code, city, country, region }));

/** So that "sao" finds São Paulo. */
const fold = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

const search = ({ query = '', region }) =>
  AIRPORTS.filter(
    (airport) =>
      (!region || airport.region === region) &&
      fold(`${airport.code} ${airport.city} ${airport.country}`).includes(fold(query)),
  );

export default () => async (request, response) => {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  if (pathname !== '/examples/directory/airports') return false;
  await sleep(LATENCY);
  const [status, body] =
    searchParams.get('outage') === 'true'
      ? [503, { error: 'The directory is down for maintenance.' }]
      : [200, search(Object.fromEntries(searchParams))];
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  return true;
};
