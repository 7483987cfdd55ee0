// Package planes computes the three-dimensional Delaunay triangulation of points
// that lie in two planes, after Boissonnat, Cérézo, Devillers and Teillaud,
// "Output sensitive construction of the Delaunay triangulation of points lying in two planes" (1996).
//
// A diagram stores only a triangulation of each plane. The tetrahedra, of which
// there may be quadratically many, are read off their overlay when asked for.
package planes

import (
	"math"

	"emptycircle/core/fault"
	"emptycircle/core/internal/frame"
	"emptycircle/core/internal/nearby"
	"emptycircle/core/internal/simplices"
	"emptycircle/core/mesh"
	"emptycircle/core/site"
	"emptycircle/core/surface"
	"emptycircle/predicates"
)

// MaxTetrahedra is the most that are ever listed at once. Streaming has no limit.
const MaxTetrahedra = 5_000_000

// Diagram is a set of sites in two planes. It is not safe for concurrent use.
// It has the methods of core.Diagram. Its fields, such as Roster, are not for users.
type Diagram struct {
	*surface.Register
	*pictures
	sites  *sites
	known  known
	tree   site.TreeCache
	search nearby.Search
	// body is nil unless the planes are slices of a solid. carving is made for the first picture of its tetrahedra.
	body    Body
	carving *Diagram
}

// known is what has been worked out of one version of the sites.
type known struct {
	version int
	// seed is a tetrahedron, unless the sites are flat, and walked is where the last walk ended.
	seed, walked tetrahedron
	flat         bool
	walker       *overlay
	counts       []int
	scene        *scene
	complex      *flatComplex
}

// NewCrossing returns an empty diagram of the planes (u, v, 0) and (u, v·cos angle, v·sin angle).
func NewCrossing(angle float64) (*Diagram, error) {
	d := newDiagram(0)
	if err := d.SetAngle(angle); err != nil {
		return nil, err
	}
	return d, nil
}

// NewParallel returns an empty diagram of the planes (u, v, 0) and (u, v, gap).
func NewParallel(gap float64) (*Diagram, error) {
	d := newDiagram(1)
	if err := d.SetGap(gap); err != nil {
		return nil, err
	}
	return d, nil
}

func newDiagram(gap float64) *Diagram {
	p := &predicates.Planes{Plane: predicates.Plane{Stretch: 1}, Gap: gap}
	s := &sites{p, [2]*mesh.Mesh{mesh.New(&p.Plane), mesh.New(&p.Plane)}}
	d := &Diagram{Register: surface.NewRegister(s, s), sites: s}
	d.pictures = frame.New(d.Register, d.space())
	return d
}

// SetAngle opens or closes crossing planes. It changes no tetrahedron.
func (d *Diagram) SetAngle(angle float64) error {
	switch {
	case d.sites.Gap != 0:
		return fault.New(fault.Unsupported, "these planes are parallel. Give a gap.")
	case !(angle > 0 && angle < math.Pi):
		return fault.New(fault.Outside, "the angle is %v. Give one in radians, above 0 and below π.", angle)
	}
	d.sites.Sin, d.sites.Cos = predicates.Sincos(angle)
	d.known.scene, d.tree = nil, site.TreeCache{}
	return nil
}

// SetGap moves parallel planes. It changes no tetrahedron.
func (d *Diagram) SetGap(gap float64) error {
	switch {
	case d.sites.Gap == 0:
		return fault.New(fault.Unsupported, "these planes cross. Give an angle.")
	case !(gap > 0 && gap <= math.MaxFloat64):
		return fault.New(fault.Outside, "the gap is %v. Give a finite one above 0.", gap)
	}
	d.sites.Gap, d.known.scene, d.tree = gap, nil, site.TreeCache{}
	return nil
}

// Stages returns how many predicates and measures no filter could answer.
func (d *Diagram) Stages() predicates.Stages { return d.sites.Stages }

func (d *Diagram) current() *known {
	if d.known.walker == nil || d.known.version != d.Version {
		d.known = known{version: d.Version, walker: newOverlay(d.sites)}
		start, solid := d.sites.solid()
		if d.known.flat = !solid; solid {
			d.known.seed = d.known.walker.first(start)
			d.known.walked = d.known.seed
		}
	}
	return &d.known
}

// overlay returns one that is about to find every tetrahedron.
func (d *Diagram) overlay() *overlay {
	k := d.current()
	o := &overlay{sites: d.sites, pencil: k.walker.pencil, witness: k.walker.witness, fingers: map[[2]mesh.Vertex]int{}}
	if !k.flat {
		o.begin(k.seed)
	}
	return o
}

// Stream gives out tetrahedra a few at a time, in space linear in the number of sites.
type Stream struct {
	diagram *Diagram
	overlay *overlay
	version int
	ready   []mesh.Vertex
}

// Stream starts to list the tetrahedra, in the order of Extract.
func (d *Diagram) Stream() *Stream {
	return &Stream{diagram: d, overlay: d.overlay(), version: d.Version}
}

// Diagram returns the one whose tetrahedra these are.
func (s *Stream) Diagram() *Diagram { return s.diagram }

// Next returns up to so many more tetrahedra, flat, and none at the end.
func (s *Stream) Next(most int) ([]site.ID, error) {
	switch {
	case most < 1 || most > MaxTetrahedra:
		return nil, fault.New(fault.Limit, "ask for 1 to %d tetrahedra at a time.", MaxTetrahedra)
	case s.version != s.diagram.Version:
		return nil, fault.New(fault.Unsupported, "the sites changed while their tetrahedra were being listed. Start again.")
	}
	s.ready = s.overlay.next(s.ready, 4*most)
	ids := s.diagram.Roster.Names(s.ready[:min(len(s.ready), 4*most)])
	s.ready = s.ready[len(ids):]
	return ids, nil
}

