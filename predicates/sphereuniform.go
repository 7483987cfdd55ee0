package predicates

// The sphere as a Uniform.

import (
	"math"

	"emptycircle/predicates/internal/exact"
)

// Lean implements Uniform, as the sign of 1 + cos ab − cos ap − cos bp.
func (s *Sphere) Lean(a, b, p Index) (sign int) {
	if sign := quickLean(s.Spread(a, b), s.Spread(a, p), s.Spread(b, p)); sign != 0 {
		return sign
	}
	s.run(func(r ring) {
		u, v, away := s.Rows[a].exact(r), s.Rows[b].exact(r), s.Rows[p].Scale(-1).exact(r)
		uu, vv, pp := u.dot(r, u), v.dot(r, v), away.dot(r, away)
		sign = exact.SignOfSum(r,
			root(r.Float(1), r.Mul(r.Mul(uu, vv), pp)),
			root(u.dot(r, v), pp),
			root(u.dot(r, away), vv),
			root(v.dot(r, away), uu),
		)
	})
	return sign
}

// frameAt returns three axes, of which the last is a site's direction. They are good until the next call.
func (s *Sphere) frameAt(v Index) *[3]Vec {
	if up := s.Units[v]; up != s.tangents[2] {
		across := Vec{X: 1}
		if math.Abs(up.X) > 0.6 {
			across = Vec{Y: 1}
		}
		east := across.Cross(up).Unit()
		s.tangents = [3]Vec{east, up.Cross(east), up}
	}
	return &s.tangents
}

// Place returns the direction that a point of the anchor's frame has.
func (s *Sphere) Place(anchor Index, p Vec) Vec {
	frame := s.frameAt(anchor)
	return frame[2].Scale(p.Z).Add(frame[0].Scale(p.X).Add(frame[1].Scale(p.Y)))
}

func (*Sphere) curvature() float64 { return 1 }

// sight is within 20u of the chord: 6u from that, as in Spread, and the rest from the axes and the product.
func (s *Sphere) sight(anchor, v Index) Vec {
	frame, chord := s.frameAt(anchor), s.Chord(v, anchor)
	squared := chord.Dot(chord)
	if !(squared > 0x1p-94) {
		squared = math.NaN()
	}
	return Vec{chord.Dot(frame[0]), chord.Dot(frame[1]), squared / 2}
}

func (s *Sphere) outwards(anchor, v Index) Vec {
	frame, normal := s.frameAt(anchor), s.Bisector(v, anchor)
	return Vec{normal.Dot(frame[0]), normal.Dot(frame[1]), s.wideChord(anchor, v).Float() / 2}
}

func (s *Sphere) corner(v, before, after Index) Vec {
	centre, _ := s.Cap(v, before, after)
	frame := s.frameAt(v)
	return Vec{centre.Dot(frame[0]), centre.Dot(frame[1]), centre.Dot(frame[2])}
}
