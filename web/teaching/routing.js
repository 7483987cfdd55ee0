// Greedy routing: a message goes to whichever neighbour is nearest its target, as long as that brings it nearer.

/** @import { Reading } from './reading.js' */

/**
 * Returns the neighbours of each site: along the links if there are any, and otherwise along the edges of the complex.
 * @param {Reading} reading
 */
const networkOf = (reading) =>
  reading.once(['network'], async () => {
    const links = await reading.ask('links');
    const ends = links.length ? links : (await reading.ask('extract', 'edges')).edges;
    /** @type {Map<number, number[]>} */
    const neighbours = new Map(Array.from((await reading.ask('points')).sites, (id) => [id, []]));
    for (const [i, end] of ends.entries()) neighbours.get(end)?.push(ends[i ^ 1]);
    return neighbours;
  });

/**
 * Returns a function that gives the sites on the way from any one to a target. The last is the target, unless the message is stuck.
 * @param {Reading} reading
 * @param {number} target
 */
export async function routesTo(reading, target) {
  const [neighbours, { sites }] = await Promise.all([networkOf(reading), reading.ranking(`#${target}`)]);
  const ranks = new Map(Array.from(sites, (id, rank) => [id, rank]));
  const nearer = (/** @type {number} */ a, /** @type {number} */ b) => (Number(ranks.get(b)) < Number(ranks.get(a)) ? b : a);
  const next = (/** @type {number} */ at) => (neighbours.get(at) ?? []).reduce(nearer, at);
  return (/** @type {number} */ from) => {
    const route = [from];
    for (let at = from; next(at) !== at; at = next(at)) route.push(next(at));
    return route;
  };
}

/** The work is quadratic in the sites. */
const MOST_ROUTED = 1000;

/**
 * Returns the share of the messages, from each site to each other, that arrive.
 * @param {Reading} reading
 */
export async function delivered(reading) {
  const sites = [...(await reading.ask('points')).sites];
  if (sites.length > MOST_ROUTED) throw new Error(`“delivered” tries every pair of sites, and so takes at most ${MOST_ROUTED}.`);
  const routers = await Promise.all(sites.map((target) => routesTo(reading, target)));
  const arrivals = routers.map((route, i) => sites.filter((from) => from !== sites[i] && route(from).at(-1) === sites[i]).length);
  return arrivals.reduce((sum, count) => sum + count, 0) / (sites.length * (sites.length - 1));
}
