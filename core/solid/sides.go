package solid

// The sides of the outlines in one slice: none may cross another, and those that touch are cut where they do.

import (
	"slices"

	"emptycircle/core/fault"
	"emptycircle/core/internal/sections"
	"emptycircle/core/mesh"
	"emptycircle/core/order"
	"emptycircle/predicates"
)

// side is one of an outline, or a piece of one. Until the contacts are found, a vertex that may be the end of none has one of no length.
type side struct {
	from, to mesh.Vertex
	contour  int32
}

type box struct{ low, high predicates.Point }

func (a box) meets(b box) bool {
	return a.low.X <= b.high.X && b.low.X <= a.high.X && a.low.Y <= b.high.Y && b.low.Y <= a.high.Y
}

func (a box) union(b box) box {
	return box{
		predicates.Point{X: min(a.low.X, b.low.X), Y: min(a.low.Y, b.low.Y)},
		predicates.Point{X: max(a.high.X, b.high.X), Y: max(a.high.Y, b.high.Y)},
	}
}

// contact is a vertex that lies within a side.
type contact struct {
	side   int
	vertex mesh.Vertex
}

// contacts finds where sides meet. Those that follow each other lie close together, so a tree of boxes over their list leaves few pairs to test.
type contacts struct {
	*slice
	// boxes holds the tree: the children of node i are 2i and 2i + 1, and the second half are the sides themselves.
	boxes []box
	found []contact
	// tests is how many more pairs of boxes it may look at.
	tests   int
	refusal *fault.Error
}

// cutAtContacts refuses sides that cross, and cuts each at the vertices that lie on it.
func (s *slice) cutAtContacts() error {
	count := len(s.sides)
	const leastTests, testsPerSide = 50_000_000, 200
	c := &contacts{slice: s, boxes: make([]box, 2*count), tests: leastTests + testsPerSide*count}
	for i, each := range s.sides {
		from, to := s.plane.Points[each.from], s.plane.Points[each.to]
		c.boxes[count+i] = box{from, from}.union(box{to, to})
	}
	for node := count - 1; node > 0; node-- {
		c.boxes[node] = c.boxes[2*node].union(c.boxes[2*node+1])
		c.search(2*node, 2*node+1)
	}
	if c.refusal != nil {
		return c.refusal
	}
	order.Sort(c.found, func(a, b *contact) int {
		if a.side != b.side {
			return a.side - b.side
		}
		return s.plane.Compare(a.vertex, b.vertex) * s.plane.Compare(s.sides[a.side].to, s.sides[a.side].from)
	})
	// From the far end, so that each cut leaves the near part in its place.
	for _, cut := range slices.Backward(slices.Compact(c.found)) {
		s.cut(cut.side, cut.vertex)
	}
	return nil
}

// cut parts a side in two at a vertex.
func (s *slice) cut(i int, v mesh.Vertex) {
	s.sides = append(s.sides, side{v, s.sides[i].to, s.sides[i].contour})
	s.sides[i].to = v
}

// search tests the sides under one node against those under another. It goes no deeper than twice the height of the tree.
func (c *contacts) search(a, b int) {
	a, b = min(a, b), max(a, b)
	c.tests--
	switch count := len(c.sides); {
	case c.refusal != nil || !c.boxes[a].meets(c.boxes[b]):
	case a < count:
		c.search(2*a, b)
		c.search(2*a+1, b)
	case c.tests < 0:
		c.refusal = tooIntricate(c.sides[a-count].contour)
	default:
		c.test(a-count, b-count)
	}
}

func (c *contacts) test(i, j int) {
	p, q := c.sides[i], c.sides[j]
	parts := func(a, b side) bool { return c.plane.Side(a.from, a.to, b.from)*c.plane.Side(a.from, a.to, b.to) < 0 }
	sharesEnd := p.from == q.from || p.from == q.to || p.to == q.from || p.to == q.to
	if !sharesEnd && parts(p, q) && parts(q, p) {
		c.refusal = c.crossing(p.contour, q.contour, q.from)
		return
	}
	c.touch(i, p, q.from)
	c.touch(i, p, q.to)
	c.touch(j, q, p.from)
	c.touch(j, q, p.to)
}

// touch notes a vertex if it lies on side i, strictly between its ends.
func (c *contacts) touch(i int, on side, v mesh.Vertex) {
	if c.plane.Compare(on.from, v)*c.plane.Compare(v, on.to) > 0 && c.plane.Side(on.from, on.to, v) == 0 {
		c.found = append(c.found, contact{i, v})
	}
}

func (s *slice) crossing(first, second int32, near mesh.Vertex) *fault.Error {
	at := s.Place(s.plane.Points[near])
	if first == second {
		return sections.Refuse(fault.Shape, int(first), "crosses itself near (%.6g, %.6g, %.6g). Give its corners in their order round it; in a file, part outlines by a column or by empty lines.", at.X, at.Y, at.Z)
	}
	return sections.Refuse(fault.Shape, int(max(first, second)),
		"crosses contour %d near (%.6g, %.6g, %.6g). Outlines in one plane must lie apart, or one inside the other.", min(first, second), at.X, at.Y, at.Z)
}

func tooIntricate(contour int32) *fault.Error {
	return sections.Refuse(fault.Limit, int(contour), "runs too close to itself or to another for too long. Simplify it.")
}

// cancelDoubles drops sides in pairs where they lie on each other, as along the slit that leads to a hole.
// By the even-odd rule they bound nothing. Nor do those of no length.
func (s *slice) cancelDoubles() {
	first := make(map[[2]mesh.Vertex]int, len(s.sides))
	for i, each := range s.sides {
		ends := [2]mesh.Vertex{min(each.from, each.to), max(each.from, each.to)}
		if other, isDouble := first[ends]; isDouble {
			s.sides[i], s.sides[other] = side{}, side{}
			delete(first, ends)
		} else {
			first[ends] = i
		}
	}
	s.sides = slices.DeleteFunc(s.sides, func(each side) bool { return each.from == each.to })
}

// checkTurns refuses an outline that crosses itself at a corner. Round a corner where it only touches itself, it comes and goes by turns.
// The sides must be edges.
func (s *slice) checkTurns() error {
	visits := make([]int32, len(s.plane.Points))
	for _, each := range s.sides {
		if visits[each.from]++; visits[each.from] != 2 || s.isOnHinge(each.from) {
			continue
		}
		wasLeaving := map[int32]bool{}
		for e := range s.mesh.Around(each.from) {
			if !s.isSide(e) {
				continue
			}
			met := s.sides[s.sideOf[e]]
			isLeaving := met.from == each.from
			if before, isKnown := wasLeaving[met.contour]; isKnown && before == isLeaving {
				return s.crossing(met.contour, met.contour, each.from)
			}
			wasLeaving[met.contour] = isLeaving
		}
	}
	return nil
}
