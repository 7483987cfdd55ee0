package lonlat

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"emptycircle/core/internal/pace"
)

// Face numbers a convex region, from 0.
type Face int32

// NoFace stands on the side of a border where nothing is drawn.
const NoFace Face = -1

// Sheet lays out the borders of some faces. Add them all, call Settle, and then ask for Rings.
type Sheet struct {
	caps
	borders []border
	faces   []face
	// room is how many more positions the faces may have.
	room int
	// fresh holds the positions that the opposite sides of their faces have not yet been held to.
	fresh []node
	// changed lists the faces whose area is yet to be checked.
	changed []Face
}

// border is a leg of an arc. Its positions are on the arc, from west to east.
type border struct {
	positions    []Position
	above, below Face
}

type face struct {
	// borders is sorted by role, then from west to east.
	borders   []int32
	isChanged bool
	// linesBeforeSplits is 0 until the face is first split for the sake of its area.
	linesBeforeSplits float64
}

type node struct {
	Position
	border int32
}

// role says what a border is to one of its faces.
type role int

const (
	floor role = iota
	ceiling
	// wall is a border along a meridian.
	wall
)

func (r role) opposite() role {
	if r == floor {
		return ceiling
	}
	return floor
}

func (b *border) roleIn(f Face) role {
	switch {
	case b.positions[0].Lon == b.positions[len(b.positions)-1].Lon:
		return wall
	case b.above == f:
		return floor
	}
	return ceiling
}

// NewSheet returns a sheet for so many faces, which may have so many positions in all.
// The clearance is the distance from the polar axis to the nearest site that is not on it.
func NewSheet(faces, room int, clearance float64) *Sheet {
	return &Sheet{caps: newCaps(clearance), faces: make([]face, faces), room: room}
}

// IsFull reports whether the room has run out.
func (s *Sheet) IsFull() bool { return s.room < 0 }

// AddBisector adds the border between the cells of two sites, the left one first.
func (s *Sheet) AddBisector(a Arc, faces [2]Face, sites [2]Vec) { s.add(a, faces, awayFrom(a, sites)) }

// AddSide adds the border between two triangles, the left one first.
func (s *Sheet) AddSide(a Arc, faces [2]Face) { s.add(a, faces, ownLength(a)) }

func (s *Sheet) add(a Arc, faces [2]Face, size scale) {
	if s.IsFull() {
		return
	}
	s.legs(a, func(from, to Position) {
		pace.Pause(len(s.borders))
		b := border{above: faces[0], below: faces[1]}
		if from.Lon > to.Lon {
			from, to, b.above, b.below = to, from, b.below, b.above
		}
		b.positions = follow(from, to, size)
		for _, f := range faces {
			if f != NoFace {
				s.faces[f].borders = append(s.faces[f].borders, int32(len(s.borders)))
				s.room -= len(b.positions) - 1
			}
		}
		s.borders = append(s.borders, b)
	})
}

// Settle adds positions until no face's floor comes near its ceiling by straying, and each
// polygon has its face's area. It reports false if there is not the room.
func (s *Sheet) Settle(areas []float64) bool {
	for f := range Face(len(s.faces)) {
		slices.SortFunc(s.faces[f].borders, func(i, j int32) int { return s.compare(f, i, s.borders[j].roleIn(f), s.borders[j].positions[0].Lon) })
		s.markChanged(f)
	}
	for i := 0; i < len(s.borders) && !s.IsFull(); i++ {
		pace.Pause(i)
		for _, p := range s.borders[i].positions {
			s.fresh = append(s.fresh, node{p, int32(i)})
		}
		s.matchFresh()
	}
	for i := 0; i < len(s.changed) && !s.IsFull(); i++ {
		pace.Pause(i)
		f := s.changed[i]
		s.faces[f].isChanged = false
		s.matchArea(f, areas[f])
		s.matchFresh()
	}
	return !s.IsFull()
}

// compare orders a border of a face against a role and a longitude.
func (s *Sheet) compare(f Face, border int32, r role, lon float64) int {
	b := &s.borders[border]
	return cmp.Or(cmp.Compare(b.roleIn(f), r), cmp.Compare(b.positions[0].Lon, lon))
}

func (s *Sheet) markChanged(f Face) {
	if !s.faces[f].isChanged {
		s.faces[f].isChanged = true
		s.changed = append(s.changed, f)
	}
}

// insert gives a border a position before its position i.
func (s *Sheet) insert(border int32, i int, p Position) {
	b := &s.borders[border]
	b.positions = slices.Insert(b.positions, i, p)
	s.fresh = append(s.fresh, node{p, border})
	for _, f := range [2]Face{b.above, b.below} {
		if f != NoFace {
			s.markChanged(f)
			s.room--
		}
	}
}

// matchFresh gives each fresh position a partner across each of its faces, where one is needed.
// The partner is fresh in turn, so a meridian spreads through a bundle of thin faces.
func (s *Sheet) matchFresh() {
	for len(s.fresh) > 0 && !s.IsFull() {
		n := s.fresh[len(s.fresh)-1]
		s.fresh = s.fresh[:len(s.fresh)-1]
		for _, f := range [2]Face{s.borders[n.border].above, s.borders[n.border].below} {
			if f != NoFace {
				s.match(n.Position, f, floor, looseShare)
				s.match(n.Position, f, ceiling, looseShare)
			}
		}
	}
}

// looseShare is how far a floor may stray towards its ceiling, as long as the area comes out right.
const looseShare = 0.25

// match splits a face's floor or ceiling on the meridian of p, if it strays there by more than a share of the way to p.
func (s *Sheet) match(p Position, f Face, r role, share float64) {
	borders := s.faces[f].borders
	k := sort.Search(len(borders), func(k int) bool { return s.compare(f, borders[k], r, p.Lon) >= 0 }) - 1
	if k < 0 || s.borders[borders[k]].roleIn(f) != r {
		return
	}
	line := s.borders[borders[k]].positions
	i, has := slices.BinarySearchFunc(line, p.Lon, func(q Position, lon float64) int { return cmp.Compare(q.Lon, lon) })
	if has || i == len(line) || !canSplit(line[i-1], line[i]) {
		return
	}
	lat := latitudeOnArc(line[i-1], line[i], p.Lon)
	stray := latitudeOnLine(s.drawn(line[i-1]), s.drawn(line[i]), p.Lon) - lat
	if math.Abs(stray) > share*math.Abs(p.Lat-lat)+2*grain {
		s.insert(borders[k], i, Position{p.Lon, lat})
	}
}
