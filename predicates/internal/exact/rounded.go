package exact

import "math"

// Rounded is a function whose values are rounded to RoundedBits. It remembers them.
type Rounded struct {
	function func(*BigRing, float64) dyadic
	known    map[float64]int32
	values   []dyadic
	scratch  BigRing
	// estimate is the same function in double-doubles. Its latest values are kept by a hash of their arguments.
	estimate func(float64) Bounded
	latest   *[1024]estimated
}

type estimated struct {
	of    float64
	value Bounded
}

// Expm1 returns the function e^x − 1, for x ≥ 0.
func Expm1() Rounded { return Rounded{function: (*BigRing).roundedExpm1, estimate: boundedExpm1} }

// HalfTangent returns the function tan(x/2).
func HalfTangent() Rounded {
	return Rounded{function: (*BigRing).roundedHalfTangent, estimate: boundedHalfTangent}
}

// Load puts the value at x into a BoundedRing or a BigRing. Once the function
// knows well over most values, it forgets them all.
func (f *Rounded) Load(r Ring, x float64, most int) Num {
	if g, is := r.(*BoundedRing); is {
		if f.latest == nil {
			f.latest = new([1024]estimated)
		}
		// An empty slot is right as it is, since both functions are 0 at 0.
		kept := &f.latest[math.Float64bits(x)*0x9e3779b97f4a7c15>>54]
		if kept.of != x {
			kept.of, kept.value = x, f.estimate(x)
		}
		return g.keep(kept.value)
	}
	i, found := f.known[x]
	if !found {
		if f.known == nil || len(f.values) > most+1024 {
			f.known, f.values = map[float64]int32{}, f.values[:0]
		}
		i = int32(len(f.values))
		f.known[x], f.values = i, append(f.values, f.function(&f.scratch, x))
	}
	return r.(*BigRing).load(f.values[i].digits[:], int(f.values[i].exp), 0)
}
