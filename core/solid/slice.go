package solid

// One slice: a Delaunay triangulation that has the outlines among its edges, and knows its inside.

import (
	"encoding/binary"
	"math"
	"slices"

	"emptycircle/core/internal/pace"
	"emptycircle/core/internal/sections"
	"emptycircle/core/mesh"
	"emptycircle/core/order"
	"emptycircle/predicates"
)

type (
	point = predicates.Point
	vec   = predicates.Vec
)

type slice struct {
	*sections.Slice
	isInFan bool
	plane   predicates.Plane
	mesh    *mesh.Mesh
	// given holds the places in space of the first vertices, which are the outlines' own corners.
	given []vec
	// tips holds the contours that are a single point.
	tips map[mesh.Vertex]bool
	// rises holds those of the inner sites.
	rises map[mesh.Vertex][2]vec
	// corners holds the vertices of each outline.
	corners [][]mesh.Vertex
	sides   []side
	// sideOf holds the number of the side that each half-edge is, or none.
	sideOf []int32
	// regionOf holds the number of the connected part of the inside that each triangle is in, or none.
	regionOf []int32
	regions  int
}

const none = -1

func newSlice(stack *sections.Stack, k int, contours [][]vec) (*slice, error) {
	s := &slice{Slice: &stack.Slices[k], isInFan: stack.IsFan, tips: map[mesh.Vertex]bool{}, rises: map[mesh.Vertex][2]vec{}, given: []vec{{}}}
	s.plane = predicates.Plane{Stretch: 1, Points: []point{mesh.Infinity: {X: math.NaN()}}}
	known := map[point]mesh.Vertex{}
	vertexAt := func(p point, place vec) mesh.Vertex {
		if _, isKnown := known[p]; !isKnown {
			known[p] = mesh.Vertex(len(s.given))
			s.plane.Points, s.given = append(s.plane.Points, p), append(s.given, place)
		}
		return known[p]
	}
	// Every slice of a fan has all of these, and has them first.
	for _, u := range stack.Hinge {
		v := vertexAt(point{X: u}, s.Place(point{X: u}))
		s.sides = append(s.sides, side{from: v, to: v})
	}
	isListed := map[string]bool{}
	for _, outline := range s.Outlines {
		contour, corners := int32(outline.Contour), make([]mesh.Vertex, len(outline.Points))
		for i, p := range outline.Points {
			corners[i] = vertexAt(p, contours[contour][max(outline.Corners[i], 0)])
		}
		corners = slices.Compact(corners)
		s.corners = append(s.corners, corners)
		// An outline that is listed twice would cancel itself.
		key := keyOf(corners)
		if isListed[key] {
			continue
		}
		isListed[key] = true
		if len(corners) == 1 {
			s.tips[corners[0]] = true
		}
		for i, from := range corners {
			s.sides = append(s.sides, side{from, corners[(i+1)%len(corners)], contour})
		}
	}
	if err := s.cutAtContacts(); err != nil {
		return nil, err
	}
	s.cancelDoubles()
	s.triangulate()
	if err := s.conform(); err != nil {
		return nil, err
	}
	return s, s.checkTurns()
}

// keyOf returns the same for one outline wherever it starts, whichever way it goes, and whether or not it repeats its start.
func keyOf(corners []mesh.Vertex) string {
	if last := len(corners) - 1; last > 0 && corners[last] == corners[0] {
		corners = corners[:last]
	}
	start := slices.Index(corners, slices.Min(corners))
	turned := slices.Concat(corners[start:], corners[:start])
	if len(turned) > 2 && turned[len(turned)-1] < turned[1] {
		slices.Reverse(turned[1:])
	}
	var key []byte
	for _, v := range turned {
		key = binary.LittleEndian.AppendUint32(key, uint32(v))
	}
	return string(key)
}

func (s *slice) triangulate() {
	var flat []float64
	for _, p := range s.plane.Points[1:] {
		flat = append(flat, p.X, p.Y)
	}
	vertices := make([]mesh.Vertex, len(flat)/2)
	for i, row := range order.Hilbert(flat, 2) {
		vertices[i] = mesh.Vertex(row + 1)
	}
	s.mesh = mesh.New(&s.plane)
	s.mesh.InsertAll(vertices, nil)
}

// rest ends a step on a slice, or on none. The scratch space of its exact predicates is often larger than all else in it.
func (s *slice) rest() {
	if s != nil {
		s.plane.Calc = predicates.Calc{}
	}
	pace.Yield()
}

// add inserts a site, unless there is one at its place.
func (s *slice) add(p point) (v mesh.Vertex, isNew bool) {
	v = mesh.Vertex(len(s.plane.Points))
	s.plane.Points = append(s.plane.Points, p)
	if found := s.mesh.Insert(v); found != v {
		s.plane.Points = s.plane.Points[:v]
		return found, false
	}
	return v, true
}

func (s *slice) isCorner(v mesh.Vertex) bool { return int(v) < len(s.given) }

func (s *slice) isOnHinge(v mesh.Vertex) bool { return s.isInFan && s.plane.Points[v].Y == 0 }

// place returns where a vertex is in space.
func (s *slice) place(v mesh.Vertex) vec {
	if s.isCorner(v) {
		return s.given[v]
	}
	return s.Place(s.plane.Points[v])
}

// edge returns the half-edge from a to b, or mesh.NoEdge. It takes as long as the smaller of their stars.
func (s *slice) edge(a, b mesh.Vertex) mesh.Edge {
	m := s.mesh
	fromA, fromB := m.Leaving(a), m.Leaving(b)
	for e, f := fromA, fromB; ; {
		if m.Target(e) == b {
			return e
		}
		if m.Target(f) == a {
			return m.Twin(f)
		}
		if e, f = m.Turn(e), m.Turn(f); e == fromA || f == fromB {
			return mesh.NoEdge
		}
	}
}

