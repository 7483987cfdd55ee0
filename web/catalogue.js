// What the site calls things, and the example that each space opens on.

/** @type {Record<import('./types.js').Space, { title: string, recipe: import('./types.js').Recipe }>} */
export const SPACES = {
  disk: { title: 'Poincaré disk', recipe: { kind: 'sunflower' } },
  halfplane: { title: 'Upper half-plane', recipe: { kind: 'box' } },
  polar: { title: 'Polar coordinates', recipe: { kind: 'graph', alpha: 0.75, seed: 1 } },
  gaussian: { title: 'Normal distributions', recipe: { kind: 'normals' } },
};

/** @type {Record<string, string>} */
export const TITLES = {
  disk: 'Disk',
  halfplane: 'Half-plane',
  klein: 'Klein',
  polar: 'Polar',
  cells: 'Cells',
  voronoi: 'Voronoi edges',
  triangles: 'Triangles',
  edges: 'Delaunay edges',
  dropped: 'Dropped edges',
  circles: 'Empty circles',
  tree: 'Spanning tree',
  sites: 'Sites',
  labels: 'Labels',
};
