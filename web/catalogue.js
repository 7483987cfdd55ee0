// What the site calls things, and the example that each space opens on.

/** @type {Record<import('./types.js').Space, { title: string, recipe: import('./types.js').Recipe }>} */
export const SPACES = {
  disk: { title: 'Poincaré disk', recipe: { kind: 'sunflower' } },
  halfplane: { title: 'Upper half-plane', recipe: { kind: 'box' } },
  gaussian: { title: 'Normal distributions', recipe: { kind: 'normals' } },
};

/** @type {Record<string, string>} */
export const TITLES = {
  disk: 'Disk',
  halfplane: 'Half-plane',
  klein: 'Klein',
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
