// Package surface joins a mesh, a roster and a geometry into the calls that are
// the same on every surface: insert, remove, move and nearest. It does not know
// which triangles a geometry keeps; it only tells an Observer what changed.
package surface

import (
	"iter"
	"math"

	"emptycircle/core/mesh"
	"emptycircle/core/site"
)

// MaxSites is the most sites that a surface holds.
const MaxSites = 10_000_000

// Geometry stores coordinates and measures between them.
type Geometry interface {
	site.Domain
	mesh.Metric
	// Order returns the numbers of some flat rows in a spatial order.
	Order(rows []float64) []int32
	// Grow makes room for so many slots in all.
	Grow(slots int)
	Set(v mesh.Vertex, row []float64)
	// AppendRow appends the row that was set.
	AppendRow(rows []float64, v mesh.Vertex) []float64
	Distance(a, b mesh.Vertex) float64
}

// Observer keeps something in step with the mesh.
type Observer interface {
	// Inserted follows a single insertion, whose new triangles are those around v.
	Inserted(v mesh.Vertex)
	// Removed follows a removal, with what mesh.Remove returned.
	Removed(changed []mesh.Triangle)
	// Rebuilt follows a bulk insertion.
	Rebuilt()
}

// Surface is a triangulated set of sites.
type Surface struct {
	Mesh   *mesh.Mesh
	Roster *site.Roster
	// Version changes whenever the sites do.
	Version  int
	geometry Geometry
	observer Observer
	colours  []uint8
}

// New returns an empty surface.
func New(kernel mesh.Kernel, geometry Geometry, observer Observer) *Surface {
	s := &Surface{Mesh: mesh.New(kernel), Roster: site.NewRoster(), geometry: geometry, observer: observer}
	geometry.Grow(s.Roster.Slots())
	return s
}

// Len returns the number of sites.
func (s *Surface) Len() int { return s.Roster.Len() }

// Domain says which rows are points of the space.
func (s *Surface) Domain() site.Domain { return s.geometry }

// Label returns the name of a site, or "".
func (s *Surface) Label(id site.ID) string { return s.Roster.Label(id) }

// SetLabels names the sites that an insertion returned.
func (s *Surface) SetLabels(ids []site.ID, labels []string) { s.Roster.SetLabels(ids, labels) }

// CheckRoom refuses a number of rows that Insert would refuse for being too many.
func (s *Surface) CheckRoom(rows int) error { return s.Roster.CheckRoom(rows, MaxSites) }

// bulkShare: a batch of less than this share of the sites goes in one by one,
// since a bulk insertion takes time in proportion to the whole mesh.
const bulkShare = 16

// Insert adds flat rows and returns the id of each.
func (s *Surface) Insert(rows []float64) ([]site.ID, error) {
	width := s.geometry.Width()
	if err := s.CheckRoom(len(rows) / width); err != nil {
		return nil, err
	}
	if err := site.CheckRows(s.geometry, rows); err != nil {
		return nil, err
	}
	s.Version++
	order := s.geometry.Order(rows)
	batch := s.Roster.Begin(order)
	s.geometry.Grow(s.Roster.Slots())
	for k, row := range Gather(rows, width, order) {
		s.geometry.Set(batch.Slots[k], row)
	}
	if len(order) > 1 && len(order)*bulkShare >= s.Mesh.Len() {
		s.Mesh.InsertAll(batch.Slots, batch.Repeat)
		s.observer.Rebuilt()
		return batch.End(), nil
	}
	for _, v := range mesh.InRounds(batch.Slots) {
		if other := s.Mesh.Insert(v); other != v {
			batch.Repeat(v, other)
		} else {
			s.observer.Inserted(v)
		}
	}
	return batch.End(), nil
}

// Remove takes a site out.
func (s *Surface) Remove(id site.ID) error {
	v, err := s.Roster.Slot(id)
	if err != nil {
		return err
	}
	s.Version++
	s.observer.Removed(s.Mesh.Remove(v))
	s.Roster.Release(v)
	return nil
}

// Move puts a site somewhere else. It keeps its id.
func (s *Surface) Move(id site.ID, point []float64) error {
	v, err := s.Roster.Slot(id)
	if err != nil {
		return err
	}
	if err := s.SetQuery(point); err != nil {
		return err
	}
	if other := s.Mesh.Find(site.Query); other != mesh.Infinity && other != v {
		return site.Occupied(s.Roster.ID(other))
	}
	s.Version++
	s.observer.Removed(s.Mesh.Remove(v))
	s.geometry.Set(v, point)
	s.observer.Inserted(s.Mesh.Insert(v))
	return nil
}

// SetQuery checks a point and stores it in the slot site.Query.
func (s *Surface) SetQuery(point []float64) error {
	if err := site.CheckPoint(s.geometry, point); err != nil {
		return err
	}
	s.geometry.Set(site.Query, point)
	return nil
}

// Points returns the ids of the sites, ascending, and their flat rows.
func (s *Surface) Points() ([]site.ID, []float64) {
	rows := make([]float64, 0, s.Len()*s.geometry.Width())
	for _, v := range s.Roster.Sites {
		rows = s.geometry.AppendRow(rows, v)
	}
	return s.Roster.IDs(), rows
}

// Nearest returns the nearest site to each of some flat rows, and its distance.
// In an empty diagram those are site.None and +Inf.
func (s *Surface) Nearest(rows []float64) ([]site.ID, []float64, error) {
	if err := site.CheckRows(s.geometry, rows); err != nil {
		return nil, nil, err
	}
	width := s.geometry.Width()
	ids, distances := make([]site.ID, len(rows)/width), make([]float64, len(rows)/width)
	v := mesh.Infinity
	order := s.geometry.Order(rows)
	for k, point := range Gather(rows, width, order) {
		s.geometry.Set(site.Query, point)
		v = s.Mesh.Nearest(s.geometry, site.Query, v)
		ids[order[k]], distances[order[k]] = s.Roster.ID(v), s.QueryDistance(v)
	}
	return ids, distances, nil
}

// QueryDistance returns the distance from the query to v, which may be Infinity.
func (s *Surface) QueryDistance(v mesh.Vertex) float64 {
	if v == mesh.Infinity {
		return math.Inf(1)
	}
	return s.geometry.Distance(site.Query, v)
}

// Extend returns table with at least n entries.
func Extend[T any](table []T, n int) []T {
	if n <= len(table) {
		return table
	}
	return append(table, make([]T, n-len(table))...)
}

// Gather yields flat rows in an order. It fetches a block of them at a time,
// in a loop tight enough for the cache misses to overlap.
func Gather(rows []float64, width int, order []int32) iter.Seq2[int, []float64] {
	const size = 256
	return func(yield func(int, []float64) bool) {
		block := make([]float64, width*min(size, len(order)))
		for start := 0; start < len(order); start += size {
			part := order[start:min(start+size, len(order))]
			for column := range width {
				for k, row := range part {
					block[k*width+column] = rows[int(row)*width+column]
				}
			}
			for k := range part {
				if !yield(start+k, block[k*width:][:width]) {
					return
				}
			}
		}
	}
}
