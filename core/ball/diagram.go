// Package ball computes hyperbolic Delaunay complexes in the Poincaré ball of three
// to six dimensions, by sections 4 and 5 of Bogdanov, Devillers and Teillaud, "Hyperbolic
// Delaunay complexes and Voronoi diagrams made practical" (2012).
//
// It keeps the Euclidean triangulation with a mark on each cell. The complex is the
// hyperbolic cells, their faces, and those faces of the other cells that pass a test of their own.
package ball

import (
	"math"
	"slices"

	"emptycircle/core/fault"
	"emptycircle/core/internal/frame"
	"emptycircle/core/internal/nearby"
	"emptycircle/core/order"
	"emptycircle/core/site"
	"emptycircle/core/surface"
	"emptycircle/predicates"
)

// MaxCells returns the most simplices of full dimension in the Euclidean triangulation, those on its hull counted in.
func MaxCells(dimension int) int { return 8_000_000 >> (dimension - 3) }

// Diagram is a set of sites in a ball. It is not safe for concurrent use.
// It has the methods of core.Diagram. Its fields, such as Roster, are not for users.
type Diagram struct {
	*surface.Register
	*pictures
	points points
	mesh   *triangulation
	known  known
	tree   site.TreeCache
	search nearby.Search
}

// known is what has been worked out of one version of the sites.
type known struct {
	version int
	counts  []int
	edges   []vertex
}

// New returns an empty diagram of a dimension from 3 to 6.
func New(dimension int) (*Diagram, error) {
	if dimension < 3 || dimension > predicates.MaxDimension {
		return nil, fault.New(fault.Limit, "package ball has 3 to 6 dimensions, not %d. For 2 use hyperbolic.NewDisk, and for more reduce the data first.", dimension)
	}
	b := &predicates.Ball{Space: predicates.Space{Dimension: dimension}}
	d := &Diagram{points: points{b}, mesh: &triangulation{cells: cells{space: &b.Space}, ball: b, limit: MaxCells(dimension)}}
	d.Register = surface.NewRegister(d.points, d.mesh)
	d.pictures = frame.New(d.Register, d.space())
	d.Roster.Reserve(firstSite)
	d.points.Grow(int(firstSite))
	b.Row(infinity)[0] = math.NaN()
	for k := range dimension {
		b.Row(firstProp + vertex(k))[k], b.Row(firstProp + vertex(dimension))[k] = 2, -2
	}
	return d, nil
}

// points stores the rows.
type points struct{ *predicates.Ball }

func (p points) Width() int { return p.Dimension }

func (p points) Check(row []float64) *fault.Error {
	if p.Weight(row) > 0 {
		return nil
	}
	return fault.New(fault.Outside, "the point is not inside the unit ball. Give points of norm below 1, or choose another space.")
}

func (p points) Order(rows []float64) []int32 { return order.Morton(rows, p.Dimension) }

func (p points) Grow(slots int) {
	p.Coordinates, p.Weights = surface.Extend(p.Coordinates, slots*p.Dimension), surface.Extend(p.Weights, slots)
}

func (p points) Set(v vertex, row []float64) {
	copy(p.Row(v), row)
	p.Weights[v] = p.Weight(row)
}

func (p points) AppendRow(rows []float64, v vertex) []float64 { return append(rows, p.Row(v)...) }

// pullInside moves a row that rounding has put on the rim, or past it, to just inside.
func (p points) pullInside(row []float64) []float64 {
	for shrink := 0x1p-53; p.Weight(row) <= 0 && shrink < 1; shrink *= 2 {
		for k := range row {
			row[k] *= 1 - shrink
		}
	}
	return row
}

// Stages returns how many predicates and measures no filter could answer.
func (d *Diagram) Stages() predicates.Stages { return d.points.Stages }

// refusal returns an error if the last edit found the triangulation full.
func (d *Diagram) refusal() error {
	if !d.mesh.full {
		return nil
	}
	d.mesh.full = false
	return fault.New(fault.Limit, "the triangulation would have more than %d simplices of dimension %d. Use fewer sites.", d.mesh.limit, d.points.Dimension)
}

