package predicates

import (
	"math"
	"math/cmplx"
	"testing"
)

// The last row is a sum of two others, in integers, so the determinant is 0 and only elimination rounds.
func TestEliminationIsNeverSureOfASingularMatrix(t *testing.T) {
	random, sure := seeded(41), 0
	for round := range rounds(4000) {
		n, growing := 4+random.IntN(4), round%2 == 0
		var m square
		var squares [order]float64
		rows := make([]vector, n)
		for i := range n {
			for k := range n {
				m[i][k] = float64(random.IntN(1<<40)-1<<39) / (1 << 39)
				// Wilkinson's matrix, whose last column doubles at each step.
				if growing && k <= i {
					m[i][k] = float64(2*bit(k == i)-1) + float64(bit(k < i))*math.Abs(m[i][k])/1024
				}
				if i == n-1 && round%4 < 3 {
					m[i][k] = m[n-2][k] - m[0][k]
				}
				squares[k] += m[i][k] * m[i][k]
			}
			rows[i] = vals(m[i][:n]...)
		}
		got := m.sign(n, &squares, 0)
		check{t, rows}.filtered("sign", got, determinant(rows...).sign())
		sure += got * got
	}
	if sure < rounds(4000)/5 {
		t.Errorf("it was sure of only %d", sure)
	}
}

func TestCircumcirclesAtEveryScale(t *testing.T) {
	forEachModel(t, func(t *testing.T, model string) {
		random, measured := seeded(42), 0
		for range rounds(300) {
			s := newTable(model)
			// The sides may differ by many orders, and their products leave the floats.
			scale := math.Ldexp(0.4, -oneOf(random, 0, 0, 8, 40, 150, 260, 390))
			for _, size := range []float64{1, oneOf(random, 1, 0x1p-100), oneOf(random, 1, 0x1p-100)} {
				s.addImage(cmplx.Rect(scale*size*random.Float64(), 7*random.Float64()))
			}
			s = oneOf(random, s, s, thinTriangle(random, model), extreme(random, model))
			if s.rows[0] == s.rows[1] || s.rows[1] == s.rows[2] || s.rows[0] == s.rows[2] {
				continue
			}
			if sign, _ := s.IsHyperbolic(0, 1, 2); sign <= 0 {
				continue
			}
			var circle Circumcircle
			circle.Measure(s.Hyperbolic, 0, 1, 2)
			s.checkCircumcircle(t, &circle)
			measured++
		}
		if measured < rounds(300)/5 {
			t.Errorf("only %d triangles had a circle", measured)
		}
	})
}

// checkCircumcircle takes each wedge from its legs: cosh ρ = cosh h · cosh t, and tan(area/2) = tanh(h/2) · tanh(t/2).
func (s *table) checkCircumcircle(t *testing.T, circle *Circumcircle) {
	one, c := val(1), check{t, s.rows}
	// A step from the frame of one end is sinh d long, and sinh²(d/2) = sinh²d / 2(1 + cosh d).
	side := func(a, b Index) value {
		square := s.frame(a, b).square()
		return square.div(square.add(one).sqrt().add(one)).shift(-1)
	}
	sides := vector{side(1, 2), side(2, 0), side(0, 1)}
	sum := sides[0].add(sides[1]).add(sides[2])
	sinhSquared := sides[0].mul(sides[1]).mul(sides[2]).shift(2).div(sum.mul(sum).sub(sides.square().shift(1)))
	if sinh := sinhSquared.sqrt().float(); sinh > 1e-300 && sinh < 1e300 {
		c.near("Radius", circle.Radius, val(math.Asinh(sinh)), 1e-9)
	}
	halfTanh := func(square value) value { return square.abs().sqrt().div(square.add(one).sqrt().add(one)) }
	for k, x := range sides {
		tangent := halfTanh(x).mul(halfTanh(sinhSquared.sub(x).div(x.add(one)))).float()
		want := 2 * math.Atan(tangent) * float64(sum.sub(x.shift(1)).sign())
		// A leg that is nearly 0 cancels, so the error is a share of the most that the wedge could be.
		if most := halfTanh(x).mul(halfTanh(sinhSquared)).float(); !(math.Abs(circle.Wedges[k]-want) <= 1e-8*most+1e-300) {
			t.Fatalf("wedge %d of %v is %v, not %v", k, s.rows, circle.Wedges[k], want)
		}
	}
}

func TestQuickClosestOnTheSphereGivesUpOnNearTies(t *testing.T) {
	random, sure := seeded(43), 0
	for range rounds(2000) {
		s := nearCircle(random, false)
		places := s.places()
		// From the circle's centre the four are about as far, and from one of them they are not.
		for _, q := range []Index{4, 3} {
			closest, isSure := s.QuickClosest(q, 0, []Index{1, 2})
			for v := range Index(3) {
				if isSure && v != closest && places[q].sub(places[v]).square().compare(places[q].sub(places[closest]).square()) <= 0 {
					t.Fatalf("among %v, %d is as near to %d as %d is", s.Rows, v, q, closest)
				}
			}
			sure += bit(isSure)
		}
	}
	if sure < rounds(2000)/4 {
		t.Errorf("it was sure of only %d", sure)
	}
}

func TestATinyWeightedCapKeepsItsDigits(t *testing.T) {
	random := seeded(44)
	for range rounds(200) {
		// In a plane across the axis the normal is the axis, and the nearest corner sets the radius.
		rows, want := make([]Vec, 3), math.Inf(1)
		for k := range rows {
			sin, cos := math.Sincos(2*float64(k) + random.Float64())
			angle := 1e-20 * (1 + random.Float64())
			rows[k], want = Vec{angle * cos, angle * sin, 1}, min(want, angle)
		}
		_, radius := newSphere(true, rows...).Cap(0, 1, 2)
		check{t, rows}.near("Cap", radius, val(want), 1e-9)
	}
}
