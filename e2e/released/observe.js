// What can be seen of a release from outside. record.js stores it, and the tests look again.
import { readdirSync } from 'node:fs';

/** Returns all that the page's figure holds and shows, as JSON. */
export async function observe(page) {
  const seen = await page.locator('empty-circle').evaluate(async (figure) => {
    await figure.ready;
    const { space, options } = figure.opened;
    const { sites, points } = await figure.ask('points');
    const { cameras = [] } = figure.journal;
    const pictures = await figure.svgs({ width: 400, height: 400, layers: 'sites', sweep: undefined, complete: true });
    const dotsIn = (svg) => [...svg.matchAll(/M(\S+) ([^hM]+)h\.01/g)].map(([, x, y]) => [Number(x), Number(y)]);
    return {
      space,
      options,
      sites: [...sites],
      points: [...points],
      labels: await figure.ask('labels'),
      counts: await figure.ask('counts'),
      shown: ['view', 'layers', 'sweep', 'explode', 'wedge'].map((name) => figure.getAttribute(name)),
      cameras,
      // A stored camera must go on showing the same. A default one may improve.
      dots: pictures.map((svg, i) => (cameras[i] ? dotsIn(svg) : [])),
      // The frame shows in where VTK puts the points.
      places: space === 'planes' ? (await figure.ask('vtk')).split('\n').slice(5, 5 + sites.length) : [],
    };
  });
  return JSON.parse(JSON.stringify(seen));
}

/** Returns the names that programs and style sheets may rely on, in a build's folder and its module. */
export function moduleNames(dist, ec) {
  const membersOf = (object) => [...Object.keys(object), ...Object.getOwnPropertyNames(Object.getPrototypeOf(object))];
  const names = {
    files: readdirSync(dist).filter((name) => name.includes('.')),
    module: Object.keys(ec),
    diagram: membersOf(ec.diagram('disk')),
  };
  for (const kind of ['uniform', 'box', 'graph', 'normals', 'directions', 'places', 'crossing', 'ball']) {
    const { space, options, points } = ec.generate({ kind, n: 30 });
    const diagram = ec.diagram(space, options);
    const { views, layers } = diagram;
    diagram.insert(points, { labels: Array.from({ length: 30 }, (_, i) => `${i}`) });
    const pictures = views.map((view) => diagram.svg({ view, layers })).join('');
    names[`${space} views`] = views;
    names[`${space} layers`] = layers;
    names[`${space} classes`] = [...new Set(pictures.match(/(?<=class=")[^"]+/g))];
  }
  return names;
}

/** Returns the attributes and the members of the page's figure. */
export const elementNames = (page) =>
  page.evaluate(() => {
    const { observedAttributes, prototype } = customElements.get('empty-circle');
    return { attributes: observedAttributes, members: Object.getOwnPropertyNames(prototype) };
  });
