// Package predicates is the kernel of the engines in core: exact signs, and
// measures with a bounded error, for each space.
//
// It is exported for them, and its names are kept for compatibility. Only a few are meant for users:
//
//   - [Stages], which a diagram returns;
//   - [FromDegrees] and [Vec], to get the very vector that a longitude and a latitude stand for;
//   - [MaxDimension] and [SiteBits], which are limits;
//   - [Plane] and [Point], for a bare orientation or in-circle test.
//
// A predicate runs in stages. A float filter answers when its result is larger
// than a bound on its error; filter.go says how those bounds are derived. Ties
// and near ties go to the arithmetic of internal/exact, and true ties are then
// broken as perturbation.go explains.
//
// The package knows points by their index in a table. It knows nothing of
// meshes, ids or drawing. No type in it is safe for concurrent use.
//
// Comments cite these papers by their first author:
//
//   - Bogdanov, Devillers and Teillaud, "Hyperbolic Delaunay complexes and Voronoi diagrams made practical";
//   - Caroli, de Castro, Loriot, Teillaud and Wormser, "Robust and efficient Delaunay triangulations of points on or close to a sphere";
//   - Boissonnat, Cérézo, Devillers and Teillaud, "Output-sensitive construction of the Delaunay triangulation of points lying in two planes";
//   - Friedrich and others, "Computing Voronoi diagrams in the polar-coordinate model of the hyperbolic plane".
package predicates

// Index names a point in a table.
type Index int32
