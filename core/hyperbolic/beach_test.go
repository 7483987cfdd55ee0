package hyperbolic

import (
	"math"
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	. "emptycircle/core/internal/testkit" //nolint:revive,staticcheck // as in definition_test.go
	"emptycircle/core/site"
)

// long is a number to 6,000 bits, which outlast the cancellation in the plain formulas below.
type long struct{ *big.Float }

func longOf(x float64) long       { return long{big.NewFloat(x).SetPrec(6000)} }
func (a long) plus(b long) long   { return long{new(big.Float).Add(a.Float, b.Float)} }
func (a long) minus(b long) long  { return long{new(big.Float).Sub(a.Float, b.Float)} }
func (a long) times(b long) long  { return long{new(big.Float).Mul(a.Float, b.Float)} }
func (a long) over(b long) long   { return long{new(big.Float).Quo(a.Float, b.Float)} }
func (a long) root() long         { return long{new(big.Float).Sqrt(a.Float)} }
func (a long) signed(k int) long  { return a.times(longOf(float64(k))) }
func hypot2(x, y long) (sum long) { return x.times(x).plus(y.times(y)) }

// sinusoid returns cosh x and sinh x if sign is 1, and cos x and sin x if it is −1. The two lie on their conic to the last bit.
func sinusoid(x float64, sign int) (cos, sin long) {
	const halvings = 40
	// This is the tangent of a tiny share of x, to 400 bits.
	t := longOf(x).over(longOf(2 << halvings))
	square := t.times(t).signed(sign)
	fraction := longOf(17)
	for k := 15.0; k > 0; k -= 2 {
		fraction = longOf(k).plus(square.over(fraction))
	}
	t = t.over(fraction)
	square = t.times(t).signed(sign)
	cos, sin = longOf(1).plus(square).over(longOf(1).minus(square)), t.signed(2).over(longOf(1).minus(square))
	for range halvings {
		cos, sin = cos.times(cos).plus(sin.times(sin).signed(sign)), cos.times(sin).signed(2)
	}
	return cos, sin
}

// place is a point of the hyperboloid.
type place struct{ t, x, y long }

func (s space) place(row []float64) place {
	if s.lift == nil {
		cosh, sinh := sinusoid(row[0], 1)
		cos, sin := sinusoid(row[1], -1)
		return place{cosh, sinh.times(cos), sinh.times(sin)}
	}
	of := func(q Q) long { return long{longOf(0).SetRat(q.Rat)} }
	p := s.lift(row)
	return place{of(p[0]), of(p[1]).times(longOf(s.stretch).root()), of(p[2])}
}

// distanceOf returns x, given tanh x.
func distanceOf(tanh long) float64 {
	excess := tanh.signed(2).over(longOf(1).minus(tanh))
	if x, _ := excess.Float64(); x < 1e300 {
		return math.Log1p(x) / 2
	}
	exponent := excess.MantExp(excess.Float)
	fraction, _ := excess.Float64()
	return (math.Log(fraction) + float64(exponent)*math.Ln2) / 2
}

// breakpointDistance works from the definition. In the direction u a site's curve has
// tanh x = (cosh ρ − t) / (sinh ρ − (x, y)·u), so two curves cross where a line meets the unit circle.
func breakpointDistance(before, after place, single bool, radius float64) float64 {
	cosh, sinh := sinusoid(radius, 1)
	a, b := cosh.minus(before.t), cosh.minus(after.t)
	u, v := longOf(1), longOf(0)
	if !single {
		// The later arc is the farther out where n·u > offset. Going counter-clockwise, that starts clockwise of n.
		nx, ny, offset := a.times(after.x).minus(b.times(before.x)), a.times(after.y).minus(b.times(before.y)), sinh.times(a.minus(b))
		size := hypot2(nx, ny)
		across := size.minus(offset.times(offset)).root()
		u, v = offset.times(nx).plus(across.times(ny)).over(size), offset.times(ny).minus(across.times(nx)).over(size)
	}
	return distanceOf(a.over(sinh.minus(before.x.times(u)).minus(before.y.times(v))))
}

func checkBeachDistances(t rapid.TB, s space, rows [][]float64, radiusOf func(whole site.Sweep) float64) {
	d := s.fresh()
	Must(d.Insert(slices.Concat(rows...)))
	radius := radiusOf(Must(d.Sweep(site.Stop{Radius: math.Inf(1)})))
	beach, unit := Must(d.Sweep(site.Stop{Radius: radius})).Beach, d.geometry.lengthUnit
	for i, got := range beach.Distances {
		before, after := beach.Sites[(i+len(beach.Sites)-1)%len(beach.Sites)], beach.Sites[i]
		want := unit * breakpointDistance(s.place(rows[before]), s.place(rows[after]), before == after, radius/unit)
		if !(math.Abs(got-want) <= 1e-9*want) {
			t.Fatalf("at radius %v, arc %d of %v starts at %v, not %v", radius, i, rows, got, want)
		}
	}
}

func TestBeachDistancesKeepTheirDigits(t *testing.T) {
	tiny := scattered(func(u, v float64) []float64 { return []float64{1e-100 * (u - 0.5), 1e-100 * (v - 0.5)} })
	deep := scattered(func(u, v float64) []float64 { return []float64{1e-200 * (u - 0.5), 1e-200 * (v + 0.1)} })
	more := map[string][]*rapid.Generator[[]float64]{
		"disk":      {tiny},
		"halfplane": {deep, scattered(func(u, v float64) []float64 { return []float64{1e-12 * u, 1 + 1e-12*v} })},
		"gaussian":  {deep},
		"polar":     {scattered(func(u, v float64) []float64 { return []float64{1e-100 * u, 7 * v} })},
	}
	for _, s := range append([]space{{name: "polar", fresh: NewPolar, points: polarPoints}}, spaces...) {
		t.Run(s.name, rapid.MakeCheck(func(t *rapid.T) {
			kinds := slices.Concat(s.points, more[s.name])
			rows := rapid.SliceOfN(kinds[rapid.IntRange(0, len(kinds)-1).Draw(t, "kind")], 1, 4).Draw(t, "rows")
			checkBeachDistances(t, s, rows, func(whole site.Sweep) float64 {
				event := rapid.SampledFrom(whole.Events.Radii).Draw(t, "event")
				return max(event, 1e-120) * rapid.SampledFrom([]float64{1 + 1e-7, 1.01, 1.3, 2.7}).Draw(t, "later")
			})
		}))
	}
}

func TestBeachMovesAtHalfSpeedFarOut(t *testing.T) {
	d := NewDisk()
	Must(d.Insert([]float64{0.5, 0, 0, 0.25}))
	near := Must(d.Sweep(site.Stop{Radius: 100})).Beach.Distances
	for _, radius := range []float64{1000, 1e5, 1e300} {
		for i, got := range Must(d.Sweep(site.Stop{Radius: radius})).Beach.Distances {
			if want := near[i] + (radius-100)/2; !(math.Abs(got/want-1) < 1e-9) {
				t.Errorf("at radius %v, arc %d starts at %v, not %v", radius, i, got, want)
			}
		}
	}
}
