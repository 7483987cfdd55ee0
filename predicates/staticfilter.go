package predicates

// Sketch is a static filter, or strictly a semi-static one: a table of floats and the constants of
// an error bound. It lets a hot loop run the first filter of Side and InCircle without a call.
//
// Let the differences from the last point be (x, y), their lifts Stretch·x² + y²,
// and L the sum of the lifts. A determinant det has its computed sign when
//
//	Side:     det² > L  · (Relative·L + Absolute) + SketchSlack
//	InCircle: det² > L³ · (Relative·L + Absolute) + SketchSlack
//
// A closed surface has Space in place of Points. With L the sum of the squared
// differences, and H the pole's where that is one of the rows:
//
//	det² > L·(L + H) · (Relative·L + Absolute) + SketchSlack
//
// Relative covers the arithmetic, and Absolute the error of a table that only approximates
// the sites. These bounds are looser than the predicates' own, and much cheaper.
type Sketch struct {
	Points                      []Point
	Space                       []Vec
	Stretch, Relative, Absolute float64
}

// SketchSlack makes a static filter give up wherever underflow could matter.
const SketchSlack = 0x1p-900

// planeStaticError: with Stretch ≥ ½, the permanent of Side is at most L/√2 and that of InCircle
// at most L²·√2/3. Times sideBound and inCircleBound, either error is below 6u times L or L².
const planeStaticError = 36 * unit * unit

// Sketch returns the table's static filter. It holds until the table grows.
func (p *Plane) Sketch() Sketch {
	return Sketch{Points: p.Points, Stretch: p.Stretch, Relative: planeStaticError}
}

// polarStaticError: a coordinate is within δ = 8u, which moves Side's determinant
// by at most 5δ·L^½ and InCircle's by 14δ·L^(3/2) wherever the filter can answer
// at all. The square of a sum of two errors is at most twice the sum of their squares.
const polarStaticError = 2 * (14 * 8 * unit) * (14 * 8 * unit)

// Sketch returns the table's static filter. It holds until the table grows.
func (p *Polar) Sketch() Sketch {
	return Sketch{Points: p.Points, Stretch: 1, Relative: 2 * planeStaticError, Absolute: polarStaticError}
}

// On the sphere there are two errors too, and each square is doubled as for polar sites.
const (
	// sphereStaticError: the determinant errs by 8u of its permanent, as in tripleStaticError. The product
	// of the rows' lengths is at most (L/3)^(3/2), or L·√H/2 with the pole. So the squared error is at most
	// 22u²·L²·(L + H).
	sphereStaticError = 64 * unit * unit
	// unitsStaticError: a difference of Units is off by δ = 8u, which moves the determinant by δ times the
	// sum of the products of two lengths. That sum is at most L, or L/2 + √(2LH) with the pole. So the squared
	// error is at most 144u²·L·(L + H). The terms in δ² are far smaller wherever the filter can answer at all.
	unitsStaticError = 1024 * unit * unit
)

// Sketch returns the table's static filter. It holds until the table grows.
func (s *Sphere) Sketch() Sketch {
	table, absolute := s.floatPoints()
	return Sketch{Space: table, Relative: sphereStaticError, Absolute: absolute}
}

// floatPoints returns the points in floats, and the term of the static filter for their error.
func (s *Sphere) floatPoints() (table []Vec, absolute float64) {
	if s.Weighted {
		return s.Rows, 0
	}
	return s.Units, unitsStaticError
}
