package sections

// Contours as they are given, and how well they fit a plane.

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"emptycircle/core/fault"
)

// ring is a contour.
type ring struct {
	points []Vec
	// middle and radius give a ball round it.
	middle Vec
	radius float64
	// span is along its normal, and grows with its area. It is zero for a single point.
	span Vec
}

// rings are all of a body's.
type rings struct {
	list []ring
	// size is the diagonal of their box, magnitude how far they reach from the origin, and radius the greatest of theirs.
	size, magnitude, radius float64
	// tolerance is how far a corner may lie from its plane, and rounding how far its digits may have put it.
	tolerance, rounding float64
	// isOblique is set if any lies along no two axes.
	isOblique bool
}

// The limits keep products of four coordinates finite, and single coordinates within a float32, which STL has.
const largest, smallest = 1e30, 1e-30

// leastTolerance is the share of the size by which any corner may be off its plane.
const leastTolerance = 1e-4

func survey(contours [][]Vec) (*rings, error) {
	all, points := &rings{list: make([]ring, len(contours))}, slices.Concat(contours...)
	low, high := Bounds(points)
	all.size, all.magnitude = high.Sub(low).Length(), max(low.Length(), high.Length())
	if !(all.magnitude < largest) || (all.size < smallest && low != high) {
		return nil, fault.New(fault.Limit, "a solid's coordinates must be under %g, and its size over %g. Scale the contours.", largest, smallest)
	}
	// Numbers are off by their last digit, but few digits more likely mean that they are exact. Many have been through a float32.
	all.rounding = min(2*Rounding(points), all.size/200)
	all.tolerance = max(all.rounding, leastTolerance*all.size, min(2e-7*all.magnitude, all.size/200))
	for i, contour := range contours {
		r := newRing(contour)
		if r.span == (Vec{}) && slices.ContainsFunc(contour, func(p Vec) bool { return p != contour[0] }) {
			return nil, Refuse(fault.Shape, i, "encloses nothing: its corners are on one line. Give three or more that are not.")
		}
		all.list[i], all.radius = r, max(all.radius, r.radius)
		all.isOblique = all.isOblique || max(math.Abs(r.span.X), math.Abs(r.span.Y), math.Abs(r.span.Z)) < (1-1e-9)*r.span.Length()
	}
	return all, nil
}

// Bounds returns the corners of the least box round one point or more.
func Bounds(points []Vec) (low, high Vec) {
	low, high = points[0], points[0]
	for _, p := range points {
		low = Vec{X: min(low.X, p.X), Y: min(low.Y, p.Y), Z: min(low.Z, p.Z)}
		high = Vec{X: max(high.X, p.X), Y: max(high.Y, p.Y), Z: max(high.Z, p.Z)}
	}
	return low, high
}

// Rounding returns the place of the last digit that the numbers were written with.
func Rounding(points []Vec) float64 {
	decimals, digits, largest := 0, 0, -400
	for i := 0; i < 3*len(points); i += 1 + 3*len(points)/3000 {
		p := points[i/3]
		mantissa, power, _ := strings.Cut(strconv.FormatFloat(math.Abs([3]float64{p.X, p.Y, p.Z}[i%3]), 'e', -1, 64), "e")
		exponent, _ := strconv.Atoi(power)
		written := max(len(mantissa)-1, 1)
		decimals, digits, largest = max(decimals, written-1-exponent), max(digits, written), max(largest, exponent)
	}
	// Whole numbers are more likely exact than rounded.
	return math.Pow10(min(max(-decimals, largest+1-digits), largest-2))
}

func newRing(points []Vec) ring {
	r := ring{points: points}
	for _, p := range points {
		r.middle = r.middle.Add(p.Sub(points[0]).Scale(1 / float64(len(points))))
	}
	r.middle = r.middle.Add(points[0])
	for _, p := range points {
		r.radius = max(r.radius, p.Sub(r.middle).Length())
	}
	// The lobes of a figure of eight would cancel, so each triangle from the first corner is turned to agree with the largest.
	triangle := func(i int) Vec { return points[i-1].Sub(points[0]).Cross(points[i].Sub(points[0])) }
	var widest Vec
	for i := 2; i < len(points); i++ {
		if t := triangle(i); t.Dot(t) > widest.Dot(widest) {
			widest = t
		}
	}
	// Where the signed sum is large it is better: it has no error from where the first corner happens to be.
	var signed Vec
	for i := 2; i < len(points); i++ {
		signed, r.span = signed.Add(triangle(i)), r.span.Add(along(triangle(i), widest))
	}
	if 20*signed.Length() > r.span.Length() {
		r.span = signed
	}
	return r
}

// along returns a vector or its opposite, whichever agrees with another.
func along(v, other Vec) Vec { return v.Scale(math.Copysign(1, v.Dot(other))) }

func (r *ring) normal() Vec {
	if r.span == (Vec{}) {
		return Vec{Z: 1}
	}
	return r.span.Unit()
}

// heights returns the least and the greatest along a direction.
func (r *ring) heights(normal Vec) (low, high float64) {
	low, high = math.Inf(1), math.Inf(-1)
	for _, p := range r.points {
		low, high = min(low, normal.Dot(p)), max(high, normal.Dot(p))
	}
	return low, high
}

// thickness returns how far the ring strays from the best plane with a normal.
func (r *ring) thickness(normal Vec) float64 {
	low, high := r.heights(normal)
	return (high - low) / 2
}

// widest returns the ring with the greatest area.
func (all *rings) widest() *ring {
	widest := &all.list[0]
	for i := range all.list {
		if all.list[i].span.Length() > widest.span.Length() {
			widest = &all.list[i]
		}
	}
	return widest
}

// meanNormal weighs the rings by their areas. It points upwards or, if it is about level, along y or x.
func (all *rings) meanNormal() Vec {
	var sum Vec
	usual := all.widest().normal()
	for i := range all.list {
		sum = sum.Add(along(all.list[i].span, usual))
	}
	return upright((&ring{span: sum}).normal())
}

func upright(direction Vec) Vec { return along(direction, Vec{X: 1e-6, Y: 1e-3, Z: 1}) }

// misfit is how badly the rings fit some planes.
type misfit struct {
	worst float64
	// contour is the worst, and count the number that do not fit.
	contour, count int
}

func (all *rings) misfit(off func(*ring) float64) (m misfit) {
	for i := range all.list {
		own := off(&all.list[i])
		if math.IsNaN(own) {
			own = math.Inf(1)
		}
		if own > m.worst {
			m.worst, m.contour = own, i
		}
		if own > 2*all.tolerance {
			m.count++
		}
	}
	return m
}

// oddOne returns a ring that spoils a stack or a fan. It would spoil a fit to them all too, so this tries those of a few pairs.
func (all *rings) oddOne() int {
	best, count := misfit{count: math.MaxInt}, len(all.list)
	for i := range min(3, count) {
		pair := &rings{list: []ring{all.list[i], all.list[(i+count/2)%count]}}
		normal := pair.list[0].normal()
		for _, off := range [2]func(*ring) float64{func(r *ring) float64 { return r.thickness(normal) }, pair.commonLine().offFan} {
			if m := all.misfit(off); m.count < best.count {
				best = m
			}
		}
	}
	return best.contour
}