// Tetrahedra yields each tetrahedron once, without storing them. The sites must not change meanwhile.
func (d *Diagram) Tetrahedra(yield func([4]site.ID) bool) {
	o, id := d.overlay(), d.Roster.ID
	for some := o.next(nil, 1); len(some) > 0; some = o.next(some[:0], 1) {
		for i := 0; i < len(some); i += 4 {
			if !yield([4]site.ID{id(some[i]), id(some[i+1]), id(some[i+2]), id(some[i+3])}) {
				return
			}
		}
	}
}

// listed returns all tetrahedra, flat, by their corners' entries in a table.
func listed[Name any](d *Diagram, table []Name) ([]Name, error) {
	o, list := d.overlay(), make([]Name, 0, min(28*d.Len(), 4*MaxTetrahedra))
	for some := o.next(nil, 1024); len(some) > 0; some = o.next(some[:0], 1024) {
		if len(list)+len(some) > 4*MaxTetrahedra {
			return nil, fault.New(fault.Limit, "there are more than %d tetrahedra. Take them in chunks from tetrahedra().", MaxTetrahedra)
		}
		for _, v := range some {
			list = append(list, table[v])
		}
	}
	return list, nil
}

func (d *Diagram) tetrahedra() ([]mesh.Vertex, error) {
	slots := make([]mesh.Vertex, d.Roster.Slots())
	for v := range slots {
		slots[v] = mesh.Vertex(v)
	}
	return listed(d, slots)
}

// Counts returns the numbers of sites, edges, triangles and tetrahedra, without storing them.
func (d *Diagram) Counts() []int {
	k := d.current()
	if k.counts == nil && k.flat {
		c := d.flatComplex()
		k.counts = []int{d.Len(), len(c.edges) / 2, len(c.triangles) / 3, 0}
	} else if k.counts == nil {
		o, tetrahedra := d.overlay(), 0
		for some := o.next(nil, 1024); len(some) > 0; some = o.next(some[:0], 1024) {
			tetrahedra += len(some) / 4
		}
		// The complex is a ball, so Euler's formula gives the edges.
		triangles := 2*tetrahedra + o.hull/2
		k.counts = []int{d.Len(), d.Len() + triangles - tetrahedra - 1, triangles, tetrahedra}
	}
	return append([]int(nil), k.counts...)
}

// edges returns them all, flat.
func (d *Diagram) edges() ([]mesh.Vertex, error) {
	if d.current().flat {
		return d.flatComplex().edges, nil
	}
	tetrahedra, err := d.tetrahedra()
	return simplices.Edges(simplices.Sorted(tetrahedra, 4), 4), err
}

// Extract returns the chosen lists of the triangulation. Tetrahedra are positively oriented.
func (d *Diagram) Extract(lists site.Lists) (c site.Complex, err error) {
	if lists&site.Sites != 0 {
		c.Sites = d.Roster.IDs()
	}
	switch {
	case lists&(site.Edges|site.Triangles|site.Tetrahedra) == 0:
	case d.current().flat:
		d.extractFlat(lists, &c)
	case lists&(site.Edges|site.Triangles) == 0:
		c.Tetrahedra, err = listed(d, d.Roster.BySlot())
	default:
		err = d.extractFaces(lists, &c)
	}
	if err != nil {
		return site.Complex{}, err
	}
	return c, nil
}

func (d *Diagram) extractFlat(lists site.Lists, c *site.Complex) {
	if lists&site.Edges != 0 {
		c.Edges = d.Roster.Names(d.flatComplex().edges)
	}
	if lists&site.Triangles != 0 {
		c.Triangles = d.Roster.Names(d.flatComplex().triangles)
	}
}

func (d *Diagram) extractFaces(lists site.Lists, c *site.Complex) error {
	tetrahedra, err := d.tetrahedra()
	sorted := simplices.Sorted(tetrahedra, 4)
	if lists&site.Edges != 0 {
		c.Edges = d.Roster.Names(simplices.Edges(sorted, 4))
	}
	if lists&site.Triangles != 0 {
		c.Triangles = d.Roster.Names(simplices.Facets(sorted, 4, nil))
	}
	if lists&site.Tetrahedra != 0 {
		c.Tetrahedra = d.Roster.Names(tetrahedra)
	}
	return err
}

// Voronoi returns the centre (x, y, z) and the radius of each tetrahedron's sphere.
func (d *Diagram) Voronoi() (site.Voronoi, error) {
	list, err := d.tetrahedra()
	v := site.Voronoi{Vertices: make([]float64, 0, len(list)/4*3), Radii: make([]float64, 0, len(list)/4)}
	for i := 0; i < len(list); i += 4 {
		centre, radius := d.sites.Circumsphere(tetrahedron(list[i:]))
		v.Vertices, v.Radii = append(v.Vertices, centre.X, centre.Y, centre.Z), append(v.Radii, radius)
	}
	return v, err
}

// SpanningTree returns the minimum spanning tree.
func (d *Diagram) SpanningTree() (site.Tree, error) {
	edges, err := d.edges()
	return d.Roster.SpanningTree(d.sites, site.Pairs(edges)), err
}