// Insert adds flat rows and returns the id of each.
func (d *Diagram) Insert(rows []float64) ([]site.ID, error) {
	first := d.Roster.Next()
	ids, err := d.Register.Insert(rows)
	if err != nil {
		return nil, err
	}
	if err = d.refusal(); err == nil {
		return ids, nil
	}
	// Going back cannot be refused.
	d.mesh.limit *= 4
	for _, id := range ids {
		if v, unknown := d.Roster.Slot(id); unknown == nil && id >= first {
			d.mesh.Remove(v)
			d.Roster.Release(v)
		}
	}
	d.mesh.limit /= 4
	d.Roster.Rewind(first)
	return nil, err
}

// Remove takes a site out. What fills its hole may be more than was there, so it too can pass the limit.
func (d *Diagram) Remove(id site.ID) error {
	v, err := d.Roster.Slot(id)
	if err != nil {
		return err
	}
	d.mesh.Remove(v)
	if err = d.refusal(); err == nil {
		d.Data().Forget(v)
		d.Roster.Release(v)
		d.Version++
	}
	return err
}

// Move puts a site somewhere else. It keeps its id.
func (d *Diagram) Move(id site.ID, point []float64) error {
	v, err := d.Vacancy(id, point)
	if err != nil {
		return err
	}
	d.mesh.Remove(v)
	if err := d.refusal(); err != nil {
		return err
	}
	d.Version++
	old := d.points.AppendRow(nil, v)
	d.points.Set(v, point)
	d.mesh.Insert(v)
	if err = d.refusal(); err != nil {
		d.points.Set(v, old)
		d.mesh.Insert(v)
	}
	return err
}

func (d *Diagram) current() *known {
	if d.known.version != d.Version {
		d.known = known{version: d.Version}
	}
	return &d.known
}

// descend calls visit with each level, from that under the cells down to the one with so many corners.
// It keeps the edges, if it comes to them.
func (d *Diagram) descend(fewest int, visit func(*level)) {
	if d.Len() == 0 || fewest > d.points.Dimension {
		return
	}
	l := d.mesh.topLevel()
	for l.corners > fewest {
		l = l.below(d.points.Ball)
		visit(&l)
	}
	if l.corners == 2 {
		d.current().edges = l.kept()
	}
}

func (d *Diagram) edges() []vertex {
	if d.current().edges == nil {
		d.Counts()
	}
	return d.known.edges
}

// Counts returns the number of simplices of each dimension.
func (d *Diagram) Counts() []int {
	if k := d.current(); k.counts == nil {
		k.counts = make([]int, d.points.Dimension+1)
		if corners := d.mesh.topCorners(); corners > 0 {
			k.counts[corners-1] = d.mesh.topCount()
		}
		d.descend(2, func(l *level) { k.counts[l.corners-1] = l.count() })
		k.counts[0] = d.Len()
	}
	return slices.Clone(d.known.counts)
}

// Extract returns the chosen lists of the complex. Simplices of full dimension are positively oriented.
func (d *Diagram) Extract(lists site.Lists) (site.Complex, error) {
	var found [firstSite][]site.ID
	if lists&site.Sites != 0 {
		found[1] = d.Roster.IDs()
	}
	wants := func(corners int) bool { return corners > 1 && lists>>(corners-1)&1 == 1 }
	if corners := d.mesh.topCorners(); wants(corners) {
		ids, names := make([]site.ID, 0, corners*d.mesh.topCount()), d.Roster.BySlot()
		for simplex := range d.mesh.top {
			for _, v := range simplex {
				ids = append(ids, names[v])
			}
		}
		found[corners] = ids
	}
	fewest := 2
	for fewest < 8 && !wants(fewest) {
		fewest++
	}
	d.descend(fewest, func(l *level) {
		if wants(l.corners) {
			found[l.corners] = d.Roster.Names(l.kept())
		}
	})
	return site.Complex{Sites: found[1], Edges: found[2], Triangles: found[3], Tetrahedra: found[4], Higher: found[5 : d.points.Dimension+2]}, nil
}

