// @vitest-environment node
import { expect, it } from 'vitest';
import { getPathParams, getRoute, getRouteQuery, getRouteSegments } from '../../src/index';

it('lets a view read the route where there is no window', () => {
  expect([getRoute(), getRouteSegments(), getPathParams(), getRouteQuery().size]).toEqual([
    undefined,
    [],
    {},
    0,
  ]);
});