// gabrielRounds is for how many rounds a side is also halved because a site lies in the circle on its diameter. Without
// such sites every triangle has its centre on its own side of the outlines, and so finds the right apex in the next slice.
// That only shapes the surface, and between two close sides it would go on for long.
const gabrielRounds = 4

// conform halves sides until each is a Delaunay edge, and then finds the inside.
func (s *slice) conform() error {
	const leastAdded, addedPerSide = 20_000, 10
	most := len(s.sides)*addedPerSide + leastAdded
	for round, before := 0, 0; len(s.sides) > before; round++ {
		before = len(s.sides)
		for i := 0; i < len(s.sides) && (i < before || round >= gabrielRounds); i++ {
			// Past the first rounds a side is mended at once, so that one that needs many halvings costs no more rounds.
			for again := true; again && s.needsHalving(s.sides[i], round < gabrielRounds); again = round >= gabrielRounds {
				middle, isNew := s.add(s.middleOf(s.sides[i]))
				if !isNew || len(s.sides) > most {
					return tooIntricate(s.sides[i].contour)
				}
				s.cut(i, middle)
			}
		}
	}
	s.findInside()
	return nil
}

func (s *slice) needsHalving(each side, wantsGabriel bool) bool {
	// The common line is on the hull, and all slices must have the same sites on it.
	if s.isOnHinge(each.from) && s.isOnHinge(each.to) {
		return false
	}
	e := s.edge(each.from, each.to)
	return e == mesh.NoEdge || (wantsGabriel && (s.facesObtuse(e) || s.facesObtuse(s.mesh.Twin(e))))
}

// facesObtuse reports whether the angle opposite an edge is right or more, as floats have it.
func (s *slice) facesObtuse(e mesh.Edge) bool {
	a, b, apex := s.plane.Points[s.mesh.Origin(e)], s.plane.Points[s.mesh.Target(e)], s.plane.Points[s.mesh.Origin(e.Prev())]
	return dotAt(apex, a, b) <= 0
}

// dotAt returns the scalar product of the steps from an apex to two points. The conversions make it the same on all platforms.
func dotAt(apex, a, b point) float64 {
	return float64((a.X-apex.X)*(b.X-apex.X)) + float64((a.Y-apex.Y)*(b.Y-apex.Y))
}

// middleOf returns where to halve a side. Next to a corner that is at a power of two from it, so that the two sides of
// a sharp corner get equal pieces, and stop splitting each other (Ruppert, 1995).
func (s *slice) middleOf(each side) point {
	from, to, share := s.plane.Points[each.from], s.plane.Points[each.to], 0.5
	if s.isCorner(each.from) != s.isCorner(each.to) {
		if s.isCorner(each.to) {
			from, to = to, from
		}
		length := distance(from, to)
		_, exponent := math.Frexp(length / 3)
		share = math.Ldexp(1, exponent) / length
	} else if s.plane.Compare(each.from, each.to) > 0 {
		// The winding must not change the rounding.
		from, to = to, from
	}
	return point{X: from.X + float64(share*(to.X-from.X)), Y: from.Y + float64(share*(to.Y-from.Y))}
}

func distance(a, b point) float64 { return math.Sqrt(dotAt(a, b, b)) }

// findInside numbers the regions, by the even-odd rule. It floods from the hull, and crosses a side only when nothing else is left.
func (s *slice) findInside() {
	m := s.mesh
	s.sideOf, s.regionOf, s.regions = slices.Repeat([]int32{none}, 3*m.Slots()), slices.Repeat([]int32{none}, m.Slots()), 0
	if len(s.sides) == 0 {
		return
	}
	for i, each := range s.sides {
		e := m.Between(each.from, each.to)
		s.sideOf[e], s.sideOf[m.Twin(e)] = int32(i), int32(i)
	}
	type seed struct {
		triangle mesh.Triangle
		isInside bool
	}
	isMet := make([]bool, m.Slots())
	var front []mesh.Triangle
	for seeds := []seed{{m.Leaving(mesh.Infinity).Triangle(), false}}; len(seeds) > 0; seeds = seeds[1:] {
		first, region := seeds[0], int32(none)
		if isMet[first.triangle] {
			continue
		}
		if first.isInside {
			region, s.regions = int32(s.regions), s.regions+1
		}
		front, isMet[first.triangle] = append(front, first.triangle), true
		for len(front) > 0 {
			t := front[len(front)-1]
			front, s.regionOf[t] = front[:len(front)-1], region
			for e := t.Edge(); e < t.Edge()+3; e++ {
				switch beyond := m.Twin(e).Triangle(); {
				case isMet[beyond]:
				case s.isSide(e):
					seeds = append(seeds, seed{beyond, !first.isInside})
				default:
					front, isMet[beyond] = append(front, beyond), true
				}
			}
		}
	}
}

func (s *slice) isSide(e mesh.Edge) bool { return s.sideOf[e] != none }

// isPinch reports whether outlines touch at a vertex.
func (s *slice) isPinch(v mesh.Vertex) bool {
	sides := 0
	for e := range s.mesh.Around(v) {
		if s.isSide(e) {
			sides++
		}
	}
	return sides > 2
}

func (s *slice) isInside(t mesh.Triangle) bool { return s.regionOf[t] != none }

// regionAlong returns the region that an edge lies in or bounds, or none.
func (s *slice) regionAlong(e mesh.Edge) int32 {
	return max(s.regionOf[e.Triangle()], s.regionOf[s.mesh.Twin(e).Triangle()])
}