// Voronoi returns the centre and the radius of the empty sphere of each simplex of full dimension.
func (d *Diagram) Voronoi() (v site.Voronoi, err error) {
	dimension := d.points.Dimension
	if d.mesh.topCorners() <= dimension {
		return v, nil
	}
	v.Vertices, v.Radii = make([]float64, dimension*d.mesh.topCount()), make([]float64, 0, d.mesh.topCount())
	for simplex := range d.mesh.top {
		centre := v.Vertices[dimension*len(v.Radii):][:dimension]
		v.Radii = append(v.Radii, d.points.Circumsphere(simplex, centre))
		d.points.pullInside(centre)
	}
	return v, nil
}

// SpanningTree returns the minimum spanning tree.
func (d *Diagram) SpanningTree() (site.Tree, error) {
	return d.Roster.SpanningTree(d.points.Ball, site.Pairs(d.edges())), nil
}

// nearest walks downhill along edges from a cell, and returns the least of the sites nearest to the query.
func (d *Diagram) nearest(from cell) vertex {
	t := d.mesh
	t.recent, _ = t.locate(from, site.Query)
	best := slices.Max(t.of(t.recent))
	if best < firstSite {
		best = t.span[0]
	}
	var rivals []vertex
	// Sites that are equally near lie on one empty sphere, so edges join them.
	for ties, i := []vertex{best}, 0; i < len(ties); i++ {
		rivals = t.around(ties[i], rivals[:0])
		for _, v := range rivals {
			if v < firstSite || v == best {
				continue
			}
			switch sign := d.points.CompareDistances(site.Query, v, site.Query, best); {
			case sign < 0:
				best, ties, i = v, append(ties[:0], v), -1
			case sign == 0 && !slices.Contains(ties, v):
				if ties = append(ties, v); d.points.Compare(v, best) < 0 {
					best = v
				}
			}
		}
	}
	return best
}

// Nearest returns the nearest site to each of some flat rows, and its distance.
func (d *Diagram) Nearest(rows []float64) ([]site.ID, []float64, error) {
	if err := site.CheckRows(d.points, rows); err != nil {
		return nil, nil, err
	}
	width := d.points.Dimension
	ids, distances := slices.Repeat([]site.ID{site.None}, len(rows)/width), slices.Repeat([]float64{math.Inf(1)}, len(rows)/width)
	for k, row := range d.points.Order(rows) {
		if d.Len() == 0 {
			break
		}
		d.points.Set(site.Query, rows[int(row)*width:][:width])
		if k == 0 {
			d.mesh.recent = d.mesh.near(site.Query)
		}
		v := d.nearest(d.mesh.recent)
		ids[row], distances[row] = d.Roster.ID(v), d.points.Distance(site.Query, v)
	}
	return ids, distances, nil
}

// NearestK is Nearest with k sites for each row: see core.NearestK.
func (d *Diagram) NearestK(rows []float64, k int) ([]site.ID, []float64, error) {
	isFirst := true
	return d.search.Run(d.Roster, d.points, rows, k, &nearby.Space{
		Order: d.points.Order,
		Aim: func(row []float64, seeds []vertex) []vertex {
			d.points.Set(site.Query, row)
			if isFirst {
				d.mesh.recent, isFirst = d.mesh.near(site.Query), false
			}
			return append(seeds, d.nearest(d.mesh.recent))
		},
		Neighbours: func(v vertex, list []vertex) []vertex {
			return slices.DeleteFunc(d.mesh.around(v, list), func(other vertex) bool { return other < firstSite })
		},
		Filter:           d.points,
		CompareDistances: func(a, b vertex) int { return d.points.CompareDistances(site.Query, a, site.Query, b) },
		Compare:          d.points.Compare,
		Distance:         func(v vertex) float64 { return d.points.Distance(site.Query, v) },
	})
}

// Locate returns the site nearest to a point, and the geodesic simplex that holds the point.
func (d *Diagram) Locate(point []float64) (site.Location, error) {
	if err := site.CheckPoint(d.points, point); err != nil {
		return site.Location{}, err
	}
	ids, distances, _ := d.Nearest(point)
	found := site.Location{Site: ids[0], Distance: distances[0]}
	if d.Len() == 0 {
		return found, nil
	}
	if simplex := d.mesh.simplexAt(); simplex != nil {
		found.Simplex = d.Roster.Names(simplex)
	}
	return found, nil
}
